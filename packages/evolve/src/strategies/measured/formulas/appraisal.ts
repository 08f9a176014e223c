// Rounds a formula's constants to the digits that the rows support, and counts its description.
import { fit } from "../../../regression/fit/fit.ts";
import { snapped } from "../../../regression/fit/snap.ts";
import type { Sum } from "../../../regression/formula/formula.ts";
import { frozen } from "../../../regression/formula/freedom.ts";
import { smallestForm } from "../../../regression/formula/rearrange.ts";
import { constantsIn } from "../../../regression/formula/size.ts";
import { discounted, type Scaling } from "../common/measurement.ts";
import { TUNING } from "../common/tuning.ts";
import { bitsOf } from "./bits.ts";
import { type Fitted, fitted, noiseOf } from "./noise.ts";
import { withPlainPhases } from "./phases.ts";
import type { Rows } from "./rows.ts";

export interface Appraised extends Fitted {
  readonly bits: number;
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
  const rounded = snapped(fit(withPlainPhases(best.formula), sample, 12, 1e-5), sample, {
    reach: TUNING.roundingReach,
    margin: TUNING.fractionMargin,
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
