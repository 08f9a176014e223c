import { expect } from "vitest";

/** A chi-squared test that the samples fall evenly on `outcomes`, and on nothing else. */
export function expectUniform(samples, outcomes) {
  const counts = new Map();
  for (const sample of samples) counts.set(sample, (counts.get(sample) ?? 0) + 1);
  expect(new Set(counts.keys())).toEqual(new Set(outcomes));
  const expected = samples.length / outcomes.length;
  let statistic = 0;
  for (const count of counts.values()) statistic += (count - expected) ** 2 / expected;
  // The Wilson–Hilferty bound, which a fair generator passes 9,999 times in 10,000.
  const freedom = outcomes.length - 1;
  const spread = 2 / (9 * freedom);
  expect(statistic).toBeLessThan(freedom * (1 - spread + 3.72 * Math.sqrt(spread)) ** 3);
}

/** The integers from `first` to `last`. */
export function range(first, last) {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
