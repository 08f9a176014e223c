import type { Long, Neg, NegZ, NonZero, Pos, PosZ, Refined } from "../brand.ts";
import type { Companion } from "../companion.ts";
import { nonZero } from "../condition.ts";
import { int64, LONG_MAX, LONG_MIN } from "../integer-widths.ts";
import { refine } from "../refine.ts";

/** A 64-bit bigint above 0. */
export type PosLong = Refined<bigint, Pos | Long>;
export const PosLong: Companion<PosLong, "PosLong", 1n, typeof LONG_MAX> = /* @__PURE__ */ refine(
  "PosLong",
  int64,
  1n,
  LONG_MAX,
);

/** A 64-bit bigint of at least 0. */
export type PosZLong = Refined<bigint, PosZ | Long>;
export const PosZLong: Companion<PosZLong, "PosZLong", 0n, typeof LONG_MAX> =
  /* @__PURE__ */ refine("PosZLong", int64, 0n, LONG_MAX);

/** A 64-bit bigint below 0. */
export type NegLong = Refined<bigint, Neg | Long>;
export const NegLong: Companion<NegLong, "NegLong", typeof LONG_MIN, -1n> = /* @__PURE__ */ refine(
  "NegLong",
  int64,
  LONG_MIN,
  -1n,
);

/** A 64-bit bigint of at most 0. */
export type NegZLong = Refined<bigint, NegZ | Long>;
export const NegZLong: Companion<NegZLong, "NegZLong", typeof LONG_MIN, 0n> =
  /* @__PURE__ */ refine("NegZLong", int64, LONG_MIN, 0n);

/** A 64-bit bigint other than 0. */
export type NonZeroLong = Refined<bigint, NonZero | Long>;
export const NonZeroLong: Companion<NonZeroLong, "NonZeroLong", typeof LONG_MIN, typeof LONG_MAX> =
  /* @__PURE__ */ refine("NonZeroLong", int64, LONG_MIN, LONG_MAX, nonZero);
