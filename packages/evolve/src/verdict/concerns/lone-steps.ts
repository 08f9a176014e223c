// A step that one typed row alone calls for may be right on that row by accident, as any cap is.
import { isSameAnswer } from "../terms/answers.ts";
import { editsOf, withoutAStep } from "../terms/edits.ts";
import { type Concern, indicesWhere, type Proposal } from "./concern.ts";

const WEIGHT = 1;
const MOST_STEPS = 64;
/** Each step is tried on every typed row, so long tables go without. */
const MOST_ROWS = 30;

/** The open rows that need such a step. `typed` and `ours` are the rule's values on both sorts of row. */
export function loneSteps(
  { chosen, rows, open, valuesOf }: Proposal,
  typed: readonly unknown[],
  ours: readonly unknown[],
): Concern[] {
  if (rows.length > MOST_ROWS) return [];
  const changed = (theirs: readonly unknown[], own: readonly unknown[]): number[] =>
    indicesWhere(theirs, (value, at) => !isSameAnswer(value, own[at]));
  return [...editsOf(chosen, withoutAStep)]
    .slice(0, MOST_STEPS)
    .filter((lesser) => changed(valuesOf(lesser, rows), typed).length === 1)
    .map((lesser) => ({
      weight: WEIGHT,
      rows: changed(valuesOf(lesser, open), ours),
      explain: () => "the rule takes a step that only one typed row calls for",
    }));
}
