// A sheet is its file's cells and then the user's edits. What a rule fills in is never part of it,
// so no rule can change a typed cell. Rows and columns are indices; only `rowNumbers` are shown.
import { folded } from "@pushvm/table";
import type { Choices } from "../../rules/choices.ts";

/** A table in a kept file. */
export interface Source {
  /** The file's key in the store. */
  readonly file: string;
  readonly name: string;
  /** Of a workbook. Default: the one with gaps. */
  readonly worksheet?: string;
  readonly isPasted?: boolean;
  /** Default: guessed from the first row. */
  readonly hasHeadings?: boolean;
}

export interface Cells {
  readonly names: readonly string[];
  readonly columns: readonly (readonly string[])[];
  /** As a spreadsheet shows them. */
  readonly rowNumbers: readonly number[];
}

export const NO_CELLS: Cells = { names: [], columns: [], rowNumbers: [] };

/** A column that a rule fills. */
export interface Target {
  readonly column: number;
  /** The user's own formula, in place of a search. */
  readonly rule?: string;
  /** How many typed answers the rule may miss. */
  readonly exceptions?: number;
  /** `N/A` and its kin are answers like any other. */
  readonly takesPlaceholders?: boolean;
}

export interface Sheet extends Cells {
  /** Each may read the ones before it. */
  readonly targets: readonly Target[];
  /** Columns that the user does not want filled. */
  readonly declined: readonly number[];
  readonly leftOut: ReadonlySet<number>;
  readonly choices: Choices;
  readonly lookups: readonly Source[];
}

export function isEmpty(cell: string | undefined): boolean {
  return !cell?.trim();
}

export function gapsIn(cells: readonly string[]): number {
  return cells.reduce((gaps, cell) => gaps + Number(isEmpty(cell)), 0);
}

export function isMostlyEmpty(cells: readonly string[]): boolean {
  return 2 * gapsIn(cells) >= cells.length;
}

/** A blank row has no gaps: it is no row of the table. */
function rowsInUse({ columns, rowNumbers }: Cells): number[] {
  return [...rowNumbers.keys()].filter((row) => columns.some((cells) => !isEmpty(cells[row])));
}

export function firstGap(cells: Cells, column: number): number {
  return rowsInUse(cells).find((row) => isEmpty(cells.columns[column]?.[row])) ?? 0;
}

export function sheetOf(cells: Cells): Sheet {
  const targets = likelyTargets(cells).map((column) => ({ column }));
  return { ...cells, targets, declined: [], leftOut: new Set(), choices: {}, lookups: [] };
}

/** Those with a few answers, or else the first with none, or else those with the most gaps. */
function likelyTargets(cells: Cells): number[] {
  const rows = rowsInUse(cells);
  const gaps = cells.columns.map((column) => gapsIn(rows.map((row) => column[row] ?? "")));
  const most = Math.max(0, ...gaps.filter((count) => count < rows.length));
  const blank = gaps.indexOf(rows.length);
  if (blank >= 0 && 2 * most < rows.length) return [blank];
  return most > 0 ? [...gaps.keys()].filter((column) => gaps[column] === most) : [];
}

export function targetAt({ targets }: Sheet, column: number): Target | undefined {
  return targets.find((target) => target.column === column);
}

const PLACEHOLDER = /^\s*(?:#?N\/A|\?+|[-–—]+)\s*$/i;
/** Among text, these may be meant: NA is also Namibia. */
const PLACEHOLDER_AMONG_NUMBERS = /^\s*(?:NA|NaN|null)\s*$/i;

/** The rows in which the user wrote that there is no answer. */
export function placeholderRows(sheet: Sheet, { column, takesPlaceholders }: Target): number[] {
  const cells = sheet.columns[column] ?? [];
  if (takesPlaceholders) return [];
  const patterns = [PLACEHOLDER, PLACEHOLDER_AMONG_NUMBERS];
  const isNumeric = cells.every(
    (cell) => isEmpty(cell) || /\d/.test(cell) || patterns.some((each) => each.test(cell)),
  );
  return cells.flatMap((cell, row) =>
    PLACEHOLDER.test(cell) || (isNumeric && PLACEHOLDER_AMONG_NUMBERS.test(cell)) ? row : [],
  );
}

/** What a formula calls a table that it looks values up in. */
export function tableName({ name }: Source): string {
  return name.replace(/\.\w+$/, "");
}

export function hasHeading({ names }: Sheet, name: string, except?: number): boolean {
  return names.some((each, at) => at !== except && folded(each) === folded(name));
}
