import { createRandom } from "@pushvm/core";
import { type Job, runRound } from "./breed/island.ts";
import { type BreedingProblem, prepareBreeding } from "./breed/problem.ts";
import type { Outcome } from "./breed/state.ts";
import type { Dataset } from "./data/dataset.ts";
import { type ProblemOptions, prepareProblem } from "./data/problem.ts";

export function perform(job: Job, problem: BreedingProblem): Outcome {
  const { runner } = problem.cases;
  const [start, before] = [performance.now(), runner.executions];
  const round = runRound(job, problem, createRandom(job.seed));
  return { ...round, executions: runner.executions - before, busyMs: performance.now() - start };
}

/**
 * Prepares a thread for `evolve`, which must get the same dataset and options. The function that it
 * returns does one job. Jobs and their results are opaque, and survive `postMessage`.
 */
export function createWorker(
  dataset: Dataset,
  options: ProblemOptions = {},
): (job: unknown) => unknown {
  const problem = prepareBreeding(prepareProblem(dataset, options));
  return (job) => perform(job as Job, problem);
}
