import type { FactsOf, Float, If, Int, Neg, NonZero, Pos } from "./brand.ts";
import type { Compare, CompareSize, IsLiteral, Numeric } from "./compare.ts";
import type { FLOAT_MAX, FLOAT_TINY } from "./floating-widths.ts";

/**
 * `unknown` when the argument type `N` is a valid `T`. Otherwise an object type that no number
 * fits, which makes the compiler print the reason.
 */
export type LiteralCheck<
  N extends Numeric,
  T extends Numeric,
  Name extends string,
  Min extends Numeric,
  Max extends Numeric,
> = Verdict<
  N extends T
    ? never
    : IsLiteral<N> extends true
      ? `${Name} must be ${BrokenRule<N, FactsOf<T>, Min, Max>}, got ${N}`
      : `${Name}() takes a literal; use ${Name}.from() for other values`
>;

type Verdict<Reason> = [Reason] extends [never] ? unknown : { error: Reason };

/** The first rule that the literal breaks, or `never`. */
type BrokenRule<N extends Numeric, Facts, Min extends Numeric, Max extends Numeric> = First<
  [
    If<Pos, Facts, If<Compare<N, 0>, "<" | "=", "above 0">>,
    If<Neg, Facts, If<Compare<N, 0>, ">" | "=", "below 0">>,
    If<NonZero, Facts, If<Compare<N, 0>, "=", "other than 0">>,
    If<Compare<N, Min>, "<", `at least ${Min}`>,
    If<Compare<N, Max>, ">", `at most ${Max}`>,
    If<Int, Facts, If<`${N}`, `${string}${"." | "e-"}${string}`, "an integer">>,
    If<Float, Facts, If<BeyondFloat<N>, true, "exact in 32 bits">>,
  ]
>;

/** Too large or too small for 32 bits. Whether the digits fit is left to the run-time check. */
type BeyondFloat<N extends Numeric> = `${N}` extends "0" | "Infinity" | "-Infinity"
  ? false
  : CompareSize<N, typeof FLOAT_MAX> extends ">"
    ? true
    : CompareSize<N, typeof FLOAT_TINY> extends "<"
      ? true
      : false;

type First<Rules> = Rules extends [infer Rule extends string, ...infer Rest]
  ? [Rule] extends [never]
    ? First<Rest>
    : Rule
  : never;
