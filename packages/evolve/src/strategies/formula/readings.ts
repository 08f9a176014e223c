import type { Task } from "../../data/task.ts";
import { lastPlace, mean, median, picked, type Series } from "../../regression/series.ts";

/** Where a formula's value has to lie on each row, for the goal to follow from it. */
export interface Reading {
  readonly centres: Series;
  readonly slack: Series;
  /** The instruction that makes the value whole. */
  readonly rounding?: "ROUND" | "FLOOR";
}

/** The share of a value that arithmetic may change: in a long formula, and in a few steps. */
const NOISE = { long: 1e-11, short: 1e-15 };
/** Whole numbers that vary less than this tell too little about a formula that was rounded. */
const LEAST_ROUNDED_SPREAD = 2;

function spreadOf(values: Series): Series {
  const middle = median(values);
  return values.map((value) => Math.abs(value - middle));
}

/** How far arithmetic may take a value of a column. Whole numbers and amounts hold to their last digit. */
export function noiseOf(column: Series): (value: number) => number {
  const place = column.every(Number.isSafeInteger) ? 1 : lastPlace(column);
  const most = place >= 1e-6 ? Math.min(place, 1) / 100 : Number.POSITIVE_INFINITY;
  return (value) => {
    const size = Math.abs(value);
    return Math.max(Math.min(NOISE.long * size, most), Math.min(NOISE.short * size, 20 * most));
  };
}

/** The strictest first. */
export function readingsOf({ goal }: Task): Reading[] {
  const centres = Float64Array.from(goal.values, Number);
  const typical = median(centres.map(Math.abs)) || 1;
  const noise = noiseOf(centres);
  const given = (row: number): number => goal.slack?.[row] ?? 0;
  const slack = centres.map((value, row) => Math.max(given(row), noise(Math.abs(value) + typical)));
  const isWhole = centres.every((value) => Number.isInteger(value) && Math.abs(value) < 2 ** 31);
  const spread = mean(spreadOf(centres));
  if (!isWhole || spread < LEAST_ROUNDED_SPREAD) return [{ centres, slack }];
  const half = centres.map((_, row) => Math.floor(given(row)) + 0.5);
  // The upper end of each interval belongs to the next number.
  const within = (offset: number): Pick<Reading, "centres" | "slack"> => ({
    centres: centres.map((value) => value + offset - 1e-7),
    slack: half,
  });
  return [
    {
      centres,
      slack: goal.stack === "INTEGER" ? slack.map((each) => Math.min(each, 0.01)) : slack,
    },
    { ...within(0), rounding: "ROUND" },
    { ...within(0.5), rounding: "FLOOR" },
  ];
}

/** The digits by which some rows of the column differ from guesses at them, by default the median. */
export function informationIn(
  { centres, slack }: Reading,
  rows: readonly number[],
  guesses?: Series,
): number {
  const unit = Math.min(1, lastPlace(picked(centres, rows)));
  const misses =
    guesses?.map((guess, row) => Math.abs(guess - (centres[row] as number))) ?? spreadOf(centres);
  const bitsOf = (row: number): number =>
    Math.log2(1 + (2 * (misses[row] as number)) / Math.max(unit, 2 * (slack[row] as number)));
  return rows.reduce((total, row) => total + bitsOf(row), 0);
}
