// All the joins in turn, for the smaller puzzles that one of them poses.
import type { Expression } from "@pushvm/expression";
import { type Puzzle, rowsOf, sharing, solves } from "../bank/puzzle.ts";
import { isNumeric } from "../bank/toolkit.ts";
import type { Work } from "../meter.ts";
import { numbers } from "../numbers/index.ts";
import type { Join } from "../task.ts";
import { joinText } from "../text/index.ts";
import { affix } from "./affix.ts";
import { branch } from "./branch/index.ts";
import { filter } from "./filter.ts";
import { lookUp } from "./look-up.ts";
import { map } from "./map.ts";
import { bestOf, onSample, type Solve, type Step } from "./step.ts";
import { tally } from "./tally.ts";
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

function exactly(join: Join): Step {
  return onSample(
    function* (puzzle) {
      return (yield* join(puzzle)).filter((expression) => solves(expression, puzzle));
    },
    60,
    Number.POSITIVE_INFINITY,
  );
}

/** A short answer is found at once, if there is one. */
const glance: Step = (puzzle, solve) => lookUpOnSample(sharing(puzzle, 0.3), solve);

const isSequence = ({ goal, language }: Puzzle): boolean => language.sequences.has(goal.stack);
const isText = ({ goal }: Puzzle): boolean => typeof goal.values[0] === "string";
const always = (): boolean => true;

type Turn = readonly [Step, (puzzle: Puzzle) => boolean];

const TURNS: readonly Turn[] = [
  [glance, always],
  [unwrap, (puzzle) => isSequence(puzzle) || isNumeric(puzzle.goal.stack)],
  [exactly(joinText), (puzzle) => isSequence(puzzle) && isText(puzzle)],
  [affix, isSequence],
  [mapOnSample, isSequence],
  [filterOnSample, isSequence],
  [tally, ({ depth }) => depth === 0],
  [branchOnSample, always],
  [unwrap, (puzzle) => !isSequence(puzzle) && !isNumeric(puzzle.goal.stack)],
  [exactly(numbers), ({ goal }) => isNumeric(goal.stack)],
  [lookUpOnSample, always],
];
const UNBRANCHED = TURNS.filter(([step]) => step !== branchOnSample);

function inTurn(turns: readonly Turn[], puzzle: Puzzle): Work<Expression[]> {
  const next: Solve = (rest) => inTurn(turns, rest);
  const steps = rowsOf(puzzle) === 0 ? [] : turns.filter(([, applies]) => applies(puzzle));
  return bestOf(
    steps.map(
      ([step]) =>
        (part) =>
          step(part, next),
    ),
    puzzle,
  );
}

export const solve: Solve = (puzzle) => inTurn(TURNS, puzzle);
