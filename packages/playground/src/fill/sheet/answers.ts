import type { Finding } from "@pushvm/table";
import type { Rule, RuleFault } from "../../rules/rule.ts";
import { isEmpty, type Sheet } from "./sheet.ts";

/** What was learned of one column. */
export interface Answers {
  readonly column: number;
  /** Beside the library's three: no answer is typed yet, or the sheet or its rule cannot be read. */
  readonly status: "sure" | "unsure" | "none" | "waiting" | "refused";
  /** How many answers are typed. */
  readonly examples: number;
  /** The rule's text for each open cell, by row. */
  readonly values: ReadonlyMap<number, string>;
  /** The row whose answer would settle the most. */
  readonly ask?: number;
  /** Why it is not sure. */
  readonly doubts: readonly string[];
  readonly disputed: ReadonlySet<number>;
  /** What the rule gives in each row whose typed answer differs. */
  readonly exceptions: ReadonlyMap<number, string>;
  /** Rows whose typed cell says that there is no answer. */
  readonly placeholders: readonly number[];
  /** That of the rule, or else of one that fits all but the exceptions. */
  readonly formula?: string;
  readonly rule?: Rule;
  readonly ruleFault?: RuleFault;
  readonly problem?: Finding;
  readonly warnings: readonly Finding[];
}

/** A cell as the grid shows it. */
export interface Shown {
  readonly text: string;
  readonly mark: "typed" | "filled" | "disputed" | "asked" | "exception" | "left-out";
  /** For an exception. */
  readonly expected?: string;
}

export function shownAt(sheet: Sheet, row: number, column: number, answers?: Answers): Shown {
  const typed = sheet.columns[column]?.[row] ?? "";
  if (sheet.leftOut.has(row)) return { text: typed, mark: "left-out" };
  if (!isEmpty(typed)) {
    const expected = answers?.exceptions.get(row);
    return { text: typed, mark: expected === undefined ? "typed" : "exception", expected };
  }
  const value = answers?.values.get(row);
  if (row === answers?.ask) return { text: value ?? typed, mark: "asked" };
  if (value === undefined) return { text: typed, mark: "typed" };
  return { text: value, mark: answers?.disputed.has(row) ? "disputed" : "filled" };
}

/** The typed cells of a column, and the rule's between them. */
export function filledColumn(sheet: Sheet, column: number, answers?: Answers): readonly string[] {
  const cells = sheet.columns[column] ?? [];
  return answers ? cells.map((_, row) => shownAt(sheet, row, column, answers).text) : cells;
}
