import { availableParallelism } from "node:os";
import type { Dataset, EvolveOptions } from "@pushvm/evolve";
import type { PluginFlags } from "../plugins/flags.ts";

/** A round of the search has this many jobs, so further threads would stand idle. */
const MAX_THREADS = 8;

export interface WorkerSetup {
  readonly dataset: Dataset;
  readonly pluginFlags: PluginFlags;
  /** Which of the loaded plugins the search uses, in order. */
  readonly pluginNames: readonly string[];
}

export function threadCount(asked: number = availableParallelism()): number {
  return Math.min(asked, MAX_THREADS);
}

/** Runs a search with a pool of threads, or with none if one is enough. */
export async function withThreads<Result>(
  count: number,
  workerData: WorkerSetup,
  search: (dispatch: EvolveOptions["dispatch"]) => Promise<Result>,
): Promise<Result> {
  if (count === 1) return search(undefined);
  const { Piscina } = await import("piscina");
  const pool = new Piscina({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: count,
    maxThreads: count,
    workerData,
  });
  try {
    return await search((job) => pool.run(job));
  } finally {
    // A search that was cut short has jobs out, and piscina reports an answer that lands now as an error.
    pool.on("error", () => {});
    await pool.destroy();
  }
}
