import type { Numeric } from "./compare.ts";

/**
 * How a kind of number is stored: `int32`, `int64`, `float32` or `float64`. Pass one to `refine`;
 * its members are not public. Each is an object of its own, so a bundle holds only those in use.
 */
export interface Width<Base extends Numeric, Facts extends string> {
  /** In the type only: what is known of every number of this width. */
  readonly facts?: Facts;
  /** The range check. Each width has its own, so the engine compiles it for one type of number. */
  readonly guard: (min: Base, max: Base) => (value: unknown) => boolean;
  /** The range in words, to follow "must be". */
  readonly rule: (min: Base, max: Base) => string;
  /** The value of a decimal numeral, or `undefined` if this width cannot read it. */
  readonly read: (numeral: string) => Base | undefined;
  /** The conversions that become `widenToInt`, `widenToLong` and so on. */
  readonly widen: Readonly<Record<string, (value: Base) => Numeric>>;
  /** Rounds the result of an operation on `a` and `b`; `undefined` if it overflows. */
  readonly round?: (result: Base, a: Base, b: Base) => Base | undefined;
  /** The finite value nearest to a bound. */
  readonly finite?: (bound: Base) => Base;
}
