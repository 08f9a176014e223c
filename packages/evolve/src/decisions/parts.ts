import type { Expression } from "@pushvm/expression";
import type { RowSet } from "./row-set.ts";

/** What a branch may end in: its price, and the rows that it gets right. */
export interface Leaf {
  readonly bits: number;
  readonly rows: RowSet;
}

/** A leaf that is an expression. */
export interface Part extends Leaf {
  readonly expression: Expression;
}

/** A question that a tree may ask. Its `rows` are those on which it holds. */
export interface Test extends Part {
  /** If it has no value on some rows, those on which it has one. */
  readonly domain?: RowSet;
  /** The same question the other way round, where there is a better way to say it than `not`. */
  readonly opposite?: Expression;
}

/** The cheapest part for each set of rows, the cheapest first. */
export function distinct<Each extends Leaf>(parts: readonly Each[]): Each[] {
  const byRows = new Map<string, Each>();
  for (const part of parts.toSorted((a, b) => a.bits - b.bits)) {
    const key = part.rows.join();
    if (!byRows.has(key)) byRows.set(key, part);
  }
  return [...byRows.values()];
}
