// A seeded sample of the benchmark: rules that the search finds, run by every engine.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fillSheet, streamModel } from "@pushvm/evolve";
import { readLookup } from "@pushvm/table";
import fc from "fast-check";
import { beforeAll, expect, it } from "vitest";
import { sheetJob } from "../../bench/synthesis/exports/applied.js";
import { outcome, plugins } from "./support.ts";

const SHEETS = new URL("../../bench/synthesis/office/sheets/", import.meta.url);
const jobs = [];

beforeAll(async () => {
  const all = readdirSync(SHEETS).filter(
    (name) => existsSync(new URL(`${name}/sheet.csv`, SHEETS)) && !name.startsWith("legacy"),
  );
  const [sample] = fc.sample(fc.subarray(all, { minLength: 8, maxLength: 8 }), {
    seed: 1,
    numRuns: 1,
  });
  for (const name of sample) {
    const [sheet, lookup] = ["sheet.csv", "lookup.csv"]
      .map((file) => new URL(`${name}/${file}`, SHEETS))
      .map((url) => existsSync(url) && readFileSync(url, "utf8"));
    const lookups = lookup ? [{ name: "lookup", text: lookup }] : [];
    const { rule } = await fillSheet(sheet, { plugins, lookups, seed: 1, generations: 0 });
    if (rule)
      jobs.push({
        ...sheetJob(rule.model, sheet, { lookup }, { streamModel, readLookup }, plugins),
        rule: name,
      });
  }
}, 600_000);

it.each(["python", "duckdb", "postgres", "sqlite", "excel", "workbook"])(
  "%s gives what apply gives on office sheets",
  async (engine) => {
    const { refused, faults } = await outcome(engine, jobs);
    expect(faults).toEqual([]);
    expect(jobs.length - refused.length).toBeGreaterThanOrEqual(6);
  },
);
