// How a formula points at cells: by a table's headings, or by letters and numbers.
import { ExportError } from "../common/export-error.ts";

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
  readonly place: string;
  lookupColumn(table: string, heading: string): string;
  /** Whether a column's cells are known to be real dates. */
  isDate(heading: string): boolean;
  /** The number format by which a column's numbers reach the rule as text. */
  shownAs(heading: string): string | undefined;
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
  const place = `ROW()-ROW([[#Headers],[${escaped(anchor)}]])`;
  return {
    cell,
    above,
    column,
    soFar: (heading) => `INDEX(${column(heading)},1):${cell(heading)}`,
    before: (heading) => `[[#Headers],[${escaped(heading)}]]:${above(heading)}`,
    place,
    lookupColumn: (table, heading) =>
      table.replace(/[^\p{L}\p{N}_]/gu, "_").replace(/^(?=\d)/, "_") + column(heading),
    isDate: () => false,
    shownAs: () => undefined,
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
  return {
    cell: (heading) => letters(heading) + THIS_ROW,
    above: (heading) => letters(heading) + ROW_ABOVE,
    column,
    soFar: (heading) => `${letters(heading)}$${sheet.firstRow}:${letters(heading)}${THIS_ROW}`,
    before: (heading) =>
      `${letters(heading)}$${sheet.firstRow - 1}:${letters(heading)}${ROW_ABOVE}`,
    place: `ROW()-ROW($A$${sheet.firstRow})+1`,
    lookupColumn(table, heading) {
      const range = own(tables, table) ?? missing(`the table ${JSON.stringify(table)}`);
      return `'${range.sheet.replaceAll("'", "''")}'!${column(heading, range)}`;
    },
    isDate: (heading) => sheet.dates?.includes(heading) ?? false,
    shownAs: (heading) => own(sheet.shown, heading),
  };
}
