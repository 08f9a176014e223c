/** How a program does on the training rows. */
export interface Standing {
  readonly failed: number;
  /** The mean over the rows. */
  readonly error: number;
}

/** What a missing or wild answer adds to a mean, so that a curve of means stays readable. */
export const MAX_CASE_ERROR = 1e9;
/** A large table is taken in slices of about this many rows, each spread over all of it. */
export const SLICE_ROWS = 500;
/** Failures that are enough to estimate the rest from. */
const TELLING_FAILURES = 20;

/** Negative if `a` has fewer failures, or as many and less error. */
export function compareStandings(a: Standing, b: Standing): number {
  return a.failed - b.failed || a.error - b.error;
}

/** The standing on `count` rows. On a large table, many failures are estimated; a few are exact. */
export function gauge(
  count: number,
  errorOn: (row: number) => number,
): Standing & { readonly tried: number; readonly failures: readonly number[] } {
  const slices = Math.ceil(count / SLICE_ROWS);
  const failures: number[] = [];
  let [tried, total] = [0, 0];
  for (let slice = 0; slice < slices && failures.length < TELLING_FAILURES; slice++) {
    for (let row = slice; row < count; row += slices, tried++) {
      const error = errorOn(row);
      if (error > 0) failures.push(row);
      total += Math.min(error, MAX_CASE_ERROR);
    }
  }
  const failed = Math.round((failures.length * count) / tried);
  return { failed, error: total / tried, tried, failures };
}
