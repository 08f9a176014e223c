// Each assertion lists every member that a type is assignable to, so it also shows that the type
// is assignable to no other: both directions, for every pair in the family.

import { expectTypeOf, test } from "vitest";
import type * as r from "../src/index.ts";

type Exports = typeof r;
type Family = {
  [K in keyof Exports as Exports[K] extends { MinValue: unknown } ? K : never]: Exports[K] extends {
    MinValue: infer T;
  }
    ? T
    : never;
};
type WiderThan<T> = { [K in keyof Family]: [T] extends [Family[K]] ? K : never }[keyof Family];

type WiderSigns = {
  Pos: "Pos" | "PosZ" | "NonZero";
  PosZ: "PosZ";
  Neg: "Neg" | "NegZ" | "NonZero";
  NegZ: "NegZ";
  NonZero: "NonZero";
};

type Actual<Width extends string> = {
  [S in keyof WiderSigns]: WiderThan<Family[`${S}${Width}` & keyof Family]>;
};
type Expected<Widths extends string> = {
  [S in keyof WiderSigns]: `${WiderSigns[S]}${Widths}` | Extract<Widths, `Finite${string}`>;
};

test("each sign widens within each width, and to the widths that hold it exactly", () => {
  expectTypeOf<Actual<"Int">>().toEqualTypeOf<Expected<"Int" | "FiniteDouble" | "Double">>();
  expectTypeOf<Actual<"Long">>().toEqualTypeOf<Expected<"Long">>();
  expectTypeOf<Actual<"FiniteFloat">>().toEqualTypeOf<
    Expected<`${"Finite" | ""}${"Float" | "Double"}`>
  >();
  expectTypeOf<Actual<"Float">>().toEqualTypeOf<Expected<"Float" | "Double">>();
  expectTypeOf<Actual<"FiniteDouble">>().toEqualTypeOf<Expected<"FiniteDouble" | "Double">>();
  expectTypeOf<Actual<"Double">>().toEqualTypeOf<Expected<"Double">>();
});

test("the three members without a sign in their name", () => {
  expectTypeOf<WiderThan<r.FiniteDouble>>().toEqualTypeOf<"FiniteDouble">();
  expectTypeOf<WiderThan<r.FiniteFloat>>().toEqualTypeOf<"FiniteFloat" | "FiniteDouble">();
  expectTypeOf<WiderThan<r.PercentageInt>>().toEqualTypeOf<
    "PercentageInt" | WiderThan<r.PosZInt> | WiderThan<r.PosZFiniteFloat>
  >();
});

test("a refined number is a plain one, and no plain one is refined", () => {
  expectTypeOf<r.PosInt>().toExtend<number>();
  expectTypeOf<r.PosLong>().toExtend<bigint>();
  expectTypeOf<WiderThan<number> | WiderThan<bigint> | WiderThan<1>>().toBeNever();
});
