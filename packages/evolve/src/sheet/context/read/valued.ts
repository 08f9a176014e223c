import type { Context } from "@pushvm/expression";
import type { Field } from "@pushvm/table";
import type { Cells } from "../compute/column.ts";

/** The first rows of a sheet, typed and open, in their order. */
export interface Rows {
  readonly inputs: readonly Field[];
  readonly outputs: readonly Field[];
  readonly cells: readonly Cells[];
  readonly numbers: readonly number[];
  /** The sheet has no others. */
  readonly isWhole: boolean;
}

/** A context column that a rule might use. */
export interface Candidate {
  readonly context: Context;
  readonly stack: string;
  /** What a rule pays for reading it, beyond the price of a plain column. */
  readonly bits: number;
}

export interface Valued extends Candidate {
  /** On each of the rows; `undefined` where it has none. */
  readonly values: readonly unknown[];
}

/** The indices of the rows that have all their answers. */
export function typedIn({ inputs, cells }: Rows): number[] {
  return cells.flatMap((row, at) => (row.includes(null, inputs.length) ? [] : at));
}
