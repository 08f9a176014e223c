import fc from "fast-check";
import { expect, test } from "vitest";
import { stacksAfter } from "./helpers.ts";

const written = (x, pattern) => {
  const { STRING, FLOAT } = stacksAfter(`${x.toExponential()} "${pattern}" FLOAT.FORMAT`);
  return FLOAT ? undefined : STRING[0];
};
const read = (text, index, pattern) =>
  stacksAfter(`"${text}" ${index} "${pattern}" FLOAT.PARSE`).FLOAT?.[0];

test.each([
  [1.005, "0.00", "1.01"],
  [0.35 * 8.5, "0.00", "2.98"],
  [-1234.5, "$#,##0.00", "-$1,234.50"],
  [1234567.891, "#.##0,00 €", "1.234.567,89 €"],
  [1234567, "# ##0", "1 234 567"],
  [2.5, "0.##", "2.5"],
  [2, "0.##", "2"],
  [2, "0.0#", "2.0"],
  [0.5, "#.00", ".50"],
  [0, "#.##", "0"],
  [7, "000", "007"],
  [-7, "000", "-007"],
  [7.25, "???0.0", "   7.3"],
  [-7, "???0", "  -7"],
  [-0.004, "0.00", "0.00"],
  [5, "+0;-0", "+5"],
  [-5, "0.00;(0.00)", "(5.00)"],
  [0.285, "0%", "29%"],
  [12345, "0.00E+00", "1.23E+04"],
  [0.000999999, "0.0e0", "1.0e-3"],
  [0, "0.0E+0", "0.0E+0"],
  [1234567, "0.#K", "1.2M"],
  [999999, "0.#K", "1M"],
  [950, "0.#k", "950"],
  [2 ** 53 - 1, "0", "9007199254740991"],
  [1e21, "0.0", "1000000000000000000000.0"],
  [1, "abc", undefined],
  [1, "0;0;0", undefined],
])("%d by %s is %s", (x, pattern, expected) => {
  expect(written(x, pattern)).toBe(expected);
});

test.each([
  ["Total: -$1,234.50 net", 0, "#,##0.#", -1234.5],
  ["1.234,5 kg", 0, "#.##0,#", 1234.5],
  ["12,34,567", 0, "#,##0.#", 1234567],
  ["1,2345", 1, "#,##0.#", 2345],
  ["10-20", 1, "0.#", 20],
  ["v1.2.3", -1, "0", 3],
  ["No.5", 0, "0.#", 5],
  ["about .5", 0, "0.#", 0.5],
  ["6.02e23 atoms", 0, "0.#", 6.02e23],
  ["1.2M users", 0, "0.#K", 1200000],
  ["5 kg", 0, "0.#K", 5],
  ["($45.10)", 0, "0.#;(0)", -45.1],
  ["45.10-", 0, "0.#;0-", -45.1],
  ["none", 0, "0.#", undefined],
  ["1e999", 0, "0.#", undefined],
])("%s at %d by %s is %s", (text, index, pattern, expected) => {
  expect(read(text, index, pattern)).toBe(expected);
});

test("what is written with enough decimals reads back", () => {
  const patterns = fc.constantFrom("#,##0.00", "#.##0,##", "0.00;(0.00)", "0.#########E+00");
  const property = fc.property(fc.integer(), patterns, (cents, pattern) => {
    expect(read(`is ${written(cents / 100, pattern)} now`, 0, pattern)).toBe(cents / 100);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
