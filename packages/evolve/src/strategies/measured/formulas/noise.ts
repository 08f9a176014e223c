// What a formula leaves unexplained: errors of one size or in proportion to the value, and outliers.
import { fit } from "../../../regression/fit/fit.ts";
import { freeParts, type Sum } from "../../../regression/formula/formula.ts";
import { median, type Series } from "../../../regression/series.ts";
import type { Scaling } from "../common/measurement.ts";
import type { Rows } from "./rows.ts";

export interface Noise {
  readonly scaling: Scaling;
  /** For each row, in proportion to 1 / its error's usual size; 0 for an outlier. */
  readonly weights: Series;
  /** For each row, its error in standard deviations. */
  readonly scores: Series;
  readonly outliers: readonly number[];
  /** What it takes to write every row's error. */
  readonly bits: number;
}

/** More than this share of rows far from a formula are no slips, but a rule that it lacks. */
const MOST_OUTLIERS = 0.15;
const FEWEST_ROWS_FOR_AN_OUTLIER = 7;
/** The median of the magnitudes of a normal distribution, in standard deviations. */
const MEDIAN_SCORE = 0.6745;

function described(
  predicted: Series,
  rows: Rows,
  scaling: Scaling,
  constants: number,
  outliers: readonly number[],
): Noise {
  const { count, target, rounding, range } = rows;
  const weights = rows.weightsFor(predicted, scaling);
  const errors = weights.map(
    (weight, row) => weight * ((target[row] as number) - (predicted[row] as number)),
  );
  for (const row of outliers) weights[row] = 0;
  const squares = errors.reduce(
    (total, error, row) => (weights[row] ? total + error ** 2 : total),
    0,
  );
  const deviation = Math.sqrt(squares / Math.max(0.5, count - outliers.length - constants));
  const usual = (row: number): number => Math.max(deviation / (weights[row] as number), rounding);
  const bits = errors.reduce(
    (total, _, row) => {
      const own = weights[row]
        ? 2.05 + Math.log2(usual(row))
        : 6 + Math.log2((range * count) / Math.sqrt(outliers.length));
      return total + own;
    },
    scaling === 0 ? 0 : 2,
  );
  const floor = rounding * median(weights);
  return {
    scaling,
    weights,
    outliers,
    bits,
    scores: errors.map((error) => error / Math.max(deviation, floor)),
  };
}

/** The shortest description of a formula's errors, with the largest of them as outliers if that helps. */
export function noiseOf(formula: Sum, rows: Rows, scaling: Scaling, constants: number): Noise {
  const predicted = rows.predict(formula);
  const plain = described(predicted, rows, scaling, constants, []);
  if (rows.count < FEWEST_ROWS_FOR_AN_OUTLIER + constants - 1) return plain;
  const sizes = plain.scores.map(Math.abs);
  const size = (row: number): number => sizes[row] as number;
  const miss = (row: number): number =>
    Math.abs((rows.target[row] as number) - (predicted[row] as number));
  // Among more rows, chance alone reaches further.
  const bound = ((3 + Math.sqrt(Math.log(rows.count))) * median(sizes)) / MEDIAN_SCORE;
  const suspects = [...sizes.keys()]
    .filter((row) => size(row) > bound && miss(row) > 5 * rows.rounding)
    .sort((a, b) => size(b) - size(a))
    .slice(0, Math.max(1, MOST_OUTLIERS * rows.count));
  const counts = new Set(
    [1, 2, 3, suspects.length >> 1, suspects.length].filter(
      (each) => each > 0 && each <= suspects.length,
    ),
  );
  return [...counts]
    .map((count) => described(predicted, rows, scaling, constants, suspects.slice(0, count)))
    .reduce((a, b) => (b.bits < a.bits ? b : a), plain);
}

export interface Fitted {
  readonly formula: Sum;
  readonly noise: Noise;
}

const ROBUST_PASSES = 8;

/** Fits again and again with less weight on the rows that are far off, until they no longer pull. */
function resistant(start: Sum, rows: Rows, scaling: Scaling): Sum {
  let formula = start;
  let last = Number.POSITIVE_INFINITY;
  for (let pass = 0; pass < ROBUST_PASSES; pass++) {
    const predicted = rows.predict(formula);
    const weights = rows.weightsFor(predicted, scaling);
    const errors = weights.map(
      (weight, row) => weight * Math.abs((rows.target[row] as number) - (predicted[row] as number)),
    );
    const reach = 2 * median(errors);
    if (!(reach > 0 && reach < 0.8 * last)) break;
    last = reach;
    const softened = weights.map(
      (weight, row) => weight / (1 + ((errors[row] as number) / reach) ** 2),
    );
    ({ formula } = fit(formula, rows.weighed(softened), 4));
  }
  return formula;
}

/** A formula's constants and its noise, each fitted to the other. */
export function fitted(start: Sum, rows: Rows, scaling: Scaling): Fitted {
  const constants = freeParts(start).length;
  const settled = (from: Sum, weights: Series): Fitted => {
    const { formula } = fit(from, rows.weighed(weights), 12, 1e-4);
    return { formula, noise: noiseOf(formula, rows, scaling, constants) };
  };
  const plain = settled(start, rows.weightsFor(rows.predict(start), scaling));
  const sizes = plain.noise.scores.map(Math.abs);
  const isCalm =
    sizes.every((size) => size < 3.3 * (median(sizes) / MEDIAN_SCORE)) && rows.count > 30;
  if (isCalm || !Number.isFinite(plain.noise.bits)) return plain;
  const steady = resistant(plain.formula, rows, scaling);
  const { weights, outliers } = noiseOf(steady, rows, scaling, constants);
  if (outliers.length === 0) return plain;
  const trimmed = settled(steady, weights);
  return trimmed.noise.bits < plain.noise.bits ? trimmed : plain;
}
