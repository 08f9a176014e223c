import type { Int, Long } from "./brand.ts";
import type { Width } from "./width.ts";

/** Integers of 32 bits, held as numbers. */
export const int32: Width<number, Int> = {
  guard: (min, max) => (value) =>
    typeof value === "number" && (value | 0) === value && value >= min && value <= max,
  rule: (min, max) => `an integer from ${min} to ${max}`,
  read: Number,
  widen: { Int: Number, Long: BigInt, Float: Math.fround, Double: Number },
};

/** Integers of 64 bits, held as bigints. */
export const int64: Width<bigint, Long> = {
  guard: (min, max) => (value) =>
    typeof value === "bigint" && value >= min && value <= max && BigInt.asIntN(64, value) === value,
  rule: (min, max) => `a bigint from ${min} to ${max}`,
  read: readLong,
  widen: { Long: BigInt, Float: longToFloat, Double: Number },
};

/** Reads "12", "12.0" or "1.2e1" exactly, where `Number` would lose digits past the 53rd bit. */
function readLong(numeral: string): bigint | undefined {
  const size = Math.abs(Number(numeral));
  // Keeps the power below in proportion to the text, whatever exponent was written.
  if (size > 2 ** 63) return undefined;
  const [mantissa = "", exponent = "0"] = numeral.split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = BigInt(whole + fraction);
  if (size < 1) return digits === 0n ? digits : undefined;
  const shift = BigInt(exponent) - BigInt(fraction.length);
  if (shift >= 0n) return digits * 10n ** shift;
  return digits % 10n ** -shift === 0n ? digits / 10n ** -shift : undefined;
}

/**
 * Rounds once, as the JVM does. Going through a double would round twice, so the 11 bits that a
 * double may drop are first folded into the bit above them, where they still break a tie.
 */
function longToFloat(value: bigint): number {
  const dropped = value & 0x7ffn;
  const exact = dropped === 0n || Number.isSafeInteger(Number(value));
  return Math.fround(Number(exact ? value : (value - dropped) | 0x800n));
}
