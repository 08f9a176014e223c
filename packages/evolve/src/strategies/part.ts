// All the joins in turn, for the smaller puzzles that one of them poses.

import { type Expression, substitute, variable } from "@pushvm/expression";
import { type Puzzle, puzzleOf, rowsOf, solves } from "../bank/puzzle.ts";
import { type Attempt, bestOf, onSample, type Solve, type Step } from "../bank/step.ts";
import { isNumeric } from "../data/dataset.ts";
import type { Work } from "../data/meter.ts";
import type { Solver, Task } from "../data/task.ts";
import { branch } from "../decisions/index.ts";
import { affix } from "./affix.ts";
import { lookUp } from "./enumeration/index.ts";
import { filter } from "./filter.ts";
import { numbers } from "./formula/index.ts";
import { map } from "./map/index.ts";
import { slice } from "./slice.ts";
import { tally } from "./tally/index.ts";
import { joinText } from "./text/index.ts";
import { unwrap } from "./unwrap.ts";

/** A truth value says little, so more rows are needed to tell tests apart. */
export const lookUpOnSample: Step = (puzzle, solve) =>
  onSample(
    lookUp,
    puzzle.goal.stack === "BOOLEAN" ? 32 : 16,
    puzzle.depth > 0 ? 2000 : 160,
  )(puzzle, solve);

export const mapOnSample: Step = onSample(map, 100, 2500);
export const filterOnSample: Step = onSample(filter, 40, 400);
export const branchOnSample: Step = (puzzle) =>
  onSample(branch, 200, Number.POSITIVE_INFINITY)(puzzle, (rest) => inTurn(UNBRANCHED, rest));

function exactly(join: (task: Task) => Work<readonly Expression[]>): Step {
  return onSample(
    function* (puzzle) {
      return (yield* join(puzzle)).filter((expression) => solves(expression, puzzle));
    },
    60,
    Number.POSITIVE_INFINITY,
  );
}

const isSequence = ({ goal, language }: Puzzle): boolean => language.sequences.has(goal.stack);
const isText = (puzzle: Puzzle): boolean =>
  isSequence(puzzle) && typeof puzzle.goal.values[0] === "string";
const isNumber = ({ goal }: Puzzle): boolean => isNumeric(goal.stack);

interface Turn {
  readonly step: Step;
  /** Of the work that is left. A step that only starts when the rows show its shape gets most. */
  readonly share: number;
  readonly when?: (puzzle: Puzzle) => boolean;
}

const TURNS: readonly Turn[] = [
  { step: lookUpOnSample, share: 0.06 },
  { step: affix, share: 0.8, when: isSequence },
  { step: exactly(joinText), share: 0.3, when: isText },
  { step: unwrap, share: 0.9, when: (puzzle) => isSequence(puzzle) || isNumber(puzzle) },
  { step: branchOnSample, share: 0.5, when: isText },
  { step: mapOnSample, share: 0.85, when: isSequence },
  { step: tally, share: 0.5 },
  { step: branchOnSample, share: 0.4, when: (puzzle) => !isText(puzzle) },

  { step: slice, share: 0.5, when: isSequence },
  { step: filterOnSample, share: 0.5, when: isSequence },
  { step: unwrap, share: 0.5, when: (puzzle) => !isSequence(puzzle) && !isNumber(puzzle) },
  { step: exactly(numbers), share: 0.25, when: isNumber },
  { step: lookUpOnSample, share: 1 },
];
const UNBRANCHED = TURNS.filter(({ step }) => step !== branchOnSample);

function inTurn(turns: readonly Turn[], puzzle: Puzzle): Work<Expression[]> {
  const next: Solve = (rest) => inTurn(turns, rest);
  const due = rowsOf(puzzle) === 0 ? [] : turns.filter(({ when }) => when?.(puzzle) ?? true);
  const attempts = due.map(
    ({ step }): Attempt =>
      (part) =>
        step(part, next),
  );
  return bestOf(
    attempts,
    puzzle,
    due.map(({ share }) => share),
  );
}

/** The inputs may be any expressions: each is read as one name, and put back afterwards. */
export const solvePart: Solver = function* (task) {
  const meanings = new Map<string, Expression>();
  const inputs = task.inputs.map((input, at) => {
    const { expression } = input;
    if (expression.kind === "variable") return input;
    meanings.set(`part${at}`, expression);
    return { ...input, expression: variable(expression.stack, `part${at}`) };
  });
  const found = yield* inTurn(TURNS, puzzleOf({ ...task, inputs }));
  return meanings.size > 0 ? found.map((each) => substitute(each, meanings)) : found;
};
