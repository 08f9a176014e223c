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
  warn(row: number, cause: Cause): void;
}

export interface StreamOptions extends Pick<TableOptions, "plugins" | "escapes" | "decimal"> {
  readonly inputs: readonly StreamInput[];
  readonly outputs: readonly StreamField[];
  /**
   * `sheet` is the table as it came, with the gaps in its outputs filled. `csv` lists the inputs and
   * the outputs of every row, and `json` only the outputs; both have exact numbers.
   */
  readonly write: "sheet" | "csv" | "json";
  /** A `sheet` is on its way into a workbook, where text needs no `'` to stay text. */
  readonly unguarded?: boolean;
  /** Gives each output's values for some rows, with `null` where there is none. */
  answer(questions: Questions): readonly (readonly unknown[])[];
}
