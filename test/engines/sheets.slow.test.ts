import { expect, it } from "vitest";
import { sheetJobs } from "./sheets.ts";
import { outcome } from "./support.ts";

it.each(["python", "duckdb", "postgres", "sqlite", "excel", "workbook"])(
  "%s gives what apply gives, with other rows, lookups, categories and gaps",
  async (engine) => {
    const { refused, faults } = await outcome(engine, sheetJobs);
    expect([...refused, ...faults]).toEqual([]);
  },
);
