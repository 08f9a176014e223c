import type { Column } from "@pushvm/core";
import { proposeConstants } from "./constants.ts";
import { editDistance } from "./edit-distance.ts";
import { textFrom } from "./text.ts";

const STAPLES = ["LOOP", "MAP", "FILTER", "LENGTH", "APPEND", "JOIN"];
const OPENING = /^\s*\[\s*["\]]/;

function read(cell: string): string[] | undefined {
  if (!OPENING.test(cell)) return undefined;
  try {
    const values: unknown[] = JSON.parse(cell);
    const isText = (value: unknown): value is string =>
      typeof value === "string" && textFrom(value) !== undefined;
    return values.every(isText) ? values : undefined;
  } catch {
    return undefined;
  }
}

/** A missing or extra string counts 1 and a wrong one less, so that no long one hides the rest. */
function error(actual: readonly string[], expected: readonly string[]): number {
  let total = Math.abs(actual.length - expected.length);
  for (const [index, wanted] of expected.entries()) {
    const miss = editDistance(actual[index] ?? wanted, wanted);
    if (miss > 0) total += 1 - 0.5 / (1 + miss);
  }
  return total;
}

/** Cells such as `["a","b"]`. */
export const listColumn: Column<string[]> = {
  read,
  write: (values) => JSON.stringify(values),
  error,
  constants: (lists) => proposeConstants(lists.flat(), "input"),
  needs: ["STRING"],
  staples: STAPLES.map((operation) => `STRINGVECTOR.${operation}`),
};
