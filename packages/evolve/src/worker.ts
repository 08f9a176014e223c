import { createRandom } from "@pushvm/core";
import type { Dataset } from "./dataset.ts";
import { type Problem, type ProblemOptions, prepareProblem } from "./problem.ts";
import { type Island, type Round, runRound } from "./search/island.ts";

interface Order {
  readonly seed: string;
  readonly island: Island;
  readonly generations: number;
}

export interface Outcome extends Round {
  readonly executions: number;
  readonly busyMs: number;
}

/** Does one job of a search. Jobs and their results are opaque, and survive `postMessage`. */
export type Work = (job: unknown) => unknown;

export function perform({ seed, island, generations }: Order, problem: Problem): Outcome {
  const { runner } = problem.cases;
  const [start, before] = [performance.now(), runner.executions];
  const round = runRound(island, generations, problem, createRandom(seed));
  return { ...round, executions: runner.executions - before, busyMs: performance.now() - start };
}

/** Prepares a thread to do the jobs of `evolve`, which must get the same dataset and options. */
export function createWorker(dataset: Dataset, options: ProblemOptions = {}): Work {
  const problem = prepareProblem(dataset, options);
  return (job) => perform(job as Order, problem);
}
