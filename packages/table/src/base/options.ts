import type { Plugin } from "@pushvm/core";
import type { Dataset, Kind } from "./dataset.ts";

export type DecimalMark = "point" | "comma";

export interface TableOptions {
  /** Each of their stacks that has `column` hooks is a type that a column can have. */
  readonly plugins?: readonly Plugin[];
  /** The output columns. Default: those whose names start with `output`, else the last. */
  readonly outputs?: readonly string[];
  /** The input columns. Default: all the others. */
  readonly inputs?: readonly string[];
  /** Stack names by column name, both in any case, for columns whose type is not to be inferred. */
  readonly types?: Readonly<Record<string, string>>;
  /** Reads just these columns, found by name, with these types. It replaces the three above. */
  readonly like?: Pick<Dataset, "inputs" | "outputs">;
  /** Kinds by column name, for a source that knows more than its text shows, as a workbook does. */
  readonly kinds?: Readonly<Record<string, Kind>>;
  /** Reads `\n` in a CSV or TSV cell as a line break. No other backslash is special. */
  readonly escapes?: boolean;
  /** The decimal mark in CSV or TSV. Default: the one that the numbers show. */
  readonly decimal?: DecimalMark;
}
