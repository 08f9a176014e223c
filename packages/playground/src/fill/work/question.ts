import type { FillOptions } from "@pushvm/evolve";
import { type Answers, filledColumn } from "../sheet/answers.ts";
import { isEmpty, placeholderRows, type Sheet, type Target, targetAt } from "../sheet/sheet.ts";
import { type Book, optionsOf } from "./book.ts";
import type { Tables } from "./library.ts";

/** All that decides what is learned of one column. */
export interface Question {
  readonly column: number;
  readonly names: readonly string[];
  /** The sheet as its rule is to see it. */
  readonly columns: readonly (readonly string[] | undefined)[];
  readonly placeholders: readonly number[];
  readonly options: FillOptions;
}

/**
 * The columns that were filled before this one are inputs like any other. Those that come after it
 * are blank, so that an answer typed there does not disturb it.
 */
export function questionOf(
  book: Book,
  sheet: Sheet,
  target: Target,
  earlier: readonly Answers[],
  tables: Tables,
): Question {
  const { names, rowNumbers, leftOut, choices } = sheet;
  const placeholders = placeholderRows(sheet, target).filter((row) => !leftOut.has(row));
  const ignored = new Set([...leftOut, ...placeholders]);
  const without = (cells: readonly string[], rows: ReadonlySet<number>): readonly string[] =>
    rows.size > 0 ? cells.map((cell, row) => (rows.has(row) ? "" : cell)) : cells;
  const columns = sheet.columns.map((cells, column) => {
    if (column === target.column) return without(cells, ignored);
    const answers = earlier.find((each) => each.column === column);
    if (answers || !targetAt(sheet, column))
      return without(filledColumn(sheet, column, answers), leftOut);
    return column < book.table.names.length ? cells.map(() => "") : undefined;
  });
  const types = Object.entries(choices.types ?? {}).filter(([name]) => names.includes(name));
  const options = {
    ...optionsOf(book),
    ...choices,
    ...tables,
    types: Object.fromEntries(types),
    outputs: [names[target.column] as string],
    rule: target.rule,
    exceptions: target.exceptions,
    ignore: [...ignored].map((row) => rowNumbers[row] as number),
  };
  return { column: target.column, names, columns, placeholders, options };
}

/** How a question stands to the one before it. */
export function changeFrom(before: Question, now: Question): "none" | "more answers" | "other" {
  const framing = ({ names, columns, options }: Question): string =>
    JSON.stringify([
      names.flatMap((name, at) => (columns[at] ? [name, columns[at].length] : [])),
      options,
    ]);
  if (framing(before) !== framing(now)) return "other";
  let change: "none" | "more answers" = "none";
  for (const [column, cells = []] of now.columns.entries()) {
    const old = before.columns[column] ?? [];
    for (let row = 0; row < cells.length && old !== cells; row++) {
      if (cells[row] === old[row]) continue;
      if (column !== now.column || !isEmpty(old[row])) return "other";
      change = "more answers";
    }
  }
  return change;
}
