import type { Expression } from "@pushvm/expression";
import type { RowSet } from "./row-set.ts";

/** A leaf with the rows that it gets right, or a test with the rows on which it holds. */
export interface Part {
  readonly expression: Expression;
  readonly bits: number;
  readonly rows: RowSet;
  /** For a test that has no value on some rows, those on which it has one. */
  readonly domain?: RowSet;
}

/** The shortest part for each set of rows, the shortest first. */
export function distinct(parts: readonly Part[]): Part[] {
  const byRows = new Map<string, Part>();
  for (const part of parts.toSorted((a, b) => a.bits - b.bits)) {
    const key = `${part.rows} ${part.domain ?? ""}`;
    if (!byRows.has(key)) byRows.set(key, part);
  }
  return [...byRows.values()];
}
