import { puzzleOf } from "../bank/puzzle.ts";
import { bestOf, onSample, type Step } from "../bank/step.ts";
import { Meter } from "../data/meter.ts";
import type { Join } from "../data/task.ts";
import { descriptionLength } from "../price/description.ts";
import { affix } from "./affix.ts";
import { fold } from "./fold.ts";
import { numbers } from "./formula/index.ts";
import { loop } from "./loop.ts";
import { measures } from "./measures.ts";
import { slice } from "./slice.ts";
import { branchOnSample, filterOnSample, lookUpOnSample, mapOnSample, solve } from "./solve.ts";
import { tally } from "./tally.ts";
import { joinText } from "./text/index.ts";
import { unwrap } from "./unwrap.ts";

/** Parts that each fit can add up to a mere spelling of the data, which is no rule. */
const SPARE_BITS = 32;

/** Steps that share one job, since most of them return at once from any one task. */
function jobOf(...steps: Step[]): Join {
  return function* (task) {
    const puzzle = puzzleOf(task);
    const found = yield* bestOf(
      steps.map((step) => (part) => step(part, solve)),
      puzzle,
      steps.map((_, at) => (at < steps.length - 1 ? 0.8 : 1)),
    );
    return found.filter(
      (each) => descriptionLength(each, task.language) < puzzle.evidence + SPARE_BITS,
    );
  };
}

const FIRST_LOOK_WORK = 1_500_000;

/** Most rules on lists are a few operations long. Once one is found, the other joins only glance. */
const firstLook: Step = function* (puzzle, next) {
  const isOnLists = puzzle.inputs.some(({ values }) => Array.isArray(values[0]));
  if (!isOnLists) return [];
  return yield* lookUpOnSample(
    { ...puzzle, meter: new Meter(FIRST_LOOK_WORK, puzzle.meter) },
    next,
  );
};

/** Every way to work back from a wanted column. Each is a job of its own. */
export const JOINS: readonly Join[] = [
  joinText,
  jobOf(firstLook),
  numbers,
  jobOf(mapOnSample),
  jobOf(slice, filterOnSample),
  jobOf(tally, onSample(measures, 24, 400), fold, loop),
  jobOf(affix, unwrap),
  jobOf(branchOnSample),
  jobOf(lookUpOnSample),
];
