import type { Plugin } from "@pushvm/core";
import { createWorker } from "@pushvm/evolve";
import { checkLength, MAX_PARCEL_JOBS, MAX_PARCEL_LENGTH } from "../bounds.ts";
import { decode, encode } from "../messages/codec.ts";
import type { Report } from "../messages/report.ts";
import { readSetup } from "../messages/setup.ts";

/** A thread keeps this many searches prepared, and prepares an older one again if it must. */
const MAX_PREPARED = 16;

export interface Task {
  readonly search: string;
  /** Shared, so that it costs nothing to pass with every task. */
  readonly setup: SharedArrayBuffer;
  /** The searches that are still worth keeping. */
  readonly live: readonly string[];
  readonly parcel: string;
  /** An encoded array. With none in it, the task only checks the setup. */
  readonly jobs: string;
}

/** Gives the function that a worker's thread module must export as its default. */
export function createThread(plugins: readonly Plugin[] = []): (task: unknown) => unknown {
  const prepared = new Map<string, (job: unknown) => unknown>();

  function prepare({ search, setup, live }: Task): (job: unknown) => unknown {
    const perform =
      prepared.get(search) ?? createWorker(...readSetup(Buffer.from(setup).toString(), plugins));
    prepared.delete(search);
    for (const other of prepared.keys()) {
      if (!live.includes(other) || prepared.size >= MAX_PREPARED) prepared.delete(other);
    }
    prepared.set(search, perform);
    return perform;
  }

  return (message) => {
    const task = message as Task;
    const perform = prepare(task);
    const jobs = decode(task.jobs);
    if (!Array.isArray(jobs) || jobs.length > MAX_PARCEL_JOBS) {
      throw new TypeError(`A parcel must be a list of at most ${MAX_PARCEL_JOBS} jobs`);
    }
    const start = performance.now();
    const outcomes = jobs.map((job) => perform(job));
    const ms = performance.now() - start;
    const report = encode({ kind: "outcomes", parcel: task.parcel, outcomes, ms } satisfies Report);
    checkLength("An outcome", report.length, MAX_PARCEL_LENGTH);
    return report;
  };
}
