import { readFileSync } from "node:fs";
import { evolve } from "@pushvm/evolve";
import { readTable } from "@pushvm/table";
import { text } from "@pushvm/text";
import { expect, it } from "vitest";
import { rowsOf } from "../numbers/tasks.ts";

function tableOf(name) {
  return readTable(readFileSync(new URL(`tables/${name}.csv`, import.meta.url), "utf8")).dataset;
}

/** The second column holds the error bars. */
function weighed(name) {
  const { inputs, outputs, rows } = tableOf(name);
  const others = rows.map((row) => ({ ...row, inputs: row.inputs.slice(0, 1) }));
  return [{ inputs: inputs.slice(0, 1), outputs, rows: others }, rows.map((row) => row.inputs[1])];
}

it.each([
  [
    "peak",
    "rate = ?a * exp(?b * mass) + ?c * exp(?d * (mass - ?e)^2)",
    [14_000, -1 / 30, 60, -0.5, 125],
    [tableOf("peak")],
  ],
  [
    "damped",
    "y = ?a * cos(?b * t + ?c) * exp(?d * t)",
    [2.3, 4.7, 0.6, -0.25],
    [tableOf("damped")],
  ],
  ["counts", "counts = ?a * exp(?b * t) + ?c", [1000, -0.3, 20], weighed("counts")],
  ["error-bars", "y = ?a * exp(?b * t)", [20, -0.3], weighed("error-bars")],
  ["photoelectric", "E = ?a * nu - ?b", [6.626e-34, 3.4e-19], [tableOf("photoelectric")]],
])("finds the law of %s", { timeout: 120_000 }, async (_, law, truth, [dataset, sigma]) => {
  const result = await evolve(dataset, { seed: 1, sigma, stopAtBestFit: true, generations: 0 });
  expect(result).toMatchObject({ law, outliers: [], doubts: [] });
  for (const [at, { value, error }] of result.constants.entries()) {
    expect(Math.abs(value - truth[at])).toBeLessThan(3 * error);
  }
});

it("gives a factor for each label, and a front that shows why", { timeout: 120_000 }, async () => {
  const factors = { a: 1, b: 1.5, c: 2, d: 2.6, e: 3.3, f: 4 };
  const rows = rowsOf(300, ({ among, between, normal }) => {
    const [grade, size] = [among(Object.keys(factors)), between(0.3, 3)];
    const price = 2500 * factors[grade] * size ** 1.8 * (1 + 0.1 * normal());
    return { inputs: [grade, size], outputs: [Number(price.toFixed(2))] };
  });
  const inputs = [
    { name: "grade", stack: "STRING" },
    { name: "size", stack: "FLOAT" },
  ];
  const dataset = { inputs, outputs: [{ name: "price", stack: "FLOAT" }], rows };
  const { law, front } = await evolve(dataset, { plugins: [text], seed: 1, generations: 0 });
  expect(law).toMatch(/size\^\?/);
  expect(law.match(/"[a-f]"/g)).toHaveLength(5);
  const chosen = front.findIndex((entry) => entry.chosen);
  expect(chosen).toBeGreaterThan(0);
  for (const { error, weightedError } of front.slice(0, chosen)) {
    expect(error).toBeGreaterThan(front[chosen].error);
    expect(weightedError).toBeGreaterThan(front[chosen].weightedError);
  }
});
