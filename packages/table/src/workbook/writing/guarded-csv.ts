import type { Warn } from "../../base/findings.ts";
import { readAmount } from "../../columns/amounts.ts";
import { defused } from "../../formats/csv.ts";
import { nameCells, type Place } from "../parts/address.ts";
import { dependentsOf } from "../parts/dependents.ts";
import { cellAt } from "../parts/sheet-part.ts";
import { csvOf } from "../reading/cell-text.ts";
import type { SheetTable } from "../reading/sheet-table.ts";
import { allowedOf, changesIn } from "./changes.ts";

/** The whole sheet with its changes, as CSV in which a spreadsheet finds no formula. */
export function guardedCsv(table: SheetTable, edited: string, warn: Warn): string {
  const changes = changesIn(edited, table);
  const width = Math.max(
    table.shown[0]?.length ?? 0,
    ...[...changes.names.keys()].map((at) => at + 1),
  );
  const texts = Array.from({ length: Math.max(table.shown.length, changes.height) }, (_, row) =>
    Array.from({ length: width }, (_, column) => table.shown[row]?.[column] ?? ""),
  );
  const allowed = allowedOf(changes, table, warn);
  warnOfStaleValues(table, allowed, warn);
  for (const { row, column, text } of allowed) (texts[row - 1] as string[])[column] = text;

  const guarded: Place[] = [];
  const safe = texts.map((cells, at) =>
    cells.map((text, column) => {
      const place = { row: at + 1, column };
      const isNumber =
        cellAt(table.part, place)?.type === "number" || readAmount(text) !== undefined;
      const own = isNumber ? text : defused(text, ",");
      if (own !== text) guarded.push(place);
      return own;
    }),
  );
  if (guarded.length > 0)
    warn(`put a ' before text that a spreadsheet could run as a formula, in ${nameCells(guarded)}`);
  return csvOf(safe);
}

function warnOfStaleValues(table: SheetTable, changed: readonly Place[], warn: Warn): void {
  const { book, sheet, shown } = table;
  const stale = dependentsOf(book, sheet, changed, { among: [sheet], withUnsure: false })
    .map(({ cell }) => cell)
    .filter(({ row, column }) => shown[row - 1]?.[column])
    .sort((a, b) => a.row - b.row || a.column - b.column);
  if (stale.length > 0)
    warn(`CSV has no formulas, so the values in ${nameCells(stale)} do not count the new cells`);
}
