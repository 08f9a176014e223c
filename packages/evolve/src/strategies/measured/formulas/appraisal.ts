// Rounds a formula's constants to the digits that the rows support, and counts its description.
import { fit } from "../../../regression/fit/fit.ts";
import { extent } from "../../../regression/fit/series.ts";
import { recognised } from "../../../regression/fit/simple-numbers.ts";
import { snapped } from "../../../regression/fit/snap.ts";
import {
  constantOf,
  fixed,
  isProduct,
  partsOf,
  raised,
  type Sum,
} from "../../../regression/formula/formula.ts";
import { frozen } from "../../../regression/formula/freedom.ts";
import { smallestForm } from "../../../regression/formula/rearrange.ts";
import { BITS_OF_A_NODE, constantsIn, sizeOf } from "../../../regression/formula/size.ts";
import { discounted, type Scaling } from "../common/measurement.ts";
import { type Fitted, fitted, noiseOf } from "./noise.ts";
import type { Rows } from "./rows.ts";

export interface Appraised extends Fitted {
  readonly bits: number;
}

/** Standard errors by which rounding may move a constant. */
const REACH = 1.7;
/** A fraction or a multiple of π is written only where chance would hardly come as near. */
const MARGIN = 10;

/** Digits count for less than their worth, or of many forms the one that happens to round best would win. */
const LUCK = 0.5;
const BITS_OF_CHANCE = 10;
const PLAIN_SIZE = 9;
const FEW_ROWS = 14;
const BITS_OF_A_POLE = 40;

/** A denominator that changes sign between rows is 0 somewhere between them. */
function hasPole(formula: Sum, rows: Rows): boolean {
  return partsOf(formula).some((part) => {
    if (isProduct(part) || part.power > 0 || typeof part.base === "number") return false;
    const [least, most] = extent(rows.predict([fixed(1, [raised(part.base)])]));
    return least * most < 0;
  });
}

function bitsOf(formula: Sum, rows: Rows): number {
  const choice = Math.log2(rows.inputs.length || 1);
  const inputs = partsOf(formula).filter(
    (part) => !isProduct(part) && typeof part.base === "number",
  );
  const digits = constantsIn(formula).reduce((total, part) => {
    const value = Math.abs(constantOf(part));
    // Its magnitude is a matter of units.
    return (
      total + recognised(Number((value / 10 ** Math.floor(Math.log10(value))).toPrecision(15))).bits
    );
  }, 0);
  // Among the thousands of formulas tried, some will seem to explain a little of anything.
  const chance = inputs.length > 0 ? Math.min(BITS_OF_CHANCE, rows.count - 3) : 0;
  // With few rows, one of the many larger formulas follows their errors almost exactly.
  const excess =
    (Math.max(0, sizeOf(formula) - PLAIN_SIZE) * BITS_OF_A_NODE * FEW_ROWS) / rows.count;
  const poles = hasPole(formula, rows) ? BITS_OF_A_POLE : 0;
  return (
    BITS_OF_A_NODE * sizeOf(formula) +
    0.5 * choice * inputs.length +
    LUCK * digits +
    3 * constantsIn(formula).length +
    chance +
    excess +
    poles
  );
}

/** Nothing if the formula has no value on some row, or too many constants for the rows. */
export function appraise(
  rough: Sum,
  rows: Rows,
  scalings: readonly Scaling[],
): Appraised | undefined {
  const loose = smallestForm(rough);
  const [best] = scalings
    .map((scaling) => fitted(loose, rows, scaling))
    .filter(({ noise }) => Number.isFinite(noise.bits))
    .sort((a, b) => a.noise.bits - b.noise.bits);
  if (!best) return undefined;
  const sample = rows.weighed(best.noise.weights);
  const rounded = snapped(fit(best.formula, sample, 12, 1e-5), sample, {
    reach: REACH,
    margin: MARGIN,
  });
  const formula = frozen(rounded.formula);
  const constants = constantsIn(formula).length;
  const noise = noiseOf(formula, rows, best.noise.scaling, constants);
  const bits = bitsOf(formula, rows) + discounted(noise.bits, rows.count);
  return constants <= mostConstants(rows.count) && Number.isFinite(bits)
    ? { formula, noise, bits }
    : undefined;
}

export function mostConstants(rows: number): number {
  return Math.max(1, Math.min(2, rows - 1), rows >> 1);
}
