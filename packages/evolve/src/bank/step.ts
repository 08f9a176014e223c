import type { Expression } from "@pushvm/expression";
import type { Work } from "../data/meter.ts";
import type { Solver, Strategy, Task } from "../data/task.ts";
import { meetsRow, sizeOf, upTo } from "../data/values.ts";
import { priceOf } from "../price/price.ts";
import {
  columnOf,
  isConvincing,
  narrowed,
  type Puzzle,
  puzzleOf,
  rowsOf,
  sharing,
  shortest,
} from "./puzzle.ts";

/** Gives expressions that meet a puzzle's goal on every row, the shortest first. */
export type Solve = (puzzle: Puzzle) => Work<Expression[]>;

/** A strategy on the bank. It may leave a smaller puzzle to all the others. */
export type Step = (puzzle: Puzzle, solve: Solver) => Work<Expression[]>;

/** One way to go about a puzzle, with the work that it is given. */
export type Attempt = (puzzle: Puzzle) => Work<Expression[]>;

/** Parts that each fit can add up to a mere spelling of the data, which is no rule. */
const SPARE_BITS = 32;

export function onBank(name: string, applies: Strategy["applies"], step: Step): Strategy {
  return {
    name,
    applies,
    *solve(task, solvePart) {
      const puzzle = puzzleOf(task);
      const found = yield* step(puzzle, solvePart);
      return found.filter((each) => priceOf(each, task) < puzzle.evidence + SPARE_BITS);
    },
  };
}

export function wantsSequence({ goal, language }: Task): boolean {
  return language.sequences.has(goal.stack);
}

/** Less work than this is not worth the setting up. */
const LEAST_WORK = 15_000;

/**
 * Tries each in turn until one convinces. `shares` are of the work that is left at each one's turn.
 * By default each gets more than an even share, since the first are the likelier.
 */
export function* bestOf(
  attempts: readonly Attempt[],
  puzzle: Puzzle,
  shares: readonly number[] = [],
): Work<Expression[]> {
  let found: Expression[] = [];
  for (const [index, attempt] of attempts.entries()) {
    if (isConvincing(found[0], puzzle) || puzzle.meter.left < LEAST_WORK) break;
    const share = shares[index] ?? 1.5 / (attempts.length - index + 0.5);
    found = shortest([...found, ...(yield* attempt(sharing(puzzle, share)))], puzzle);
  }
  return found;
}

const MIN_ROWS = 5;
const ROWS_ADDED = 4;

/** The first rows, up to a number of them or of their elements. */
function firstRows({ inputs, goal }: Puzzle, maxRows: number, maxElements: number): number[] {
  let [count, elements] = [0, 0];
  while (count < Math.min(maxRows, goal.values.length)) {
    elements += sizeOf(goal.values[count]);
    for (const { values } of inputs) elements += sizeOf(values[count]);
    if (elements > maxElements && count >= MIN_ROWS) break;
    count++;
  }
  return upTo(count);
}

/** A step that works on a few rows. Rows that its answer fails join them, and it starts again. */
export function onSample(step: Step, maxRows: number, maxElements: number): Step {
  return function* (puzzle, solve) {
    const rows = firstRows(puzzle, maxRows, maxElements);
    if (rows.length === rowsOf(puzzle)) return yield* step(puzzle, solve);
    while (puzzle.meter.left > LEAST_WORK) {
      const found = yield* step(narrowed(puzzle, rows), solve);
      const failures = found.map((expression) =>
        columnOf(expression, puzzle).flatMap((value, row) =>
          meetsRow(puzzle.goal, row, value) ? [] : [row],
        ),
      );
      const right = found.filter((_, index) => failures[index]?.length === 0);
      const fresh = failures.flatMap((failed) => failed.slice(-ROWS_ADDED));
      const added = [...new Set(fresh)].filter((row) => !rows.includes(row));
      if (right.length > 0 || added.length === 0) return right;
      rows.unshift(...added.slice(0, ROWS_ADDED));
    }
    return [];
  };
}
