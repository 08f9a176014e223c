// Where no rule fits all rows, a few may hold a typing error or be of another kind.
import type { Expression } from "@pushvm/expression";
import { columnOf, narrowed } from "../../bank/puzzle.ts";
import type { Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { meetsRow } from "../../data/values.ts";
import { search } from "./search.ts";
import type { Vocabulary } from "./terms/vocabulary.ts";

const PAIRS = 3;

/** For a few pairs of rows, the rule of theirs that fits the most rows. */
export function* nearestRules(task: Task, vocabulary: Vocabulary): Work<Expression[]> {
  const { goal, meter } = task;
  const count = goal.values.length;
  const nearest: Expression[] = [];
  for (let pair = 0; pair < PAIRS && count > 2 && !meter.isSpent; pair++) {
    const rows = narrowed(task, [(2 * pair) % count, (2 * pair + 1) % count]);
    const rules = yield* search({ ...rows, meter: meter.part(1 / (PAIRS - pair)) }, vocabulary);
    const [best] = rules
      .map(({ expression }) => ({
        expression,
        fitted: columnOf(expression, task).filter((value, row) => meetsRow(goal, row, value))
          .length,
      }))
      .sort((a, b) => b.fitted - a.fitted);
    if (best) nearest.push(best.expression);
  }
  return nearest;
}
