import type { Finding, Warn } from "../base/findings.ts";
import type { TableOptions } from "../base/options.ts";
import { nameCells, type Place } from "./parts/address.ts";
import { refusingDamage } from "./parts/book.ts";
import { csvOf } from "./reading/cell-text.ts";
import type { SheetTable } from "./reading/sheet-table.ts";
import { rangeOf, type SheetRange } from "./sheet-range.ts";
import { allowedOf, changesIn } from "./writing/changes.ts";
import { guardedCsv } from "./writing/guarded-csv.ts";
import { CellMaker } from "./writing/new-cells.ts";
import type { CellFormula } from "./writing/sheet-edits.ts";
import { withCells } from "./writing/write-book.ts";

/** One sheet as a table. To change it, edit its `text`, keeping each row in its place. */
export interface Worksheet {
  readonly name: string;
  /** CSV, row for row. */
  readonly text: string;
  /** Those with which the text is to be read and filled. */
  readonly options: Pick<TableOptions, "decimal" | "kinds"> & { readonly unguarded: true };
  readonly warnings: readonly Finding[];
  rangeIn(edited?: string): SheetRange;
  /** The workbook with the cells that differ in `edited`. `formulaOf` may give one a formula. */
  write(
    edited: string,
    formulaOf?: (heading: string, row: number) => CellFormula | undefined,
  ): { readonly bytes: Uint8Array; readonly warnings: readonly Finding[] };
  /** The whole sheet with those cells, as CSV in which a spreadsheet finds no formula. */
  toCsv(edited?: string): { readonly text: string; readonly warnings: readonly Finding[] };
}

export function worksheetOf(table: SheetTable): Worksheet {
  const text = csvOf(table.texts);
  const kinds = table.names.flatMap((name, column) => {
    const kind = name && table.kindOf(column);
    return kind ? [[name, kind] as const] : [];
  });
  return {
    name: table.sheet.name,
    text,
    options: { decimal: table.mark, kinds: Object.fromEntries(kinds), unguarded: true },
    warnings: table.warnings,
    rangeIn: (edited = text) => rangeOf(table, edited),
    write: (edited, formulaOf) =>
      collecting((warn) => ({ bytes: written(table, edited, formulaOf, warn) })),
    toCsv: (edited = text) => collecting((warn) => ({ text: guardedCsv(table, edited, warn) })),
  };
}

function collecting<Result>(make: (warn: Warn) => Result): Result & { warnings: Finding[] } {
  const warnings: Finding[] = [];
  const warn: Warn = (message) => warnings.push({ message, alternatives: [] });
  return { ...refusingDamage(() => make(warn)), warnings };
}

function written(
  table: SheetTable,
  edited: string,
  formulaOf: Parameters<Worksheet["write"]>[1],
  warn: Warn,
): Uint8Array {
  const changes = changesIn(edited, table);
  const maker = new CellMaker(table);
  const plain: Place[] = [];
  const cells = allowedOf(changes, table, warn).map((change) => {
    const { row, column } = change;
    const heading = row > table.headerRow && changes.names.get(column);
    const formula = heading ? formulaOf?.(heading, row) : undefined;
    const isMerged = formula && table.names.some((_, column) => table.isCovered({ row, column }));
    if (isMerged) plain.push(change);
    return formula && !isMerged ? { formula, ...maker.make(change) } : maker.make(change);
  });
  if (plain.length > 0)
    warn(`wrote values in ${nameCells(plain)}, as a formula finds nothing under a merged cell`);
  return withCells(table.book, table.sheet, cells, warn);
}
