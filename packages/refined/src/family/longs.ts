import type { Long, Neg, NegZ, NonZero, Pos, PosZ, Refined } from "../brand.ts";
import type { Companion } from "../companion.ts";
import { nonZero } from "../condition.ts";
import { int64 } from "../integer-widths.ts";
import { refine } from "../refine.ts";

const MIN = -9223372036854775808n;
const MAX = 9223372036854775807n;

/** A 64-bit bigint above 0. */
export type PosLong = Refined<bigint, Pos | Long>;
export const PosLong: Companion<PosLong, "PosLong", 1n, typeof MAX> = /* @__PURE__ */ refine(
  "PosLong",
  int64,
  1n,
  MAX,
);

/** A 64-bit bigint of at least 0. */
export type PosZLong = Refined<bigint, PosZ | Long>;
export const PosZLong: Companion<PosZLong, "PosZLong", 0n, typeof MAX> = /* @__PURE__ */ refine(
  "PosZLong",
  int64,
  0n,
  MAX,
);

/** A 64-bit bigint below 0. */
export type NegLong = Refined<bigint, Neg | Long>;
export const NegLong: Companion<NegLong, "NegLong", typeof MIN, -1n> = /* @__PURE__ */ refine(
  "NegLong",
  int64,
  MIN,
  -1n,
);

/** A 64-bit bigint of at most 0. */
export type NegZLong = Refined<bigint, NegZ | Long>;
export const NegZLong: Companion<NegZLong, "NegZLong", typeof MIN, 0n> = /* @__PURE__ */ refine(
  "NegZLong",
  int64,
  MIN,
  0n,
);

/** A 64-bit bigint other than 0. */
export type NonZeroLong = Refined<bigint, NonZero | Long>;
export const NonZeroLong: Companion<NonZeroLong, "NonZeroLong", typeof MIN, typeof MAX> =
  /* @__PURE__ */ refine("NonZeroLong", int64, MIN, MAX, nonZero);
