// The simplest weights with which some features give some rows.

import {
  decimalNear,
  recognised,
  type SimpleNumber,
  simplestNear,
} from "../../regression/fit/simple-numbers.ts";
import { LeastSquares } from "../../regression/least-squares.ts";
import { addScaled, picked, type Series } from "../../regression/series.ts";
import { type Feature, type Terms, tidied } from "./features.ts";

/** How many of its standard errors a weight may move, if every row were off by all its slack. */
const REACH = 2.5;
/** A fraction must be this much shorter than a decimal. */
const FRACTION_BITS = 3;
const SHORT = { bits: 25, denominator: 100 };

/** A rate for a year or an hour is often shared out over its parts. */
const PERIODS = [365, 360, 60, 52, 24, 12];
const PERIOD_BITS = 7;

function simplest(value: number, reach: number): Pick<SimpleNumber, "value" | "bits"> {
  const near = simplestNear(value, reach, FRACTION_BITS);
  const plain = near.pi !== 0 || near.isRoot ? decimalNear(value, reach) : near;
  return (plain.bits > PERIOD_BITS + 5 ? PERIODS : []).reduce<Pick<SimpleNumber, "value" | "bits">>(
    (best, period) => {
      const { value: rate, bits } = decimalNear(value * period, reach * period);
      return bits + PERIOD_BITS < best.bits
        ? { value: rate / period, bits: bits + PERIOD_BITS }
        : best;
    },
    plain,
  );
}

/** The period that makes a round rate of a weight which has no short form of its own. */
export function periodOf(weight: number): number | undefined {
  const { denominator, bits } = recognised(weight);
  if (bits < SHORT.bits && denominator <= SHORT.denominator) return undefined;
  return PERIODS.find((period) => decimalNear(tidied(weight * period), 0).bits < SHORT.bits);
}

/** The middle of the weights that meet every row, and how far they reach, if any do. */
function roomFor(column: Series, target: Series, slack: Series): [number, number] | undefined {
  let [low, high] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  column.forEach((value, row) => {
    if (value === 0) return;
    const [middle, reach] = [
      (target[row] as number) / value,
      (slack[row] as number) / Math.abs(value),
    ];
    [low, high] = [Math.max(low, middle - reach), Math.min(high, middle + reach)];
  });
  return low <= high ? [(low + high) / 2, (high - low) / 2] : undefined;
}

/** Fixes one weight at a time, the most plainly round first, and fits the others again. */
export function simplestWeights(
  features: readonly Feature[],
  wanted: Series,
  allSlack: Series,
  rows: readonly number[],
): Terms | undefined {
  const [target, slack] = [picked(wanted, rows), picked(allSlack, rows)];
  const unit = Math.max(...slack) * Math.min(REACH, Math.sqrt(rows.length));
  const weights = new Map<Feature, number>();
  while (weights.size < features.length) {
    const free = features.filter((feature) => !weights.has(feature));
    const columns = free.map(({ values }) => picked(values, rows));
    const room = free.length === 1 ? roomFor(columns[0] as Series, target, slack) : undefined;
    const system = new LeastSquares(columns.map((column) => column.slice()));
    const fitted = system.solve(target, 0);
    if (!fitted) return undefined;
    const deviations = system.deviations(0);
    const choices = fitted.map((weight, at) => {
      const [middle, reach] = room ?? [weight, unit * (deviations[at] as number)];
      const { value, bits } = simplest(middle, reach);
      return { at, value, surprise: Math.log2(Math.abs(middle) / reach) - bits };
    });
    const { at, value } = choices.reduce((a, b) => (b.surprise > a.surprise ? b : a));
    if (value === 0 || !Number.isFinite(value)) return undefined;
    weights.set(free[at] as Feature, value);
    addScaled(target, -value, columns[at] as Series);
  }
  return new Map(features.map((feature) => [feature, weights.get(feature) as number]));
}
