import { availableParallelism } from "node:os";
import type { Dataset, EvolveOptions } from "@pushvm/evolve";
import type { Piscina } from "piscina";
import type { PluginFlags } from "../plugins/flags.ts";
import type { SearchFlags } from "./flags.ts";

/** With few islands, the jobs that a search usually has at once, and the most. */
const [USUAL_JOBS, MOST_JOBS] = [8, 64];
/** A thread that has warmed up is kept for longer than any turn of a search takes. */
const IDLE_MS = 600_000;

export interface WorkerSetup {
  readonly dataset: Dataset;
  readonly pluginFlags: PluginFlags;
  /** Which of the loaded plugins the search uses, in order. */
  readonly pluginNames: readonly string[];
  readonly options: Pick<EvolveOptions, "tolerance" | "only" | "without" | "unlabelled" | "sigma">;
}

/** Threads beyond the jobs would stand idle. */
export function threadCount({ threads, islands = 0 }: SearchFlags): number {
  const jobs = Math.max(islands, threads ? MOST_JOBS : USUAL_JOBS);
  return Math.min(threads ?? availableParallelism(), jobs);
}

async function startPool(count: number, workerData: WorkerSetup): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  const pool = new Piscina({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: 0,
    maxThreads: count,
    idleTimeout: IDLE_MS,
    workerData,
  });
  // A job's own failure rejects it. This is about an answer that lands after its job was given up.
  return pool.on("error", () => {});
}

/** Runs a search with a pool of threads, which starts with the first job; or with none for one. */
export async function withThreads<Result>(
  count: number,
  setup: WorkerSetup,
  search: (dispatch: EvolveOptions["dispatch"]) => Promise<Result>,
): Promise<Result> {
  if (count === 1) return search(undefined);
  let pool: Promise<Piscina> | undefined;
  try {
    return await search(async (job, signal) => {
      pool ??= startPool(count, setup);
      return (await pool).run(job, { signal });
    });
  } finally {
    await (await pool)?.destroy();
  }
}
