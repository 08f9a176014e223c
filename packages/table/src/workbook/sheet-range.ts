import { isBlank } from "../base/grid.ts";
import { folded } from "../base/headings.ts";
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
  /** Those of text that a spreadsheet compares and splits as a rule does, with no precaution. */
  readonly plain: readonly string[];
  /** Those of text without digits. */
  readonly digitless: readonly string[];
  /** Those with a cell of one type in every row. */
  readonly full: readonly string[];
  readonly hasBlankRows: boolean;
  readonly hasSubtotals: boolean;
}

/** MATCH takes these for a pattern, and no longer text. */
const PLAIN = /^(?=.{1,255}$)[^\s*?~]+(?: [^\s*?~]+)*$/;

function arePlain(texts: readonly string[]): boolean {
  const distinct = [...new Set(texts)];
  const areApart = new Set(distinct.map(folded)).size === distinct.length;
  return areApart && distinct.every((text) => PLAIN.test(text));
}

export function rangeOf(table: SheetTable, edited: string): SheetRange {
  const { cells, names, height } = changesIn(edited, table);
  const maker = new CellMaker(table);
  const firstRow = table.headerRow + 1;
  const lastRow = height > table.texts.length ? height : table.lastRow;
  const columns = [...names]
    .filter(([, name]) => name !== "")
    .map(([column, name]) => {
      const values = table.valuesIn(column);
      const change = cells.find((cell) => cell.column === column && cell.row > table.headerRow);
      const first = values[0] ?? (change && maker.make(change));
      const { kind, pattern } = first?.type === "number" ? table.book.formatOf(first) : GENERAL;
      const inside = values.filter(({ row }) => row <= lastRow);
      const isUniform = first !== undefined && inside.every(({ type }) => type === first.type);
      // New cells have not been looked at.
      const isText = isUniform && first.type === "text" && !change;
      const texts = inside.map(({ value }) => value);
      return {
        name,
        letters: lettersOf(column),
        pattern,
        isDate: kind === "date" || first?.type === "date",
        isShown: kind === "code" && table.kindOf(column) === "code",
        hasNumerals: values.some(({ type, value }) => type === "text" && readAmount(value)),
        isPlain: isText && arePlain(texts),
        isDigitless: isText && !texts.some((text) => /\d/.test(text)),
        isFull: isUniform && inside.length === lastRow - firstRow + 1,
      };
    });
  const where = (fact: keyof (typeof columns)[number]): string[] =>
    columns.filter((column) => column[fact]).map(({ name }) => name);
  const shown = columns.filter(({ isShown }) => isShown);
  return {
    columns: Object.fromEntries(columns.map(({ name, letters }) => [name, letters])),
    firstRow,
    lastRow,
    dates: where("isDate"),
    shown: Object.fromEntries(shown.map(({ name, pattern }) => [name, pattern])),
    numerals: where("hasNumerals"),
    plain: where("isPlain"),
    digitless: where("isDigitless"),
    full: where("isFull"),
    hasBlankRows: table.texts.slice(firstRow - 1, lastRow).some((row) => row.every(isBlank)),
    hasSubtotals: [...table.asides].some((row) => row < lastRow),
  };
}
