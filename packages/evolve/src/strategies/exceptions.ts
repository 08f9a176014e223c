// Most strategies must meet every row, so one wrong answer hides their rule. They are tried again here on
// a few parts of the table, of which one is likely to hold no wrong answer.
import type { Expression } from "@pushvm/expression";
import { columnOf, narrowed, puzzleOf } from "../bank/puzzle.ts";
import type { Strategy } from "../data/task.ts";
import { meetsRow, upTo } from "../data/values.ts";

/** Three rows can outvote a fourth. */
const FEWEST_ROWS = 4;
const PARTS = 4;
/** Of a long table, a part has this many rows: more often hold a wrong one, and fewer fit by chance. */
const PART_ROWS = 10;
const MOST_MISSED = 1 / 3;
const MOST_TAKEN = 3;

/** Every row is left out of some part. Those of a long table share no row. */
function partsOf(rows: number): number[][] {
  return upTo(PARTS).map((part) => {
    const isLong = rows > 2 * PART_ROWS;
    // The first rows of a sample have the rarest answers, and a wrong answer is often rare.
    return upTo(rows)
      .filter((row) => (row % PARTS === part) === isLong)
      .slice(-PART_ROWS);
  });
}

export function despiteExceptions(strategies: readonly Strategy[]): Strategy {
  return {
    name: "exceptions",
    applies: ({ inputs, goal }) =>
      goal.values.length >= FEWEST_ROWS &&
      [goal, ...inputs].every(({ values }) => !Array.isArray(values[0])),
    *solve(task, solvePart) {
      const { goal, meter } = task;
      const puzzle = puzzleOf(task);
      const isNear = (rule: Expression): boolean =>
        columnOf(rule, puzzle).filter((value, row) => !meetsRow(goal, row, value)).length <=
        MOST_MISSED * goal.values.length;
      const parts = partsOf(goal.values.length);
      const suited = strategies.filter((strategy) => strategy.applies(task));
      const rules: Expression[] = [];
      for (const [turn, strategy] of suited.entries()) {
        const own = meter.part(turn < suited.length - 1 ? 0.6 : 1);
        for (const [at, rows] of parts.entries()) {
          const part = { ...narrowed(puzzle, rows), meter: own.part(1 / (parts.length - at)) };
          const found = yield* strategy.solve(part, solvePart);
          rules.push(...found.slice(0, MOST_TAKEN).filter(isNear));
        }
        if (rules.length > 0) break;
      }
      return rules;
    },
  };
}
