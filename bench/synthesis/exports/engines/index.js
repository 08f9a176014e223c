// The real engines that run exported rules.
//
// A job is { model, rows, tables }: rows are objects keyed by heading, with null for an empty cell, and
// tables holds each lookup table as { columns, rows }. An engine writes a job's code with `write`, which
// may throw an ExportError, and `run` gives, for each job with its code, the outputs of every row or an
// Error.
import { javascript } from "./javascript.js";
import { python } from "./python.js";
import { excel, workbook } from "./spreadsheets.js";
import { duckdb, postgres, sqlite } from "./sql.js";

export const ENGINES = { javascript, python, duckdb, postgres, sqlite, excel, workbook };

/** Floats may differ in their last digits, and an empty cell stands for empty text too. */
export function isSame(actual, expected, engine) {
  if (engine.hasCells && (expected ?? "") === "") return actual === "";
  if (Array.isArray(expected)) {
    return (
      actual?.length === expected.length &&
      expected.every((each, at) => isSame(actual[at], each, engine))
    );
  }
  if (expected === null || actual === null) return actual === expected;
  if (typeof expected === "string") return actual === expected;
  if (typeof expected === "boolean")
    return [String(expected), String(Number(expected))].includes(String(actual).toLowerCase());
  return (
    actual !== "" && Math.abs(Number(actual) - expected) <= 1e-12 * Math.max(1, Math.abs(expected))
  );
}

/**
 * For each job: `refused` with the reason, or its `code` and the rows on which it is `differing` from
 * the job's `expected`. `expression` is that package, and `options` are its plugins and translations.
 */
export async function check(engine, jobs, expression, options) {
  const written = jobs.map((job) => {
    try {
      return { ...job, code: engine.write(job, expression, options) };
    } catch (thrown) {
      if (thrown instanceof expression.ExportError) return { ...job, refused: thrown.message };
      throw thrown;
    }
  });
  const running = written.filter(({ refused }) => !refused);
  const results = await engine.run(running, expression, options);
  for (const [at, job] of running.entries()) {
    const given = (row) => (results[at] instanceof Error ? results[at].message : results[at][row]);
    job.differing = job.expected
      .map((expected, row) => ({ row: job.rows[row], expected, actual: given(row) }))
      .filter(
        ({ expected, actual }) => !Array.isArray(actual) || !isSame(actual, expected, engine),
      );
  }
  return written;
}

/** A line about a checked job, if it differs on some row. */
export function faultOf({ rule, differing = [] }) {
  const example = JSON.stringify(differing[0], (_, value) =>
    typeof value === "bigint" ? Number(value) : value,
  );
  return differing.length > 0 ? [`${rule}: ${differing.length} rows differ, as ${example}`] : [];
}
