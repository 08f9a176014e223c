// Orders two numeric literal types by their printed form, as the compiler has no arithmetic.
//
// JavaScript prints a magnitude in one of five bands: "0", then "1.5e-7", "1.5", "1.5e+21" and
// "Infinity". Magnitudes in different bands are ordered by band; within one, by exponent and then
// digit by digit. A bigint always prints in full, so it falls in the first band or the third.

export type Numeric = number | bigint;

/** Whether `N` is a single known value, rather than `number` or a branded number. */
export type IsLiteral<N extends Numeric> =
  Record<never, 0> extends Record<`${N}`, 0> ? false : true;

/** `"<"`, `"="` or `">"`; `"?"` unless both are literals. */
export type Compare<A extends Numeric, B extends Numeric> = IsLiteral<A> | IsLiteral<B> extends true
  ? CompareSigned<`${A}`, `${B}`>
  : "?";

/** Orders the absolute values of two literals. */
export type CompareSize<A extends Numeric, B extends Numeric> = CompareUnsigned<
  Unsigned<`${A}`>,
  Unsigned<`${B}`>
>;

type Unsigned<S extends string> = S extends `-${infer Rest}` ? Rest : S;

type CompareSigned<A extends string, B extends string> = A extends `-${infer SizeA}`
  ? B extends `-${infer SizeB}`
    ? CompareUnsigned<SizeB, SizeA>
    : "<"
  : B extends `-${string}`
    ? ">"
    : CompareUnsigned<A, B>;

type CompareUnsigned<A extends string, B extends string> = Then<
  CompareDigits<Band<A>, Band<B>>,
  [A, B] extends [`${infer X}e-${infer P}`, `${infer Y}e-${infer Q}`]
    ? Then<CompareWhole<Q, P>, CompareDecimal<X, Y>>
    : [A, B] extends [`${infer X}e+${infer P}`, `${infer Y}e+${infer Q}`]
      ? Then<CompareWhole<P, Q>, CompareDecimal<X, Y>>
      : CompareDecimal<A, B>
>;

type Band<S extends string> = S extends "0"
  ? "0"
  : S extends `${string}e-${string}`
    ? "1"
    : S extends `${string}e+${string}`
      ? "3"
      : S extends "Infinity"
        ? "4"
        : "2";

type CompareDecimal<A extends string, B extends string> = Then<
  CompareWhole<Split<A>[0], Split<B>[0]>,
  CompareDigits<Split<A>[1], Split<B>[1]>
>;

type Split<S extends string> = S extends `${infer Whole}.${infer Fraction}`
  ? [Whole, Fraction]
  : [S, ""];

/** The longer whole number is the greater; at equal length, the digits decide. */
type CompareWhole<A extends string, B extends string> = Then<
  CompareDigits<Zeroed<A>, Zeroed<B>>,
  CompareDigits<A, B>
>;

type Zeroed<S extends string, Done extends string = ""> = S extends `${infer _}${infer Rest}`
  ? Zeroed<Rest, `${Done}0`>
  : Done;

/** Dictionary order. */
type CompareDigits<A extends string, B extends string> = A extends B
  ? "="
  : [A, B] extends [`${infer X}${infer RestA}`, `${infer Y}${infer RestB}`]
    ? X extends Y
      ? CompareDigits<RestA, RestB>
      : "0123456789" extends `${string}${X}${string}${Y}${string}`
        ? "<"
        : ">"
    : A extends ""
      ? "<"
      : ">";

type Then<First, TieBreak> = First extends "=" ? TieBreak : First;
