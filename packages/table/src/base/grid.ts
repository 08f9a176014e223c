import { TableError } from "./findings.ts";

export const MAX_ROWS = 1_000_000;

export interface Row {
  /** Where a person finds it in the file, counting from 1. */
  readonly number: number;
  readonly cells: readonly string[];
  /** For JSON: the value that each cell spells, or `undefined` where the row lacks the key. */
  readonly json?: readonly unknown[];
}

/** A table of any format, cut into cells that have no types yet. */
export interface Grid {
  readonly names: readonly string[];
  readonly rows: readonly Row[];
  /** What the rows' numbers count. */
  readonly unit: "row" | "line";
  /** Absent for JSON. */
  readonly delimiter?: string;
}

/** New text for some of a column's cells, or for a column that is to be added at the right. */
export interface Change {
  readonly name: string;
  /** Absent for a new column. */
  readonly column: number | undefined;
  /** `name` is to replace the column's heading. */
  readonly renames?: boolean;
  /** By row, with `undefined` where the cell stays. In a JSON table they are JSON source. */
  readonly cells: readonly (string | undefined)[];
  /** Spaces would be part of the value, so the new cells get no padding. */
  readonly isText: boolean;
}

/** A grid that knows where its cells stand in the text: a whole table, or some rows of a long one. */
export interface Piece extends Grid {
  /** How much of the text it covers. */
  readonly length: number;
  /** How many cells a line of delimited text has, margins included. */
  readonly width?: number;
  /** That much of the text, with the changes and no other. */
  rewrite(changes: readonly Change[]): string;
}

export function isBlank(cell: string): boolean {
  return cell.trim() === "";
}

const MISSING = /^\s*(?:#?N\/A|NA|NaN|\?|null)?\s*$/i;

/** A spreadsheet's errors, and the marks by which a workbook's text shows its other cells without a value. */
const CLOSED =
  /^#(?:NAME\?|(?:DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC|N\/A|UNCALCULATED|MERGED|WAITING)!)$/;

/** Whether the cell has no value, in any column, and yet is no gap to be filled. */
export function isClosed(cell: string): boolean {
  return cell[0] === "#" && CLOSED.test(cell);
}

/** Whether the cell stands for no value, in a column that is not text. */
export function isMissing(cell: string): boolean {
  return MISSING.test(cell) || isClosed(cell);
}

export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) throw new TableError("the table has more than 1,000,000 rows");
}
