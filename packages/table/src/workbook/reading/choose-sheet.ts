import { quote, quoteAll, TableError, unlessRefused } from "../../base/findings.ts";
import { folded, hasColumn } from "../../base/headings.ts";
import type { DecimalMark } from "../../base/options.ts";
import { columnsToFill, gapsIn } from "../../sheet/gaps.ts";
import type { Place } from "../parts/address.ts";
import { type Book, refusingDamage, type SheetEntry } from "../parts/book.ts";
import { SheetTable } from "./sheet-table.ts";

/** What the table is wanted for. */
export interface Purpose {
  /** Its gaps are to be filled. */
  readonly gaps?: boolean;
  /** The columns to fill, where they are known. */
  readonly outputs?: readonly string[];
  /** Other columns that it should have. */
  readonly columns?: readonly string[];
}

/** A name wins over one in another letter case, and that over a number. */
export function sheetNamed({ sheets }: Book, asked: string): SheetEntry {
  const sheet =
    sheets.find(({ name }) => name === asked) ??
    sheets.find(({ name }) => folded(name) === folded(asked)) ??
    sheets[Number(asked) - 1];
  if (sheet?.path !== undefined) return sheet;
  const names = quoteAll(sheets.filter(({ path }) => path).map(({ name }) => name));
  const problem = sheet
    ? `sheet ${quote(sheet.name)} has no cells`
    : `there is no sheet ${quote(asked)}`;
  throw new TableError(`${problem}; the sheets are ${names}`);
}

/** The first of the visible sheets that suit the purpose best. Its warnings tell of any others. */
export function chooseSheet(book: Book, purpose: Purpose, mark: DecimalMark): SheetTable {
  const visible = book.worksheets.filter(({ isHidden }) => !isHidden);
  const failures = new Map<SheetEntry, TableError>();
  const rated: { table: SheetTable; merit: number }[] = [];
  for (const sheet of visible.length > 0 ? visible : book.worksheets) {
    try {
      const table = refusingDamage(() => new SheetTable(book, sheet, mark));
      if (visible.length === 1) return table;
      const merit = meritOf(table, purpose);
      rated.push({ table, merit });
      if (!purpose.gaps && merit === MERIT.withColumns) break;
    } catch (thrown) {
      if (!(thrown instanceof TableError)) throw thrown;
      failures.set(sheet, thrown);
    }
  }
  const [best, ...others] = rated.sort((a, b) => b.merit - a.merit);
  const [failure] = failures.values();
  if (!best || (failure && best.merit < MERIT.withColumns))
    throw failure ?? new TableError("the workbook has no sheet with cells");

  const { table, merit } = best;
  const took = `took sheet ${quote(table.sheet.name)}`;
  const rivals = others.filter((other) => other.merit === merit && merit > MERIT.withColumns);
  const position = (sheet: SheetEntry): number => book.sheets.indexOf(sheet);
  const notes = [...failures]
    .filter(([sheet]) => merit < MERIT.withAnswers || position(sheet) < position(table.sheet))
    .map(([{ name }, { message }]) => `${took}; ${quote(name)} cannot be read: ${message}`);
  if (rivals.length > 0)
    notes.push(
      `${took}, but there are gaps in ${quoteAll(rivals.map(({ table }) => table.sheet.name))} too`,
    );
  const alternatives = rivals.slice(0, 5).map(({ table: { sheet } }) => ({
    effect: `fill ${quote(sheet.name)}`,
    options: { sheet: sheet.name },
  }));
  table.warnings.unshift(...notes.map((message) => ({ message, alternatives })));
  return table;
}

const MERIT = {
  empty: 0,
  withCells: 1,
  withTable: 2,
  withColumns: 3,
  withHoles: 4,
  withAnswers: 5,
};

function meritOf(table: SheetTable, { gaps, outputs = [], columns = [] }: Purpose): number {
  const { grid } = table;
  if (!grid || grid.rows.length === 0)
    return table.texts.length > 0 ? MERIT.withCells : MERIT.empty;
  const wanted = [...outputs, ...columns];
  if (wanted.length === 0 && !looksLikeTable(table)) return MERIT.withCells;
  if (!wanted.every((name) => hasColumn(name, grid.names))) return MERIT.withTable;
  const open = gaps ? gapsToFill(table, outputs) : [];
  if (open.length === 0) return MERIT.withColumns;
  const isBegun = open.length < grid.rows.length * new Set(open.map(({ column }) => column)).size;
  const reachesEnd = open.some(({ row }) => row === grid.rows.at(-1)?.number);
  return isBegun && reachesEnd ? MERIT.withAnswers : MERIT.withHoles;
}

/** A cover sheet has a title, and perhaps some labels such as `Author:` with their values. */
function looksLikeTable({ names }: SheetTable): boolean {
  return names.filter(Boolean).length > 1 && !names.some((name) => name.endsWith(":"));
}

/** The gaps of the `outputs`, or else of the columns that have the look of being the answers. */
export function gapsToFill(table: SheetTable, outputs: readonly string[] = []): Place[] {
  const { grid } = table;
  if (!grid) return [];
  const all = grid.names.map((_, column) => gapsIn(grid, column, []));
  const names =
    outputs.length > 0
      ? outputs
      : (unlessRefused(() => columnsToFill(all, () => {})) ?? grid.names);
  return all
    .filter(({ name }) => hasColumn(name, names))
    .flatMap(({ name, at }) => {
      const column = table.names.indexOf(name);
      return grid.rows.filter((_, row) => at[row]).map(({ number }) => ({ row: number, column }));
    });
}
