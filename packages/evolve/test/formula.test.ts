import { evolve, scoreModel } from "@pushvm/evolve";
import { vectors } from "@pushvm/vector";
import { expect, test } from "vitest";
import { noise, tableOf } from "./datasets.ts";

const plugins = [vectors];
const cents = (value) => Math.round(value * 100) / 100;
const draws = {
  INTEGER: (integer) => integer(1, 200),
  FLOAT: (integer) => integer(100, 9999) / 100,
  INTVECTOR: (integer) => Array.from({ length: integer(1, 9) }, () => integer(0, 99)),
};

test.each([
  ["a rounded conversion", ["INTEGER"], "FLOAT", (f) => cents((f - 32) / 1.8)],
  [
    "a product with tax",
    ["FLOAT", "INTEGER"],
    "FLOAT",
    (price, count) => cents(price * count * 1.08),
  ],
  ["a quotient", ["FLOAT", "FLOAT"], "FLOAT", (part, whole) => (100 * part) / whole],
  ["a square root", ["FLOAT", "FLOAT"], "FLOAT", (a, b) => cents(Math.hypot(a, b))],
  ["large coefficients", ["INTEGER", "INTEGER"], "INTEGER", (h, m) => 3600 * h - 61 * m + 1234],
  ["a common denominator", ["INTEGER"], "INTEGER", (n) => (n * (n + 1) * (n + 2)) / 6],
  ["measures of a vector", ["INTVECTOR"], "INTEGER", (v) => 17 * Math.max(...v) + 23 * v.length],
])("fits %s before the first generation", async (_, stacks, output, formula) => {
  const table = (seed) =>
    tableOf(
      Object.fromEntries(stacks.map((stack, index) => [`x${index}`, stack])),
      { y: output },
      (integer) => stacks.map((stack) => draws[stack](integer)),
      (...inputs) => [formula(...inputs)],
      { seed },
    );
  const { model, solved } = await evolve(table(1), { plugins, seed: 1, generations: 0 });
  expect(solved).toBe(true);
  expect(scoreModel(model, table(2).rows, { plugins }).failures).toEqual([]);
});

test.each([4, 8, 40])("fits no formula to %i rows of noise", async (count) => {
  const { model } = await evolve(noise({ count }), { seed: 1, generations: 0 });
  expect(model.program).toBe("( )");
});
