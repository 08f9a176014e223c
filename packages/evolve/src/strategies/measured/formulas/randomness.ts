// Whether what a formula leaves is noise. If it is not, an exact rule may yet be found.

import { partsOf } from "../../../regression/formula/formula.ts";
import { dot, mean, type Series } from "../../../regression/series.ts";
import type { Columns } from "../common/columns.ts";
import { likeness, nearestRows } from "../common/neighbours.ts";
import type { Fitted } from "./noise.ts";
import type { Rows } from "./rows.ts";

/** Neighbours' errors are somewhat alike in most real tables, and much more so under a missed rule. */
const ALIKE = 0.55;

const ALIKE_ALONG_ONE = 0.45;
const FEWEST_ROWS = 8;
const MOST_SLIPS = 0.1;

function variance(values: Series): number {
  const middle = mean(values);
  return mean(values.map((value) => (value - middle) ** 2));
}

export function leavesNoise(
  { formula, noise }: Fitted,
  rows: Rows,
  columns: Columns,
  isWhole: boolean,
): boolean {
  if (columns.isContradictory) return true;
  const { count, inputs, target } = rows;
  const isKept = (_: number, row: number): boolean => noise.weights[row] !== 0;
  const errors = rows.predict(formula).map((value, row) => (target[row] as number) - value);
  const explained = 1 - variance(errors.filter(isKept)) / variance(target.filter(isKept));
  const scores = noise.scores.map((score, row) => (isKept(score, row) ? score : 0));
  if (count < FEWEST_ROWS) return explained > 0.99 && !isWhole && count > 3;
  if (noise.outliers.length > Math.max(2, MOST_SLIPS * count)) return false;
  if (!(explained > 0.5) && (columns.hasUnread || (isWhole && columns.isDiscrete))) return false;

  // Waves on whole numbers may imitate a remainder or a staircase.
  const waves = partsOf(formula).filter(
    (part) => "base" in part && typeof part.base !== "number" && part.base.curve.isPeriodic,
  );
  if (columns.isDiscrete && waves.length > (isWhole ? 0 : 1)) return false;

  const used = inputs.filter((_, input) =>
    partsOf(formula).some((part) => "base" in part && part.base === input),
  );
  const isSlip = noise.weights.map((weight) => Number(weight === 0));
  const isExact =
    dot(errors.filter(isKept), errors.filter(isKept)) < count * 2 * rows.rounding ** 2;
  for (const space of new Set([inputs, used, ...inputs.slice(0, 12).map((input) => [input])])) {
    if (space.length === 0) continue;
    const nearest = nearestRows(space, count);
    // With few rows, chance alone makes neighbours alike.
    const bound = Math.max(space.length > 1 ? ALIKE : ALIKE_ALONG_ONE, 3.5 / Math.sqrt(count));
    if (!isExact && Math.abs(likeness(scores, nearest)) > bound) return false;
    if (
      noise.outliers.length > 2 &&
      likeness(isSlip, nearest) > Math.max(ALIKE, 1.6 / Math.sqrt(noise.outliers.length))
    )
      return false;
  }
  if (isExact || !isWhole || !columns.isDiscrete) return true;
  // Whole numbers that a program made leave errors that are flat, as a remainder's are, or in spikes.
  const kurtosis =
    mean(scores.map((score) => score ** 4)) / mean(scores.map((score) => score ** 2)) ** 2;
  return kurtosis > 2.2 && kurtosis < 5 && explained > 0.7 && !columns.hasUnread;
}
