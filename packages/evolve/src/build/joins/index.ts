import { puzzleOf } from "../bank/puzzle.ts";
import { numbers } from "../numbers/index.ts";
import type { Join } from "../task.ts";
import { joinText } from "../text/index.ts";
import { affix } from "./affix.ts";
import { loop } from "./loop.ts";
import { branchOnSample, filterOnSample, lookUpOnSample, mapOnSample, solve } from "./solve.ts";
import { bestOf, type Step } from "./step.ts";
import { tally } from "./tally.ts";
import { unwrap } from "./unwrap.ts";

/** Steps that share one job, since most of them return at once from any one task. */
function jobOf(...steps: Step[]): Join {
  return (task) =>
    bestOf(
      steps.map((step) => (part) => step(part, solve)),
      puzzleOf(task),
    );
}

/** Every way to work back from a wanted column. Each is a job of its own. */
export const JOINS: readonly Join[] = [
  joinText,
  numbers,
  jobOf(mapOnSample),
  jobOf(filterOnSample),
  jobOf(tally, loop),
  jobOf(affix, unwrap),
  jobOf(branchOnSample),
  jobOf(lookUpOnSample),
];
