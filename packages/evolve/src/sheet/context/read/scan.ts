import { type Field, type Questions, streamTable, type TableOptions } from "@pushvm/table";
import type { Cells } from "../compute/column.ts";

/** A table's text: whole, or in pieces that can be read again. */
export type TableText = string | AsyncIterable<string>;

export type CellOptions = Pick<TableOptions, "plugins" | "escapes" | "decimal">;

export function cellsOf({ columns, typed }: Questions, row: number): unknown[] {
  const cells = Array<unknown>(columns.length + typed.length);
  for (let at = 0; at < columns.length; at++) cells[at] = columns[at]?.[row] ?? null;
  for (let at = 0; at < typed.length; at++) cells[columns.length + at] = typed[at]?.[row] ?? null;
  return cells;
}

/** Shows `visit` each row of a table with its number, for as long as that returns `true`. */
export async function scanRows(
  text: TableText,
  columns: { readonly inputs: readonly Field[]; readonly outputs: readonly Field[] },
  options: CellOptions,
  visit: (cells: Cells, number: number) => boolean,
): Promise<void> {
  let goesOn = true;
  const stream = streamTable({
    ...options,
    inputs: columns.inputs.map((field) => ({ ...field, anyNumber: field.stack === "INTEGER" })),
    outputs: columns.outputs,
    write: "nothing",
    everyRow: true,
    answer(questions) {
      for (let row = 0; goesOn && row < questions.count; row++)
        goesOn = visit(cellsOf(questions, row), questions.numberOf(row));
      return [];
    },
  });
  for await (const piece of typeof text === "string" ? [text] : text) {
    stream.push(piece);
    if (!goesOn) return;
  }
  stream.end();
}
