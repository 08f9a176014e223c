import type { Double, Finite, Neg, NegZ, NonZero, Pos, PosZ, Refined } from "../brand.ts";
import type { Companion } from "../companion.ts";
import { nonZero } from "../condition.ts";
import {
  DOUBLE_MAX,
  DOUBLE_MIN,
  DOUBLE_NEG_TINY,
  DOUBLE_TINY,
  float64,
} from "../floating-widths.ts";
import { refine } from "../refine.ts";

/** A number above 0, Infinity included. */
export type PosDouble = Refined<number, Pos | Double>;
export const PosDouble: Companion<PosDouble, "PosDouble", typeof DOUBLE_TINY, number> =
  /* @__PURE__ */ refine("PosDouble", float64, DOUBLE_TINY, Infinity);

/** A number of at least 0, Infinity included. */
export type PosZDouble = Refined<number, PosZ | Double>;
export const PosZDouble: Companion<PosZDouble, "PosZDouble", 0, number> = /* @__PURE__ */ refine(
  "PosZDouble",
  float64,
  0,
  Infinity,
);

/** A number below 0, -Infinity included. */
export type NegDouble = Refined<number, Neg | Double>;
export const NegDouble: Companion<NegDouble, "NegDouble", number, typeof DOUBLE_NEG_TINY> =
  /* @__PURE__ */ refine("NegDouble", float64, -Infinity, DOUBLE_NEG_TINY);

/** A number of at most 0, -Infinity included. */
export type NegZDouble = Refined<number, NegZ | Double>;
export const NegZDouble: Companion<NegZDouble, "NegZDouble", number, 0> = /* @__PURE__ */ refine(
  "NegZDouble",
  float64,
  -Infinity,
  0,
);

/** A number other than 0, the infinities included. */
export type NonZeroDouble = Refined<number, NonZero | Double>;
export const NonZeroDouble: Companion<NonZeroDouble, "NonZeroDouble", number, number> =
  /* @__PURE__ */ refine("NonZeroDouble", float64, -Infinity, Infinity, nonZero);

/** A finite number. */
export type FiniteDouble = Refined<number, Finite | Double>;
export const FiniteDouble: Companion<
  FiniteDouble,
  "FiniteDouble",
  typeof DOUBLE_MIN,
  typeof DOUBLE_MAX
> = /* @__PURE__ */ refine("FiniteDouble", float64, DOUBLE_MIN, DOUBLE_MAX);

/** A finite number above 0. */
export type PosFiniteDouble = Refined<number, Pos | Finite | Double>;
export const PosFiniteDouble: Companion<
  PosFiniteDouble,
  "PosFiniteDouble",
  typeof DOUBLE_TINY,
  typeof DOUBLE_MAX
> = /* @__PURE__ */ refine("PosFiniteDouble", float64, DOUBLE_TINY, DOUBLE_MAX);

/** A finite number of at least 0. */
export type PosZFiniteDouble = Refined<number, PosZ | Finite | Double>;
export const PosZFiniteDouble: Companion<
  PosZFiniteDouble,
  "PosZFiniteDouble",
  0,
  typeof DOUBLE_MAX
> = /* @__PURE__ */ refine("PosZFiniteDouble", float64, 0, DOUBLE_MAX);

/** A finite number below 0. */
export type NegFiniteDouble = Refined<number, Neg | Finite | Double>;
export const NegFiniteDouble: Companion<
  NegFiniteDouble,
  "NegFiniteDouble",
  typeof DOUBLE_MIN,
  typeof DOUBLE_NEG_TINY
> = /* @__PURE__ */ refine("NegFiniteDouble", float64, DOUBLE_MIN, DOUBLE_NEG_TINY);

/** A finite number of at most 0. */
export type NegZFiniteDouble = Refined<number, NegZ | Finite | Double>;
export const NegZFiniteDouble: Companion<
  NegZFiniteDouble,
  "NegZFiniteDouble",
  typeof DOUBLE_MIN,
  0
> = /* @__PURE__ */ refine("NegZFiniteDouble", float64, DOUBLE_MIN, 0);

/** A finite number other than 0. */
export type NonZeroFiniteDouble = Refined<number, NonZero | Finite | Double>;
export const NonZeroFiniteDouble: Companion<
  NonZeroFiniteDouble,
  "NonZeroFiniteDouble",
  typeof DOUBLE_MIN,
  typeof DOUBLE_MAX
> = /* @__PURE__ */ refine("NonZeroFiniteDouble", float64, DOUBLE_MIN, DOUBLE_MAX, nonZero);
