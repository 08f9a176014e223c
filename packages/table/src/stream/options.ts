import type { Field } from "../base/dataset.ts";
import type { NamedRows } from "../base/named-rows.ts";
import type { TableOptions } from "../base/options.ts";
import type { CellFormat } from "../columns/cell-format.ts";

export interface StreamField extends Field {
  /** How the column was written in the table that the answers were learned from. */
  readonly format?: CellFormat;
}

export interface StreamInput extends StreamField {
  /** No answer depends on it, so the table need not have it. */
  readonly unread?: boolean;
  /** An INTEGER column whose cells may be any number. */
  readonly anyNumber?: boolean;
}

/** A reason to warn of some rows. All that are given the same function share one warning. */
export type Cause = (rows: NamedRows) => string;

export interface Questions {
  readonly count: number;
  /** Each input's values, with `null` for a missing one. That of an unread input is empty. */
  readonly columns: readonly (readonly unknown[])[];
  /** With `everyRow`, each output's typed values, with `null` where there is none. */
  readonly typed: readonly (readonly unknown[])[];
  /** Where a person finds the row. */
  numberOf(row: number): number;
  warn(row: number, cause: Cause): void;
}

/** A cell of an output column, in a sheet. */
export interface AnsweredCell {
  readonly row: number;
  readonly column: string;
  /** The answer as the column writes it, or `null` if there is none. */
  readonly text: string | null;
  /** What is typed in the cell, if it is no gap. It stays there. */
  readonly typed?: string;
}

export interface StreamOptions extends Pick<TableOptions, "plugins" | "escapes" | "decimal"> {
  readonly inputs: readonly StreamInput[];
  readonly outputs: readonly StreamField[];
  /**
   * `sheet` is the table as it came, with the gaps in its outputs filled. `csv` lists the inputs and
   * the outputs of every row, and `json` only the outputs; neither rounds a number. `nothing` only asks.
   */
  readonly write: "sheet" | "csv" | "json" | "nothing";
  /** `answer` is asked about a sheet's typed rows too, in their order. They get no warnings. */
  readonly everyRow?: boolean;
  /** Is told of each gap in a sheet; with `everyRow`, also of each typed cell that its answer differs from. */
  readonly onCell?: (cell: AnsweredCell) => void;
  /** A `sheet` is on its way into a workbook, where text needs no `'` to stay text. */
  readonly unguarded?: boolean;
  /** Gives each output's values for some rows, with `null` where there is none. */
  answer(questions: Questions): readonly (readonly unknown[])[];
}

/** Whether the table is taken as a sheet with gaps, and not as a list of rows to answer. */
export function isSheet(write: StreamOptions["write"]): boolean {
  return write === "sheet" || write === "nothing";
}
