import { createRandom } from "@pushvm/core";
import type { Dataset } from "./dataset.ts";
import { type Problem, type ProblemOptions, prepareProblem } from "./problem.ts";
import { type Job, runRound } from "./search/island.ts";
import type { Outcome } from "./search/state.ts";

export function perform(job: Job, problem: Problem): Outcome {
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
  const problem = prepareProblem(dataset, options);
  return (job) => perform(job as Job, problem);
}
