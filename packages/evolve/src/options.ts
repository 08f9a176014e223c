import { PosZDouble, PosZInt } from "@pushvm/refined";
import type { Checkpoint } from "./checkpoint.ts";
import type { ProblemOptions } from "./data/problem.ts";

/** Where a search stands after a round. */
export interface Progress {
  readonly seed: string;
  readonly generations: number;
  readonly executions: number;
  /** Since this call of `evolve` began. */
  readonly seconds: number;
  /** The best program so far, and its mean error and passes on the `total` training cases. */
  readonly program: string;
  readonly error: number;
  readonly passed: number;
  readonly total: number;
  /** Builds the state to resume from, which takes a few milliseconds. */
  checkpoint(): Checkpoint;
}

export interface EvolveOptions extends ProblemOptions {
  /** Fixes the result, unless `seconds` or `signal` cuts the search short. The default is fresh. */
  readonly seed?: string | number;
  /** The most generations, counted from the first start of a resumed search. Default: no limit. */
  readonly generations?: number;
  /** The most time for this call. Default: no limit. */
  readonly seconds?: number;
  /** Ends the search, which still resolves with its best program. */
  readonly signal?: AbortSignal;
  /** Called after each round, and awaited. */
  readonly onProgress?: (progress: Progress) => unknown;
  /** Goes on from a checkpoint of the same dataset, plugins and limits. */
  readonly resume?: Checkpoint;
  /**
   * Hands a job to a thread that has called `createWorker`. Without it, this thread does all. If
   * `seconds` or `signal` ends the search, some jobs may still be out; they can be dropped.
   */
  readonly dispatch?: (job: unknown) => Promise<unknown>;
}

const NAMES: readonly string[] = [
  "plugins",
  "limits",
  "error",
  "tolerance",
  "only",
  "without",
  "seed",
  "generations",
  "seconds",
  "signal",
  "onProgress",
  "resume",
  "dispatch",
] satisfies (keyof EvolveOptions)[];

export function checkOptions(options: EvolveOptions): void {
  const stray = Object.keys(options).find((name) => !NAMES.includes(name));
  if (stray) throw new TypeError(`Unknown option ${stray}; the options are ${NAMES.join(", ")}`);
  const { seed = 0, generations = 0, seconds = 0 } = options;
  if (typeof seed !== "string" && typeof seed !== "number") {
    throw new TypeError(`seed must be a string or a number, got ${typeof seed}`);
  }
  const results = {
    generations: PosZInt.tryingValid(generations === Number.POSITIVE_INFINITY ? 0 : generations),
    seconds: PosZDouble.tryingValid(seconds),
  };
  for (const [name, result] of Object.entries(results)) {
    if (!result.ok) throw new RangeError(`${name}: ${result.error.message}`);
  }
}
