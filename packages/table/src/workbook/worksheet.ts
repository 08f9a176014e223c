import type { Finding, Warn } from "../base/findings.ts";
import type { TableOptions } from "../base/options.ts";
import { lettersOf } from "./parts/address.ts";
import { refusingDamage } from "./parts/book.ts";
import { csvOf } from "./reading/cell-text.ts";
import type { SheetTable } from "./reading/sheet-table.ts";
import { allowedOf, changesIn } from "./writing/changes.ts";
import { guardedCsv } from "./writing/guarded-csv.ts";
import { CellMaker } from "./writing/new-cells.ts";
import type { CellFormula } from "./writing/sheet-edits.ts";
import { withCells } from "./writing/write-book.ts";

/** Where a table stands in its sheet, for formulas that refer to it. */
export interface SheetRange {
  /** The letters of each heading's column. */
  readonly columns: Readonly<Record<string, string>>;
  /** Under the header, and without a closing total. */
  readonly firstRow: number;
  readonly lastRow: number;
  /** The headings of the cells that hold dates as numbers, while the table has them as ISO text. */
  readonly dates: readonly string[];
  /** The number formats of the codes that the table has as they are shown, such as `00501`. */
  readonly shown: Readonly<Record<string, string>>;
}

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
      collecting((warn) => {
        const changes = changesIn(edited, table);
        const maker = new CellMaker(table);
        const cells = allowedOf(changes, table, warn).map((change) => {
          const { row, column } = change;
          const heading = row > table.headerRow && changes.names.get(column);
          const formula = heading ? formulaOf?.(heading, row) : undefined;
          return formula ? { formula, ...maker.make(change) } : maker.make(change);
        });
        return { bytes: withCells(table.book, table.sheet, cells, warn) };
      }),
    toCsv: (edited = text) => collecting((warn) => ({ text: guardedCsv(table, edited, warn) })),
  };
}

function collecting<Result>(make: (warn: Warn) => Result): Result & { warnings: Finding[] } {
  const warnings: Finding[] = [];
  const warn: Warn = (message) => warnings.push({ message, alternatives: [] });
  return { ...refusingDamage(() => make(warn)), warnings };
}

function rangeOf(table: SheetTable, edited: string): SheetRange {
  const { cells, names, height } = changesIn(edited, table);
  const maker = new CellMaker(table);
  const named = [...names].filter(([, name]) => name !== "");
  const formats = named.map(([column, name]) => {
    const change = cells.find((cell) => cell.column === column && cell.row > table.headerRow);
    const first = table.valuesIn(column)[0] ?? (change && maker.make(change));
    const isNumber = first?.type === "number";
    const { kind, pattern } = table.book.formatOf(isNumber ? first : { style: -1 });
    const isShown = kind === "code" && table.kindOf(column) === "code";
    return { name, pattern, isShown, isDate: kind === "date" || first?.type === "date" };
  });
  return {
    columns: Object.fromEntries(named.map(([column, name]) => [name, lettersOf(column)])),
    firstRow: table.headerRow + 1,
    lastRow: height > table.texts.length ? height : table.lastRow,
    dates: formats.filter(({ isDate }) => isDate).map(({ name }) => name),
    shown: Object.fromEntries(
      formats.filter(({ isShown }) => isShown).map(({ name, pattern }) => [name, pattern]),
    ),
  };
}
