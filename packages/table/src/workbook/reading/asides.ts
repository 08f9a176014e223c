// Rows under the headings that are no rows of the table.
import { isBlank } from "../../base/grid.ts";
import { lettersOf } from "../parts/address.ts";
import { type Cell, cellsOf, type SheetPart } from "../parts/sheet-part.ts";
import type { Texts } from "./cell-text.ts";

export interface Aside {
  /** For a warning: what they are. */
  readonly what: string;
  readonly rows: readonly number[];
}

const TOTAL = /total|summe|gesamt|totaal|итого|[合小][計计]/i;
const SUM = /^(?:SUM\(|SUBTOTAL\(\d+,)\$?([A-Z]+)\$?\d+[:,]\$?([A-Z]+)/i;

/** The notes under a table, and the subtotals inside it. */
export function asidesIn(part: SheetPart, shown: Texts, headerRow: number): Aside[] {
  const byRow = new Map<number, Cell[]>();
  for (const cell of cellsOf(part)) {
    const isUsed = cell.formula || !isBlank(shown[cell.row - 1]?.[cell.column] ?? "");
    if (isUsed && cell.row > headerRow) byRow.set(cell.row, [...(byRow.get(cell.row) ?? []), cell]);
  }
  const rows = [...byRow.values()];
  const width = shown[headerRow - 1]?.filter((name) => !isBlank(name)).length ?? 0;
  const end = startOfNotes(rows, width);
  const table = rows.slice(0, end);
  // A closing total alone is found as in any other table.
  const totals = table.slice(0, -1).some(isSubtotal) ? table.filter(isSubtotal) : [];
  return [
    { what: "subtotals", rows: totals.map(numberOf) },
    { what: "notes under the table", rows: rows.slice(end).map(numberOf) },
  ].filter((aside) => aside.rows.length > 0);
}

const numberOf = (cells: readonly Cell[] = []): number => cells[0]?.row ?? 0;

/** Notes are lone texts after a blank row. So are open rows, unless the rows above are plainly unlike that. */
function startOfNotes(rows: readonly (readonly Cell[])[], width: number): number {
  const lone = rows.findLastIndex(([cell, other]) => other || cell?.type !== "text") + 1;
  const start = rows.findIndex(
    (cells, at) => at >= Math.max(lone, 1) && numberOf(cells) > numberOf(rows[at - 1]) + 1,
  );
  if (start < 0) return rows.length;
  const table = rows.slice(0, start);
  const columns = new Set(rows.slice(start).map(([note]) => note?.column));
  const isUnlike =
    (width > 2 && table.every(({ length }) => length > 1)) ||
    !table.flat().some((cell) => columns.has(cell.column) && isWord(cell));
  return isUnlike ? start : rows.length;
}

const isWord = ({ type, value }: Cell): boolean => type === "text" && !TOTAL.test(value);

/** It is labelled as a total, and a formula adds up its own column. */
function isSubtotal(cells: readonly Cell[]): boolean {
  const sumsItsColumn = ({ formula }: Cell): boolean => {
    const [, from, to] = SUM.exec(formula?.text ?? "") ?? [];
    return formula !== undefined && from === to && from === lettersOf(formula.origin.column);
  };
  return (
    cells.some(sumsItsColumn) &&
    cells.some(({ type, value }) => type === "text" && TOTAL.test(value))
  );
}
