import type { Float, Int, NameFact, Neg, NegZ, NonZero, Pos, PosZ, Refined } from "../brand.ts";
import type { Companion } from "../companion.ts";
import { nonZero } from "../condition.ts";
import { int32 } from "../integer-widths.ts";
import { refine } from "../refine.ts";

const MIN = -2147483648;
const MAX = 2147483647;

/** A 32-bit integer above 0. */
export type PosInt = Refined<number, Pos | Int>;
export const PosInt: Companion<PosInt, "PosInt", 1, typeof MAX> = /* @__PURE__ */ refine(
  "PosInt",
  int32,
  1,
  MAX,
);

/** A 32-bit integer of at least 0. */
export type PosZInt = Refined<number, PosZ | Int>;
export const PosZInt: Companion<PosZInt, "PosZInt", 0, typeof MAX> = /* @__PURE__ */ refine(
  "PosZInt",
  int32,
  0,
  MAX,
);

/** A 32-bit integer below 0. */
export type NegInt = Refined<number, Neg | Int>;
export const NegInt: Companion<NegInt, "NegInt", typeof MIN, -1> = /* @__PURE__ */ refine(
  "NegInt",
  int32,
  MIN,
  -1,
);

/** A 32-bit integer of at most 0. */
export type NegZInt = Refined<number, NegZ | Int>;
export const NegZInt: Companion<NegZInt, "NegZInt", typeof MIN, 0> = /* @__PURE__ */ refine(
  "NegZInt",
  int32,
  MIN,
  0,
);

/** A 32-bit integer other than 0. */
export type NonZeroInt = Refined<number, NonZero | Int>;
export const NonZeroInt: Companion<NonZeroInt, "NonZeroInt", typeof MIN, typeof MAX> =
  /* @__PURE__ */ refine("NonZeroInt", int32, MIN, MAX, nonZero);

/** An integer from 0 to 100. */
export type PercentageInt = Refined<number, PosZ | Int | Float | NameFact<"PercentageInt">>;
export const PercentageInt: Companion<PercentageInt, "PercentageInt", 0, 100> =
  /* @__PURE__ */ refine("PercentageInt", int32, 0, 100);
