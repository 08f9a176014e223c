import type { Context } from "@pushvm/expression";

/** A row's inputs and then its outputs, with `null` for a missing one. */
export type Cells = readonly unknown[];

/** Where a heading's value stands in a row. */
export type Places = (heading: string) => number;

/** Computes one context column, given the rows in their order. */
export interface ContextColumn {
  /** For one that speaks of the whole column: it sees every row before the first is asked about. */
  survey?(row: Cells): void;
  /** `undefined` where it has no value. The row's own outputs may not be known yet. */
  at(row: Cells): unknown;
  /** Sees the row again, with its outputs. */
  pass?(row: Cells): void;
}

export type Lookup = Extract<Context, { kind: "lookup" }>;
export type AcrossRows = Exclude<Context, Lookup>;
