import { readAmount } from "../columns/amounts.ts";
import { lettersOf } from "./parts/address.ts";
import { GENERAL } from "./parts/number-format.ts";
import type { SheetTable } from "./reading/sheet-table.ts";
import { changesIn } from "./writing/changes.ts";
import { CellMaker } from "./writing/new-cells.ts";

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
  /** The headings with cells that hold a number as text. */
  readonly numerals: readonly string[];
}

export function rangeOf(table: SheetTable, edited: string): SheetRange {
  const { cells, names, height } = changesIn(edited, table);
  const maker = new CellMaker(table);
  const columns = [...names]
    .filter(([, name]) => name !== "")
    .map(([column, name]) => {
      const values = table.valuesIn(column);
      const change = cells.find((cell) => cell.column === column && cell.row > table.headerRow);
      const first = values[0] ?? (change && maker.make(change));
      const { kind, pattern } = first?.type === "number" ? table.book.formatOf(first) : GENERAL;
      return {
        name,
        letters: lettersOf(column),
        pattern,
        isDate: kind === "date" || first?.type === "date",
        isShown: kind === "code" && table.kindOf(column) === "code",
        hasNumerals: values.some(({ type, value }) => type === "text" && readAmount(value)),
      };
    });
  const shown = columns.filter(({ isShown }) => isShown);
  return {
    columns: Object.fromEntries(columns.map(({ name, letters }) => [name, letters])),
    firstRow: table.headerRow + 1,
    lastRow: height > table.texts.length ? height : table.lastRow,
    dates: columns.filter(({ isDate }) => isDate).map(({ name }) => name),
    shown: Object.fromEntries(shown.map(({ name, pattern }) => [name, pattern])),
    numerals: columns.filter(({ hasNumerals }) => hasNumerals).map(({ name }) => name),
  };
}
