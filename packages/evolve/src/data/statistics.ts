/** The normal quantile of a 95% interval. */
const Z = 1.959964;

/** How many of some trials succeeded, with Wilson's 95% interval for the true share. */
export interface Share {
  readonly count: number;
  readonly total: number;
  readonly low: number;
  readonly high: number;
}

export function shareOf(count: number, total: number): Share {
  const centre = (count + Z ** 2 / 2) / (total + Z ** 2);
  const spread = (Z * Math.sqrt((count * (total - count)) / total + Z ** 2 / 4)) / (total + Z ** 2);
  return {
    count,
    total,
    low: count === 0 ? 0 : centre - spread,
    high: count === total ? 1 : centre + spread,
  };
}

export function median(values: readonly number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  const [low, high] = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]];
  return low === undefined || high === undefined ? null : (low + high) / 2;
}
