import { FLOAT } from "@pushvm/core";
import { expect, test } from "vitest";

const { error, tolerance } = FLOAT.column;
const passes = (actual, [expected, ...others]) =>
  error(actual, expected, tolerance([expected, ...others])) === 0;

test.each([
  ["an id", 4000000001, [4000000002, 9876543211]],
  ["a round id", 4000000001, [4000000000, 5000000000]],
  ["a time in milliseconds", 1700000000455, [1700000000456, 1700000100725]],
  ["a time in microseconds", 1700000000.123454, [1700000000.123456]],
  ["the largest whole number", 2 ** 53 - 2, [2 ** 53 - 1]],
  ["an amount", 25000000.01, [25000000, 48200310.29]],
  ["an amount of fifteen digits", 1234567890123.44, [1234567890123.45]],
  ["an amount beside a noisy one", 9e7 + 0.01, [9e7, 8e7 + 0.25, 7e7, 6e7, 0.1 + 0.2]],
])("%s must be right to its last digit", (_, actual, column) => {
  expect([passes(actual, column), passes(column[0], column)]).toEqual([false, true]);
});

test.each([
  ["cents", 100 * 48200310.29, [4820031029, 1999, 125075]],
  ["a half that was rounded up", 0.35 * 8.5, [2.98, 1.5]],
  ["a float in full", Math.SQRT2 * 1e5 * (1 + 1e-10), [Math.SQRT2 * 1e5, Math.PI]],
  ["a huge float", 6.02e23 * (1 + 1e-10), [6.02e23, 1]],
  ["a zero among floats in full", 1e-12, [0, Math.PI, Math.E]],
])("the noise of arithmetic is overlooked in %s", (_, actual, column) => {
  expect(passes(actual, column)).toBe(true);
});
