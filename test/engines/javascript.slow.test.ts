import { moduleOf } from "@pushvm/expression";
import { expect, it } from "vitest";
import { typeErrors } from "../../bench/synthesis/exports/strict.js";
import { sheetJobs } from "./sheets.ts";
import { outcome, plugins } from "./support.ts";

it("javascript gives what apply gives, with other rows and lookups", async () => {
  const jobs = sheetJobs.filter(({ model }) => model.inputs.some(({ context }) => context));
  const { refused, faults } = await outcome("javascript", jobs);
  expect([...refused, ...faults]).toEqual([]);
  expect(typeErrors(jobs.map(({ model }) => moduleOf(model, { plugins }).code))).toEqual([]);
});
