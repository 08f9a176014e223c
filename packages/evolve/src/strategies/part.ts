// The strategies in turn, for the smaller tasks that one of them poses.
import { type Expression, freeVariables, substitute, variable } from "@pushvm/expression";
import { type Puzzle, puzzleOf, rowsOf, solves } from "../bank/puzzle.ts";
import { type Attempt, bestOf, onBank, onSample, wantsSequence } from "../bank/step.ts";
import { isNumeric } from "../data/dataset.ts";
import type { Work } from "../data/meter.ts";
import type { Solver, Strategy, Task } from "../data/task.ts";
import { affix } from "./affix.ts";
import { cases } from "./cases.ts";
import { enumeration } from "./enumeration/index.ts";
import { filter } from "./filter.ts";
import { formula } from "./formula/index.ts";
import { map } from "./map/index.ts";
import { slice } from "./slice.ts";
import { tally } from "./tally/index.ts";
import { text } from "./text/index.ts";
import { totals } from "./totals/index.ts";
import { unwrap } from "./unwrap.ts";

const EXACT_ROWS = 60;

/** A strategy without its partial answers. */
function exact({ name, applies, solve }: Strategy): Strategy {
  function* step(puzzle: Puzzle, solvePart: Solver): Work<Expression[]> {
    return (yield* solve(puzzle, solvePart)).filter((expression) => solves(expression, puzzle));
  }
  return onBank(name, applies, onSample(step, EXACT_ROWS, Infinity));
}

const wantsText = (task: Task): boolean =>
  wantsSequence(task) && typeof task.goal.values[0] === "string";
const wantsAmount = (task: Task): boolean => wantsSequence(task) || isNumeric(task.goal.stack);
const isOnNumbers = ({ goal, inputs }: Task): boolean =>
  goal.stack === "FLOAT" && inputs.every(({ expression }) => isNumeric(expression.stack));

interface Turn {
  readonly strategy: Strategy;
  /** Of the work that is left. One that only starts when the rows show its shape gets most. */
  readonly share: number;
  readonly when?: (task: Task) => boolean;
}

const TURNS: readonly Turn[] = [
  { strategy: enumeration, share: 0.06 },
  { strategy: exact(formula), share: 0.5, when: isOnNumbers },
  { strategy: affix, share: 0.8 },
  { strategy: exact(text), share: 0.3, when: wantsText },
  { strategy: unwrap, share: 0.9, when: wantsAmount },
  { strategy: cases, share: 0.5, when: wantsText },
  { strategy: map, share: 0.85 },
  { strategy: tally, share: 0.5 },
  { strategy: cases, share: 0.4, when: (task) => !wantsText(task) },
  { strategy: slice, share: 0.5 },
  { strategy: filter, share: 0.5 },
  { strategy: unwrap, share: 0.5, when: (task) => !wantsAmount(task) },
  { strategy: totals, share: 0.3 },
  { strategy: exact(formula), share: 0.25, when: (task) => !isOnNumbers(task) },
  { strategy: enumeration, share: 1 },
];

function inTurn(turns: readonly Turn[], puzzle: Puzzle): Work<Expression[]> {
  const due = turns.filter(
    ({ strategy, when }) =>
      rowsOf(puzzle) > 0 && strategy.applies(puzzle) && (when?.(puzzle) ?? true),
  );
  const attempts = due.map(({ strategy }): Attempt => {
    const solver = solverFor(strategy, turns);
    return function* (part) {
      return [...(yield* strategy.solve(part, solver))];
    };
  });
  return bestOf(
    attempts,
    puzzle,
    due.map(({ share }) => share),
  );
}

/** These already divide or add up all that they can, so their parts go without them. */
const NOT_NESTED = new Set([cases, totals]);

/**
 * What solves the parts that a strategy poses. Their inputs may be any expressions: each is read as one
 * name, and put back afterwards.
 */
export function solverFor(poser: Strategy, all: readonly Turn[] = TURNS): Solver {
  const turns = all.filter(({ strategy }) => strategy !== poser || !NOT_NESTED.has(poser));
  return function* (task) {
    const meanings = new Map<string, Expression>();
    const inputs = task.inputs.map((input, at) => {
      const { expression } = input;
      if (expression.kind === "variable") return input;
      let name = `part${at}`;
      while (task.inputs.some((other) => freeVariables(other.expression).has(name))) name += "_";
      meanings.set(name, expression);
      return { ...input, expression: variable(expression.stack, name) };
    });
    const found = yield* inTurn(turns, puzzleOf({ ...task, inputs }));
    return meanings.size > 0 ? found.map((each) => substitute(each, meanings)) : found;
  };
}
