import fc from "fast-check";
import * as refined from "../src/index.ts";

// The family as its definition reads, written without the bounds that the source uses.

const signs = {
  Pos: (x) => x > 0,
  PosZ: (x) => x >= 0,
  Neg: (x) => x < 0,
  NegZ: (x) => x <= 0,
  NonZero: (x) => x < 0 || x > 0,
};

const isDouble = (x) => typeof x === "number" && !Number.isNaN(x);
const isFloat = (x) => isDouble(x) && Float32Array.of(x)[0] === x;
const widths = {
  Int: (x) => isDouble(x) && Int32Array.of(x)[0] === x,
  Long: (x) => typeof x === "bigint" && BigInt64Array.of(x)[0] === x,
  Float: isFloat,
  Double: isDouble,
  FiniteFloat: (x) => isFloat(x) && Number.isFinite(x),
  FiniteDouble: (x) => Number.isFinite(x),
};

export const family = [
  ...Object.entries(signs).flatMap(([sign, hasSign]) =>
    Object.entries(widths).map(([width, fits]) => ({
      sign,
      width,
      admits: (x) => fits(x) && hasSign(x),
    })),
  ),
  { sign: "", width: "FiniteFloat", admits: widths.FiniteFloat },
  { sign: "", width: "FiniteDouble", admits: widths.FiniteDouble },
  { sign: "Percentage", width: "Int", admits: (x) => widths.Int(x) && x >= 0 && x <= 100 },
].map((member) => {
  const name = member.sign + member.width;
  return { ...member, name, companion: Reflect.get(refined, name) };
});

const FLOAT_MAX = (2 - 2 ** -23) * 2 ** 127;

/** Every bound in the family, with its neighbours on both sides. */
export const edges = [
  ...[0, 0.1, 0.5, 1, 1.5, 2, 99, 100, 101, 2 ** 24, 2 ** 24 + 1, 2 ** 53, 1e21, 1e-7],
  ...[2 ** 31 - 1, 2 ** 31 - 0.5, 2 ** 31, 2 ** 31 + 1, 2 ** 32, 2 ** 32 + 1],
  ...[2 ** -150, 2 ** -149, 2 ** -148, 2 ** -126, FLOAT_MAX, FLOAT_MAX + 2 ** 75, 2 ** 128],
  ...[Number.MIN_VALUE, 2 ** -1023, 2 ** -1022, Number.MAX_VALUE, Infinity, Number.NaN],
  ...[0n, 1n, 2n, 2n ** 53n + 1n, 2n ** 63n - 1n, 2n ** 63n, 2n ** 63n + 1n, 2n ** 64n + 1n],
].flatMap((x) => [x, -x]);

export const numbers = fc.oneof(
  fc.constantFrom(...edges),
  fc.integer(),
  fc.integer({ min: -200, max: 200 }),
  fc.float(),
  fc.double(),
  fc.bigInt({ min: -(2n ** 64n), max: 2n ** 64n }),
);

export const baseOf = (width) => (width === "Long" ? "bigint" : "number");
export const withoutNegativeZero = (x) => (x === 0 ? 0 : x);
