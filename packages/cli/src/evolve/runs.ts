import { type Dataset, type Experiment, experiment } from "@pushvm/evolve";
import { note, print } from "../output.ts";
import { runLine } from "../report/runs.ts";
import type { EvolveFlags } from "./flags.ts";
import { type SearchRequest, withMeans } from "./search.ts";

/** Makes the searches of `--runs`, and prints each as it ends. */
export function searchRepeatedly(
  request: SearchRequest,
  test: Dataset | undefined,
  flags: EvolveFlags,
): Promise<Experiment> {
  const { runs = 1, json } = flags;
  let finished = 0;
  let isUnderWay = false;
  return withMeans(request, flags, ({ options, line, save }) =>
    experiment(request.dataset, {
      ...options,
      runs,
      test: test?.rows,
      onProgress(progress) {
        isUnderWay = true;
        save(progress.checkpoint);
        line.show(progress, `run ${finished + 1}, `);
      },
      onRun(run, index, checkpoint) {
        finished = index + 1;
        if (isUnderWay) save(checkpoint, true);
        line.clear();
        return json ? note(runLine(run, index)) : print(`; ${runLine(run, index)}`);
      },
    }),
  );
}
