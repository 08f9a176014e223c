// A brand is the set of facts known about a number. A type with more facts is assignable to one
// with fewer, so the widening lattice is ordinary structural subtyping.

import type { Compare, CompareSize, IsLiteral, Numeric } from "./compare.ts";

// A string key rather than a symbol, so that the ESM and CommonJS declarations agree.
type Brand<Facts extends string> = { readonly "~refined": { readonly [F in Facts]: true } };

/** A plain number or bigint of which `Facts` are known. The brand exists only in the type. */
export type Refined<Base extends Numeric, Facts extends string> = Base & Brand<Facts>;

export type BaseOf<T> = T extends bigint ? bigint : number;
export type FactsOf<T extends Numeric> = T extends { "~refined": infer F } ? keyof F : never;

export type PosZ = ">= 0";
export type NegZ = "<= 0";
export type NonZero = "!= 0";
export type Pos = PosZ | NonZero;
export type Neg = NegZ | NonZero;
export type Sign = Pos | Neg;

export type Double = "float64";
export type Float = Double | "float32";
export type Finite = "finite";
/** Not a `Float`: 16777217 needs 25 bits. */
export type Int = Double | Finite | "int32";
export type Long = "int64";

/** What follows from a refinement's bounds. A bound that is not a literal tells nothing. */
export type RangeFacts<WidthFacts, Min extends Numeric, Max extends Numeric> =
  | If<Compare<Min, 0>, "=" | ">", PosZ>
  | If<Compare<Max, 0>, "=" | "<", NegZ>
  | If<Compare<Min, 0>, ">", NonZero>
  | If<Compare<Max, 0>, "<", NonZero>
  | If<Double, WidthFacts, If<SizeAgainst<Min | Max, LargestDouble>, "<" | "=", Finite>>
  | If<Int, WidthFacts, If<SizeAgainst<Min | Max, 16777216>, "<" | "=", Float>>;

/** A name is a fact of its own, except in the family, whose members are only sign and width. */
export type NameFact<Name extends string> = Name extends FamilyName ? never : `is ${Name}`;

type FamilyName =
  | `${"Pos" | "PosZ" | "Neg" | "NegZ" | "NonZero"}${"Int" | "Long" | "Float" | "Double" | FiniteName}`
  | FiniteName;
type FiniteName = "FiniteFloat" | "FiniteDouble";

type LargestDouble = 1.7976931348623157e308;

type SizeAgainst<N extends Numeric, Limit extends number> = N extends Numeric
  ? IsLiteral<N> extends true
    ? CompareSize<N, Limit>
    : "?"
  : never;

/** `Result` when every member of `Actual` is among `Expected`. */
export type If<Actual, Expected, Result> = [Actual] extends [Expected] ? Result : never;
