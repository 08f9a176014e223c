import { TableError } from "../base/findings.ts";
import { type Change, isBlank, type Piece } from "../base/grid.ts";
import { BAR } from "./markdown.ts";
import { PieceReader } from "./piece-reader.ts";
import { SPACES } from "./records.ts";

/** New text for some of a column's cells. */
export interface ColumnEdit {
  /** Its index in `names`. Without one, the column is added at the right. */
  readonly column?: number | undefined;
  /** Its heading, which may be a new one. */
  readonly name: string;
  /** By their indices in `rows`, with `undefined` where a cell stays. More of them add rows. */
  readonly cells: readonly (string | undefined)[];
}

/** A table's cells as they were typed, for a program that shows them and lets them be edited. */
export interface EditableCells {
  readonly names: readonly string[];
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** The table's text with one cell changed, by its indices in `rows` and `names`. */
  withCell(row: number, column: number, text: string): string;
}

/** What `readCells` gives. */
export interface EditableColumns extends EditableCells {
  /** Absent for JSON. */
  readonly delimiter: string | undefined;
  /** The same for many cells. Only CSV and TSV take new rows, and JSON takes no new name for a column. */
  withCells(edits: readonly ColumnEdit[]): string;
}

/** Cuts a table into cells, and gives them no types. Throws a `TableError`. */
export function readCells(source: string): EditableColumns {
  const piece = pieceOf(source);
  const { names, delimiter, rows } = piece;

  function withCells(edits: readonly ColumnEdit[]): string {
    const more = Math.max(0, ...edits.map(({ cells }) => cells.length - rows.length));
    const whole = more > 0 ? pieceOf(withEmptyRows(source, piece, more)) : piece;
    return whole.rewrite(edits.map((edit) => changeOf(edit, piece)));
  }

  return {
    names,
    delimiter,
    rows: rows.map(({ number, cells, json }) => ({
      number,
      cells: names.map((_, column) => (json?.[column] === null ? "" : (cells[column] ?? ""))),
    })),
    withCells,
    withCell(row, column, text) {
      const name = names[column];
      if (name === undefined || !rows[row]) throw new RangeError("There is no such cell");
      return withCells([
        { name, column, cells: rows.map((_, at) => (at === row ? text : undefined)) },
      ]);
    },
  };
}

function pieceOf(source: string): Piece {
  return new PieceReader({ wanted: [], mayLack: () => true }, () => {}).read(source, true);
}

function withEmptyRows(source: string, { delimiter, width = 1 }: Piece, count: number): string {
  if (!delimiter || delimiter === SPACES || delimiter === BAR || /^\s*```/.test(source))
    throw new TableError("rows can be added only to CSV and TSV");
  const lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? "\n";
  const row = width > 1 ? delimiter.repeat(width - 1) : '""';
  return source.replace(/[\r\n]*$/, "") + (lineEnd + row).repeat(count) + lineEnd;
}

function changeOf({ name, column, cells }: ColumnEdit, { names, rows, delimiter }: Piece): Change {
  if (column !== undefined && names[column] === undefined)
    throw new RangeError("There is no such column");
  const renames = column !== undefined && name !== names[column];
  if (delimiter) return { name, column, cells, renames, isText: true };
  if (renames) throw new TableError("a column of JSON cannot be renamed");
  const isText = rows.some(({ json }) => {
    const value = json?.[column ?? -1];
    return typeof value === "string" && value !== "";
  });
  const values = cells.map((text) => (text === undefined ? text : asJson(text, isText)));
  return { name, column, cells: values, isText: true };
}

function asJson(text: string, isText: boolean): string {
  if (isBlank(text)) return "null";
  try {
    JSON.parse(text);
    return isText ? JSON.stringify(text) : text;
  } catch {
    return JSON.stringify(text);
  }
}
