import type { Int, Long } from "./brand.ts";
import { isWhole, wholeToBigInt } from "./numeral.ts";
import type { Width } from "./width.ts";

export const LONG_MIN = -9223372036854775808n;
export const LONG_MAX = 9223372036854775807n;

/** Integers of 32 bits, held as numbers. */
export const int32: Width<number, Int> = {
  guard: (min, max) => (value) =>
    typeof value === "number" && (value | 0) === value && value >= min && value <= max,
  rule: (min, max) => `an integer from ${min} to ${max}`,
  read: (numeral) => (isWhole(numeral) ? Number(numeral) : undefined),
  widen: { Int: Number, Long: BigInt, Float: Math.fround, Double: Number },
};

/** Integers of 64 bits, held as bigints. */
export const int64: Width<bigint, Long> = {
  guard: (min, max) => {
    const least = min > LONG_MIN ? min : LONG_MIN;
    const greatest = max < LONG_MAX ? max : LONG_MAX;
    return (value) => typeof value === "bigint" && value >= least && value <= greatest;
  },
  rule: (min, max) => `a bigint from ${min} to ${max}`,
  read: (numeral) => (isWhole(numeral) ? wholeToBigInt(numeral) : undefined),
  widen: { Long: BigInt, Float: longToFloat, Double: Number },
};

/**
 * Rounds once, as the JVM does. Going through a double would round twice, so the 11 bits that a
 * double may drop are first folded into the bit above them, where they still break a tie.
 */
function longToFloat(value: bigint): number {
  const dropped = value & 0x7ffn;
  const exact = dropped === 0n || Number.isSafeInteger(Number(value));
  return Math.fround(Number(exact ? value : (value - dropped) | 0x800n));
}
