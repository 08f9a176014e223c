import type { Dataset } from "../../data/dataset.ts";
import { type ProblemOptions, prepareProblem } from "../../data/problem.ts";
import { expectJob, perform } from "./job.ts";
import { Stages } from "./stages.ts";

/**
 * Prepares a thread for `evolve`, which must get the same dataset and options. The function that it
 * returns does one job, and throws a `TypeError` or `RangeError` for one that no search would send.
 * Jobs and their results are opaque, and survive `postMessage`.
 */
export function createWorker(
  dataset: Dataset,
  options: ProblemOptions = {},
): (job: unknown) => unknown {
  const stages = new Stages(prepareProblem(dataset, options));
  return (job) => {
    const work = perform(expectJob(job, stages), stages);
    for (;;) {
      const { done, value } = work.next();
      if (done) return value;
    }
  };
}
