import type { Finite, Float, Neg, NegZ, NonZero, Pos, PosZ, Refined } from "../brand.ts";
import type { Companion } from "../companion.ts";
import { nonZero } from "../condition.ts";
import { FLOAT_MAX, FLOAT_MIN, FLOAT_NEG_TINY, FLOAT_TINY, float32 } from "../floating-widths.ts";
import { refine } from "../refine.ts";

/** A 32-bit float above 0, Infinity included. */
export type PosFloat = Refined<number, Pos | Float>;
export const PosFloat: Companion<PosFloat, "PosFloat", typeof FLOAT_TINY, number> =
  /* @__PURE__ */ refine("PosFloat", float32, FLOAT_TINY, Infinity);

/** A 32-bit float of at least 0, Infinity included. */
export type PosZFloat = Refined<number, PosZ | Float>;
export const PosZFloat: Companion<PosZFloat, "PosZFloat", 0, number> = /* @__PURE__ */ refine(
  "PosZFloat",
  float32,
  0,
  Infinity,
);

/** A 32-bit float below 0, -Infinity included. */
export type NegFloat = Refined<number, Neg | Float>;
export const NegFloat: Companion<NegFloat, "NegFloat", number, typeof FLOAT_NEG_TINY> =
  /* @__PURE__ */ refine("NegFloat", float32, -Infinity, FLOAT_NEG_TINY);

/** A 32-bit float of at most 0, -Infinity included. */
export type NegZFloat = Refined<number, NegZ | Float>;
export const NegZFloat: Companion<NegZFloat, "NegZFloat", number, 0> = /* @__PURE__ */ refine(
  "NegZFloat",
  float32,
  -Infinity,
  0,
);

/** A 32-bit float other than 0, the infinities included. */
export type NonZeroFloat = Refined<number, NonZero | Float>;
export const NonZeroFloat: Companion<NonZeroFloat, "NonZeroFloat", number, number> =
  /* @__PURE__ */ refine("NonZeroFloat", float32, -Infinity, Infinity, nonZero);

/** A finite 32-bit float. */
export type FiniteFloat = Refined<number, Finite | Float>;
export const FiniteFloat: Companion<
  FiniteFloat,
  "FiniteFloat",
  typeof FLOAT_MIN,
  typeof FLOAT_MAX
> = /* @__PURE__ */ refine("FiniteFloat", float32, FLOAT_MIN, FLOAT_MAX);

/** A finite 32-bit float above 0. */
export type PosFiniteFloat = Refined<number, Pos | Finite | Float>;
export const PosFiniteFloat: Companion<
  PosFiniteFloat,
  "PosFiniteFloat",
  typeof FLOAT_TINY,
  typeof FLOAT_MAX
> = /* @__PURE__ */ refine("PosFiniteFloat", float32, FLOAT_TINY, FLOAT_MAX);

/** A finite 32-bit float of at least 0. */
export type PosZFiniteFloat = Refined<number, PosZ | Finite | Float>;
export const PosZFiniteFloat: Companion<PosZFiniteFloat, "PosZFiniteFloat", 0, typeof FLOAT_MAX> =
  /* @__PURE__ */ refine("PosZFiniteFloat", float32, 0, FLOAT_MAX);

/** A finite 32-bit float below 0. */
export type NegFiniteFloat = Refined<number, Neg | Finite | Float>;
export const NegFiniteFloat: Companion<
  NegFiniteFloat,
  "NegFiniteFloat",
  typeof FLOAT_MIN,
  typeof FLOAT_NEG_TINY
> = /* @__PURE__ */ refine("NegFiniteFloat", float32, FLOAT_MIN, FLOAT_NEG_TINY);

/** A finite 32-bit float of at most 0. */
export type NegZFiniteFloat = Refined<number, NegZ | Finite | Float>;
export const NegZFiniteFloat: Companion<NegZFiniteFloat, "NegZFiniteFloat", typeof FLOAT_MIN, 0> =
  /* @__PURE__ */ refine("NegZFiniteFloat", float32, FLOAT_MIN, 0);

/** A finite 32-bit float other than 0. */
export type NonZeroFiniteFloat = Refined<number, NonZero | Finite | Float>;
export const NonZeroFiniteFloat: Companion<
  NonZeroFiniteFloat,
  "NonZeroFiniteFloat",
  typeof FLOAT_MIN,
  typeof FLOAT_MAX
> = /* @__PURE__ */ refine("NonZeroFiniteFloat", float32, FLOAT_MIN, FLOAT_MAX, nonZero);
