import { Cells } from "../base/cells.ts";
import { quote, quoteAll, TableError, type Warn } from "../base/findings.ts";
import { type Grid, isBlank, isMissing } from "../base/grid.ts";
import type { ColumnType } from "../columns/column-type.ts";
import { presentIfTyped } from "../columns/presence.ts";

/** Which of a column's cells hold nothing. `NA` and its kin count unless the column is text. */
export function gapsIn(grid: Grid, column: number, types: readonly ColumnType[]): boolean[] {
  const cells = new Cells(grid, column);
  const isTyped = cells.texts.every(isMissing) || presentIfTyped(cells, types, true, () => {});
  return cells.texts.map(
    (text, at) => cells.json?.[at] === null || (isTyped ? isMissing(text) : isBlank(text)),
  );
}

export function countOf(gaps: readonly boolean[]): number {
  return gaps.filter(Boolean).length;
}

/** The names of the columns to fill, among `candidates`, each of which comes with its gaps. */
export function columnsToFill(
  candidates: ReadonlyMap<string, readonly boolean[]>,
  warn: Warn,
): string[] {
  const gapped = [...candidates]
    .map(([name, gaps]) => ({ name, gaps: countOf(gaps), filled: gaps.length - countOf(gaps) }))
    .filter(({ gaps }) => gaps > 0)
    .sort((a, b) => b.gaps - a.gaps);
  const begun = gapped.filter(({ filled }) => filled > 0);
  const marked = gapped.filter(({ name }) => /^output/i.test(name));
  const [first, second] = begun;
  if (marked.length > 0)
    return [...candidates.keys()].filter((name) => marked.some((each) => each.name === name));
  if (!gapped[0]) throw new TableError("no cell is empty, so there is nothing to fill");
  if (!first) return [gapped[0].name];

  const names = quoteAll(begun.map(({ name }) => name));
  if (second && (first.gaps < 2 * second.gaps || first.filled < 2)) {
    throw new TableError(
      `several columns have empty cells: ${names}`,
      begun
        .slice(0, 5)
        .map(({ name }) => ({ effect: `fill ${quote(name)}`, options: { outputs: [name] } })),
    );
  }
  if (second)
    warn(
      `of the columns with empty cells (${names}), ${quote(first.name)} has the most, and is filled`,
    );
  return [first.name];
}
