import { TableError, type Warn } from "../../base/findings.ts";
import { splitRecords } from "../../formats/records.ts";
import { holds, LAST_COLUMN, nameCells, type Place } from "../parts/address.ts";
import { cellAt } from "../parts/sheet-part.ts";
import type { SheetTable } from "../reading/sheet-table.ts";

export interface CellChange extends Place {
  readonly text: string;
}

export interface Changes {
  /** In the order of the sheet. */
  readonly cells: readonly CellChange[];
  /** The heading of each of the sheet's columns, the new ones included. */
  readonly names: ReadonlyMap<number, string>;
  readonly height: number;
}

/** How the table's text has been edited. */
export function changesIn(edited: string, table: SheetTable): Changes {
  const { rows, badQuote } = splitRecords(edited.replace(/\n$/, ""), ",");
  if (badQuote) throw new TableError(`row ${rows.length + 1} has a stray quote`);
  const cells = rows.flatMap(({ number: row, cells }) =>
    cells.flatMap((text, index) =>
      text === (table.texts[row - 1]?.[index] ?? "")
        ? []
        : { row, column: table.sheetColumn(index), text },
    ),
  );
  if (cells.some(({ column }) => column > LAST_COLUMN))
    throw new TableError("the sheet has no room for another column");
  const names = new Map(table.names.entries());
  for (const { row, column, text } of cells)
    if (row === table.headerRow) names.set(column, text.trim());
  return { cells, names, height: rows.length };
}

/** Leaves out the cells that other parts of the workbook count on. */
export function allowedOf({ cells }: Changes, table: SheetTable, warn: Warn): CellChange[] {
  const headers = table.book.tables
    .filter(({ sheet }) => sheet === table.sheet)
    .map((each) => ({ ...each, bottom: each.top }));
  const isKept = (place: Place): boolean =>
    cellAt(table.part, place)?.formula !== undefined ||
    table.isCovered(place) ||
    table.asides.has(place.row) ||
    (place.row === table.headerRow && headers.some((header) => holds(header, place)));
  const kept = cells.filter(isKept);
  if (kept.length > 0)
    warn(
      `left ${nameCells(kept)} unchanged: no formula, merged cell, note or table's heading is written over`,
    );
  return cells.filter((cell) => !isKept(cell));
}
