import { freeParts } from "../formula/formula.ts";
import { dot } from "../series.ts";
import { type FormulaFit, fit } from "./fit.ts";
import type { Sample } from "./sample.ts";
import { residualsOf, trace } from "./trace.ts";

const MOST_PASSES = 60;

/**
 * A fit whose weighted residuals are all within 1, if there is one. Least squares may leave a few rows
 * of rounded data just outside, so weight shifts to the worst rows until none is (Lawson's method).
 * While it has free constants, `leeway` takes the place of 1.
 */
export function tightened(start: FormulaFit, sample: Sample, leeway = 1): FormulaFit | undefined {
  const { weights, rows } = sample;
  const isFixed = freeParts(start.formula).length === 0;
  const limit = isFixed ? 1 : leeway;
  if (!(start.error <= limit ** 2)) return undefined;
  let { formula } = start;
  const shares = weights.map(() => 1 / rows);
  let shifted: Sample | undefined;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const misses = residualsOf(trace(formula, sample), sample).map(Math.abs);
    if (misses.every((miss) => miss <= limit)) return fit(formula, sample, 0);
    // No fit has a worst residual below the least weighted mean.
    const bound = misses.reduce(
      (total, miss, row) => total + (shares[row] as number) * miss ** 2,
      0,
    );
    if (!(bound <= limit ** 2) || isFixed) return undefined;
    const usual = dot(shares, misses);
    shifted ??= sample.reweighed(weights.slice());
    for (let row = 0; row < rows; row++) {
      shares[row] = ((shares[row] as number) * (misses[row] as number)) / usual;
      shifted.weights[row] = (weights[row] as number) * Math.sqrt(shares[row] as number);
    }
    ({ formula } = fit(formula, shifted, 3));
  }
  return undefined;
}
