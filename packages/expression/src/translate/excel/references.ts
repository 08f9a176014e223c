// How a formula points at cells: by a table's headings, or by letters and numbers.
import { ExportError } from "../common/export-error.ts";
import type { CellFacts } from "../common/forms.ts";

/** What is known of a column's cells, by which a formula is right or shorter. */
export interface ColumnFacts extends CellFacts {
  /** The number format by which they reach the rule as text. */
  readonly shownAs?: string;
  readonly isFull: boolean;
}

export interface References {
  cell(heading: string): string;
  /** The cell in the row above. */
  above(heading: string): string;
  column(heading: string): string;
  /** The column from its first row to this one. */
  soFar(heading: string): string;
  /** The same, but from the heading to the row above. */
  before(heading: string): string;
  /** This row's number, from 1. */
  place(): string;
  rowCount(): string;
  lookupColumn(table: string, heading: string): string;
  /** Of the sheet's column, or a lookup table's. */
  factsOf(heading: string, table?: string): ColumnFacts;
}

/** `anchor` is any heading of the table. */
export function structuredReferences(anchor: string): References {
  const escaped = (heading: string): string => heading.replace(/['[\]#@]/g, "'$&");
  const isWord = (heading: string): boolean => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(heading);
  const cell = (heading: string): string =>
    isWord(heading) ? `[@${heading}]` : `[@[${escaped(heading)}]]`;
  const column = (heading: string): string =>
    /^[\p{L}\p{N}_ ]+$/u.test(heading) ? `[${heading}]` : `[[${escaped(heading)}]]`;
  const above = (heading: string): string => `OFFSET(${cell(heading)},-1,0)`;
  return {
    cell,
    above,
    column,
    soFar: (heading) => `INDEX(${column(heading)},1):${cell(heading)}`,
    before: (heading) => `[[#Headers],[${escaped(heading)}]]:${above(heading)}`,
    place: () => `ROW()-ROW([[#Headers],[${escaped(anchor)}]])`,
    rowCount: () => `ROWS(${column(anchor)})`,
    lookupColumn: (table, heading) =>
      table.replace(/[^\p{L}\p{N}_]/gu, "_").replace(/^(?=\d)/, "_") + column(heading),
    factsOf: () => ({ isDate: false, isPlain: false, hasNoDigits: false, isFull: false }),
  };
}

/** Where a table's cells lie in a worksheet. */
export interface CellRange {
  /** Each column's letters, by its heading. */
  readonly columns: Readonly<Record<string, string>>;
  readonly firstRow: number;
  readonly lastRow: number;
  /** The headings of the columns that hold real dates, which a rule knows as ISO text. */
  readonly dates?: readonly string[];
  /** The number format of each column whose numbers a rule knows as their formatted text. */
  readonly shown?: Readonly<Record<string, string>>;
  /** Those of short text with only single spaces inside it, no `*`, `?` or `~`, and each text in one letter case. */
  readonly plain?: readonly string[];
  /** Those of text without digits. */
  readonly digitless?: readonly string[];
  /** Those with a cell of one type in every row. */
  readonly full?: readonly string[];
  /** A rule passes over such rows, and a formula cannot. */
  readonly hasBlankRows?: boolean;
  readonly hasSubtotals?: boolean;
}

/** They stand for the numbers of a formula's own row and of the one above. No constant holds them. */
export const THIS_ROW = "\u0001";
export const ROW_ABOVE = "\u0002";

export function cellReferences(
  sheet: CellRange,
  tables: Readonly<Record<string, CellRange & { readonly sheet: string }>>,
): References {
  const own = <Value>(record: Readonly<Record<string, Value>> = {}, key = ""): Value | undefined =>
    Object.hasOwn(record, key) ? record[key] : undefined;
  const missing = (what: string): never => {
    throw new ExportError(`A formula cannot reach ${what}, which is not in the workbook`);
  };
  const letters = (heading: string, { columns } = sheet): string =>
    own(columns, heading) ?? missing(`the column ${JSON.stringify(heading)}`);
  const column = (heading: string, range = sheet): string =>
    `$${letters(heading, range)}$${range.firstRow}:$${letters(heading, range)}$${range.lastRow}`;
  const unless =
    (hasOthers: boolean | undefined, others: string) =>
    (reference: string): string => {
      if (!hasOthers) return reference;
      throw new ExportError(`A formula cannot pass over the ${others} inside the table`);
    };
  const withoutTotals = unless(sheet.hasSubtotals, "subtotals");
  const unbroken = (reference: string): string =>
    unless(sheet.hasBlankRows, "blank rows")(withoutTotals(reference));
  return {
    cell: (heading) => letters(heading) + THIS_ROW,
    above: (heading) => unbroken(letters(heading) + ROW_ABOVE),
    column: (heading) => withoutTotals(column(heading)),
    soFar: (heading) =>
      withoutTotals(`${letters(heading)}$${sheet.firstRow}:${letters(heading)}${THIS_ROW}`),
    before: (heading) =>
      withoutTotals(`${letters(heading)}$${sheet.firstRow - 1}:${letters(heading)}${ROW_ABOVE}`),
    place: () => unbroken(`ROW()-ROW($A$${sheet.firstRow - 1})`),
    rowCount: () => unbroken(`ROWS($A$${sheet.firstRow}:$A$${sheet.lastRow})`),
    lookupColumn(table, heading) {
      const range = own(tables, table) ?? missing(`the table ${JSON.stringify(table)}`);
      return `'${range.sheet.replaceAll("'", "''")}'!${column(heading, range)}`;
    },
    factsOf(heading, table) {
      const range: Partial<CellRange> = table === undefined ? sheet : (own(tables, table) ?? {});
      const { dates = [], shown, plain = [], digitless = [], full = [] } = range;
      return {
        isDate: dates.includes(heading),
        shownAs: own(shown, heading),
        isPlain: plain.includes(heading),
        hasNoDigits: digitless.includes(heading),
        isFull: full.includes(heading),
      };
    },
  };
}
