// How much each row counts, where nobody has said how large its error is.
import {
  extent,
  lastPlace,
  median,
  picked,
  type Series,
  spreadRows,
} from "../../../regression/series.ts";
import type { Scaling } from "../common/measurement.ts";

/** The standard deviation that rounding alone gives a column. */
export function roundingOf(target: Series): number {
  const [least, most] = extent(target);
  const few = picked(target, spreadRows(target.length, 200));
  const whole = few.every((value) => Math.abs(value) < 1e6) ? 1 : Number.POSITIVE_INFINITY;
  const unit = Math.min(lastPlace(few), (most - least) / 10, whole);
  return Math.max(unit / Math.sqrt(12), 1e-11 * median(few.map(Math.abs)));
}

/** Rounding sets a least error, however small the value. */
export function weightsFor(values: Series, scaling: Scaling, rounding: number): Series {
  const sizes = values.map(Math.abs);
  // Values that span many orders of magnitude are all real. A formula that passes through 0 is not.
  const [low, high] = extent(values);
  const smallest = low * high > 0 ? extent(sizes)[0] : Number.POSITIVE_INFINITY;
  const least = Math.max(20 * rounding, Math.min(1e-4 * median(sizes), smallest));
  return values.map((value) => (Math.abs(value) + least) ** -scaling);
}
