import { type Change, isBlank } from "../base/grid.ts";
import { PieceReader } from "../formats/piece-reader.ts";

/** A table's cells as they were typed, for a program that shows them and lets them be edited. */
export interface EditableCells {
  readonly names: readonly string[];
  readonly rows: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** The table's text with one cell changed, by its indices in `rows` and `names`. */
  withCell(row: number, column: number, text: string): string;
}

/** Cuts a table into cells, and gives them no types. Throws a `TableError`. */
export function readCells(source: string): EditableCells {
  const piece = new PieceReader({ wanted: [], mayLack: () => true }, () => {}).read(source, true);
  const { names, delimiter } = piece;
  return {
    names,
    rows: piece.rows.map(({ number, cells, json }) => ({
      number,
      cells: names.map((_, column) => (json?.[column] === null ? "" : (cells[column] ?? ""))),
    })),
    withCell(row, column, text) {
      const name = names[column];
      if (name === undefined || !piece.rows[row]) throw new RangeError("There is no such cell");
      const isText = piece.rows.some(
        ({ json }) => typeof json?.[column] === "string" && json[column] !== "",
      );
      const cells: Change["cells"] = piece.rows.map((_, at) =>
        at !== row ? undefined : delimiter ? text : asJson(text, isText),
      );
      return piece.rewrite([{ name, column, cells, isText: true }]);
    },
  };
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
