import type { Double, Float } from "./brand.ts";
import type { Width } from "./width.ts";

// The finite extremes and the neighbours of 0, each a literal so that the compiler can read it.
export const FLOAT_MIN = -3.4028234663852886e38;
export const FLOAT_NEG_TINY = -1.401298464324817e-45;
export const FLOAT_TINY = 1.401298464324817e-45;
export const FLOAT_MAX = 3.4028234663852886e38;
export const DOUBLE_MIN = -1.7976931348623157e308;
export const DOUBLE_NEG_TINY = -5e-324;
export const DOUBLE_TINY = 5e-324;
export const DOUBLE_MAX = 1.7976931348623157e308;

/** Numbers that are exact in 32 bits: those that `Math.fround` leaves as they are. */
export const float32: Width<number, Float> = {
  guard: (min, max) => (value) =>
    typeof value === "number" && value >= min && value <= max && Math.fround(value) === value,
  rule: (min, max) => describe("32-bit float", min, max, FLOAT_TINY, FLOAT_MAX),
  read: Number,
  widen: { Float: Number, Double: Number },
  round: (result, a, b) => unlessOverflow(Math.fround(result), a, b),
  finite: (bound) => capInfinity(bound, FLOAT_MAX),
};

/** Every number but NaN. */
export const float64: Width<number, Double> = {
  guard: (min, max) => (value) => typeof value === "number" && value >= min && value <= max,
  rule: (min, max) => describe("number", min, max, DOUBLE_TINY, DOUBLE_MAX),
  read: Number,
  widen: { Double: Number },
  round: unlessOverflow,
  finite: (bound) => capInfinity(bound, DOUBLE_MAX),
};

/** Says "a finite number above 0" rather than "a number from 5e-324 to 1.7976931348623157e+308". */
function describe(noun: string, min: number, max: number, tiny: number, huge: number): string {
  const finite = (min === -huge && max < Infinity) || (max === huge && min > -Infinity);
  const kind = finite ? `a finite ${noun}` : `a ${noun}`;
  const hasFloor = min > (finite ? -huge : -Infinity);
  const hasCeiling = max < (finite ? huge : Infinity);
  const floor = min === tiny ? "above 0" : `of at least ${min}`;
  const ceiling = max === -tiny ? "below 0" : `${hasFloor ? "" : "of "}at most ${max}`;
  if (!hasFloor) return hasCeiling ? `${kind} ${ceiling}` : kind;
  if (!hasCeiling) return `${kind} ${floor}`;
  if (min === tiny || max === -tiny) return `${kind} ${floor} and ${ceiling}`;
  return `${kind} from ${min} to ${max}`;
}

/** An infinite result is an overflow, unless an operand was infinite already. */
function unlessOverflow(result: number, a: number, b: number): number | undefined {
  return Number.isFinite(a) && Number.isFinite(b) && !Number.isFinite(result) ? undefined : result;
}

function capInfinity(value: number, huge: number): number {
  return value === Infinity ? huge : value === -Infinity ? -huge : value;
}
