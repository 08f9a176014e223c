import { readFileSync } from "node:fs";
import { evolve } from "@pushvm/evolve";
import { readTable } from "@pushvm/table";
import { text } from "@pushvm/text";
import { expect, it } from "vitest";

const plugins = [text];

it.each([
  ["noisy-line", "length_cm = 2.5 * load_kg + 12", []],
  ["kepler", "period_years = distance_au^1.5", []],
  ["decay", "amount = 80 * exp(-0.3 * t)", []],
  ["big-linear", "energy_j = 8.9875e16 * mass_kg", []],
  ["gravity", "force = 6.674e-11 * m1 * m2 / r^2", []],
  ["tiny", "energy_j = 6.6261e-34 * frequency_hz", []],
  ["outlier", "cost = 42.5 * hours + 15", [8]],
  ["category", 'fee = weight * (case tier when "basic" then 2 when "express" then 5 else 3)', []],
])("ends by itself on %s with %s", { timeout: 60_000 }, async (name, formula, outliers) => {
  const table = readFileSync(new URL(`tables/${name}.csv`, import.meta.url), "utf8");
  const { dataset } = readTable(table, { plugins });
  const result = await evolve(dataset, { plugins, seed: 1, stopAtBestFit: true });
  expect(result.formula.replace(/\s+/g, " ")).toBe(formula);
  expect(result.outliers.map(({ row }) => row)).toEqual(outliers);
});
