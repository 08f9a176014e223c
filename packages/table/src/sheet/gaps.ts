import { Cells } from "../base/cells.ts";
import { type Alternative, quote, quoteAll, TableError, type Warn } from "../base/findings.ts";
import { type Grid, isBlank, isClosed, isMissing } from "../base/grid.ts";
import type { ColumnType } from "../columns/column-type.ts";
import { presentIfTyped } from "../columns/presence.ts";

/** Columns that people leave empty for good. */
const FOR_NOTES = /^(?:notes?|comments?|remarks?|memo)$/i;

/** How many of a column's cells are empty, and how many are `NA` or its kin. */
interface Absences {
  readonly blank: number;
  readonly marked: number;
}

/** The rows of a long table that its grid leaves out. */
export interface Omitted {
  readonly rows: number;
  readonly columns: readonly Absences[];
}

/** The cells of a column that hold nothing. */
interface Gaps {
  readonly name: string;
  /** For each row of the grid. */
  readonly at: readonly boolean[];
  /** These two count the omitted rows as well. */
  readonly count: number;
  readonly filled: number;
}

/** `NA` and its kin are gaps unless the column is text. */
export function gapsIn(
  grid: Grid,
  column: number,
  types: readonly ColumnType[],
  omitted: Omitted = { rows: 0, columns: [] },
): Gaps {
  const cells = new Cells(grid, column);
  const isTyped = cells.texts.every(isMissing) || presentIfTyped(cells, types, true, () => {});
  const at = cells.texts.map(
    (text, row) =>
      cells.json?.[row] === null || (isTyped ? isMissing(text) && !isClosed(text) : isBlank(text)),
  );
  const { blank = 0, marked = 0 } = omitted.columns[column] ?? {};
  const count = at.filter(Boolean).length + blank + (isTyped ? marked : 0);
  return { name: cells.name, at, count, filled: at.length + omitted.rows - count };
}

/** The names of the columns to fill, among the `candidates`. */
export function columnsToFill(candidates: readonly Gaps[], warn: Warn): string[] {
  const gapped = candidates.filter(({ count }) => count > 0);
  const marked = gapped.filter(({ name }) => /^output/i.test(name));
  if (marked.length > 0) return marked.map(({ name }) => name);
  if (!gapped[0]) throw new TableError("no cell is empty, so there is nothing to fill");

  const begun = gapped.filter(({ filled }) => filled > 0).sort((a, b) => b.count - a.count);
  const empty = gapped.findLast(({ name, filled }) => filled === 0 && !FOR_NOTES.test(name));
  const [first, second] = begun;
  if (!first) return [(empty ?? gapped[0]).name];
  // Results stand to the right of what they are made from.
  const isResult = empty && candidates.indexOf(empty) > candidates.indexOf(first);
  if (isResult && !isBeingTyped(first)) throw noAnswers([empty.name], fillEach(begun));

  const names = quoteAll(begun.map(({ name }) => name));
  if (second && (first.count < 2 * second.count || first.filled < 2))
    throw new TableError(`several columns have empty cells: ${names}`, fillEach(begun));
  if (second)
    warn(
      `of the columns with empty cells (${names}), ${quote(first.name)} has the most, and is filled`,
    );
  if (isResult)
    warn(
      `${quote(first.name)} is filled; for the empty column ${quote(empty.name)}, type its first few answers`,
    );
  return [first.name];
}

/** Answers leave most of their column open, or its end. An input only has a hole here and there. */
function isBeingTyped({ at, count, filled }: Gaps): boolean {
  return count >= filled || (count > 1 && at.indexOf(true) > at.lastIndexOf(false));
}

function fillEach(columns: readonly Gaps[]): Alternative[] {
  return columns
    .slice(0, 5)
    .map(({ name }) => ({ effect: `fill ${quote(name)}`, options: { outputs: [name] } }));
}

export function noAnswers(names: readonly string[], others?: readonly Alternative[]): TableError {
  return new TableError(`no row has an answer in ${quoteAll(names)}; type the first few`, others);
}
