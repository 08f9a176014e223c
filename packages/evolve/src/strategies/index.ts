import { type Puzzle, puzzleOf } from "../bank/puzzle.ts";
import { onSample, type Step } from "../bank/step.ts";
import { isNumeric } from "../data/dataset.ts";
import { Meter } from "../data/meter.ts";
import type { Strategy, Task } from "../data/task.ts";
import { priceOf } from "../price/price.ts";
import { affix } from "./affix.ts";
import { numbers } from "./formula/index.ts";
import { fold } from "./loops/fold.ts";
import { loop } from "./loops/while.ts";
import { branchOnSample, filterOnSample, lookUpOnSample, mapOnSample } from "./part.ts";
import { slice } from "./slice.ts";
import { tally } from "./tally/index.ts";
import { joinText } from "./text/index.ts";
import { measures } from "./totals/weighted.ts";
import { unwrap } from "./unwrap.ts";

export { solvePart } from "./part.ts";

/** Parts that each fit can add up to a mere spelling of the data, which is no rule. */
const SPARE_BITS = 32;

function onBank(name: string, applies: Strategy["applies"], step: Step): Strategy {
  return {
    name,
    applies,
    *solve(task, solvePart) {
      const puzzle: Puzzle = puzzleOf(task);
      const found = yield* step(puzzle, solvePart);
      return found.filter((each) => priceOf(each, task) < puzzle.evidence + SPARE_BITS);
    },
  };
}

const FIRST_LOOK_WORK = 1_500_000;

/** Most rules on lists are a few operations long. Once one is found, the other strategies only glance. */
const firstLook: Step = (puzzle, next) =>
  lookUpOnSample({ ...puzzle, meter: new Meter(FIRST_LOOK_WORK, puzzle.meter) }, next);

const always = (): boolean => true;
const readsLists = ({ inputs }: Task): boolean =>
  inputs.some(({ values }) => Array.isArray(values[0]));
const wantsNumber = ({ goal }: Task): boolean => isNumeric(goal.stack);
const wantsInteger = ({ goal }: Task): boolean => goal.stack === "INTEGER";
const wantsSequence = ({ goal, language }: Task): boolean => language.sequences.has(goal.stack);

/** Every way to work back from a wanted column, in the order of their jobs. */
export const STRATEGIES: readonly Strategy[] = [
  { name: "text", applies: always, solve: joinText },
  onBank("first-look", readsLists, firstLook),
  { name: "formula", applies: wantsNumber, solve: numbers },
  onBank("map", wantsSequence, mapOnSample),
  onBank("slice", wantsSequence, slice),
  onBank("filter", wantsSequence, filterOnSample),
  onBank("tally", always, tally),
  onBank("measures", wantsNumber, onSample(measures, 24, 400)),
  onBank("fold", wantsInteger, fold),
  onBank("loop", wantsInteger, loop),
  onBank("affix", wantsSequence, affix),
  onBank("unwrap", always, unwrap),
  onBank("cases", always, branchOnSample),
  onBank("enumeration", always, lookUpOnSample),
];
