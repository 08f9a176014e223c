import { PosZDouble, PosZInt } from "@pushvm/refined";
import { MAX_ISLANDS } from "./breed/tuning.ts";
import { type Dataset, isNumeric } from "./data/dataset.ts";
import { allowedExceptions } from "./data/exceptions.ts";
import type { ProblemOptions } from "./data/problem.ts";
import type { RuleOptions } from "./law/given.ts";
import type { SchedulingOptions } from "./schedule/jobs/scheduler.ts";
import type { Checkpoint } from "./schedule/turns/checkpoint.ts";
import { METHODS, type Method } from "./schedule/turns/search.ts";

/** Where a search stands. */
export interface Progress {
  readonly seed: string;
  /** What it is doing: building expressions, fitting constants or breeding programs. */
  readonly stage: "build" | "fit" | "breed";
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

export interface EvolveOptions extends ProblemOptions, RuleOptions, SchedulingOptions {
  /** Fixes the result, unless `seconds` or `signal` cuts the search short. The default is fresh. */
  readonly seed?: string | number;
  /** Default: `auto`. */
  readonly method?: Method;
  /** The most generations, counted from the first start of a resumed search. Default: no limit. */
  readonly generations?: number;
  /** How many populations breed apart, from 1 to 1,024. Default: 8, or the checkpoint's. */
  readonly islands?: number;
  /** Ends the search once the fit no longer improves, and what is left looks like noise. */
  readonly stopAtBestFit?: boolean;
  /** Takes the formula of the front that has this many nodes, or else the next smaller. */
  readonly pick?: number;
  /** Called after each turn and now and then within a long one, and awaited. */
  readonly onProgress?: (progress: Progress) => unknown;
  /** Goes on from a checkpoint of the same dataset, plugins, limits, instructions and tolerance. */
  readonly resume?: Checkpoint;
}

const NAMES: readonly string[] = [
  "plugins",
  "limits",
  "error",
  "tolerance",
  "exceptions",
  "only",
  "without",
  "unlabelled",
  "sigma",
  "rule",
  "start",
  "seed",
  "method",
  "generations",
  "islands",
  "stopAtBestFit",
  "pick",
  "seconds",
  "signal",
  "onProgress",
  "resume",
  "dispatch",
  "dispatchAfter",
] satisfies (keyof EvolveOptions)[];

export function checkCount(name: string, count: number, max: number): void {
  if (Number.isInteger(count) && count >= 1 && count <= max) return;
  throw new RangeError(`${name} must be a whole number from 1 to ${max}, got ${count}`);
}

export function checkOptions(options: EvolveOptions): void {
  const stray = Object.keys(options).find((name) => !NAMES.includes(name));
  if (stray) throw new TypeError(`Unknown option ${stray}; the options are ${NAMES.join(", ")}`);
  const { seed = 0, method = "auto", generations = 0, islands = 1 } = options;
  if (typeof seed !== "string" && typeof seed !== "number") {
    throw new TypeError(`seed must be a string or a number, got ${typeof seed}`);
  }
  if (!METHODS.includes(method)) {
    throw new RangeError(`method must be one of ${METHODS.join(", ")}, got ${method}`);
  }
  const { rule, start, resume } = options;
  if (rule !== undefined && typeof rule !== "string") {
    throw new TypeError(`rule must be a string, got ${typeof rule}`);
  }
  if (rule === undefined && start) throw new TypeError("start needs a rule");
  if (rule !== undefined && resume) throw new TypeError("A rule leaves no search to resume");
  allowedExceptions(options, 0);
  checkCount("islands", islands, MAX_ISLANDS);
  checkCount("pick", options.pick ?? 1, Number.MAX_SAFE_INTEGER);
  const results = {
    generations: PosZInt.tryingValid(generations === Number.POSITIVE_INFINITY ? 0 : generations),
    seconds: PosZDouble.tryingValid(options.seconds ?? 0),
    dispatchAfter: PosZDouble.tryingValid(options.dispatchAfter ?? 0),
  };
  for (const [name, result] of Object.entries(results)) {
    if (!result.ok) throw new RangeError(`${name}: ${result.error.message}`);
  }
}

export function checkSigma({ outputs, rows }: Dataset, { sigma }: EvolveOptions): void {
  if (sigma === undefined) return;
  if (outputs.length !== 1 || !isNumeric(outputs[0]?.stack)) {
    throw new RangeError("sigma needs just one output, which is a number");
  }
  if (!Array.isArray(sigma) || sigma.length !== rows.length) {
    throw new TypeError(`sigma must be an array with a number for each of the ${rows.length} rows`);
  }
  const row = sigma.findIndex((each) => !(Number.isFinite(each) && each > 0));
  if (row >= 0) throw new RangeError(`sigma[${row}] must be a number above 0, got ${sigma[row]}`);
}

export function freshSeed(): string {
  return String(Math.floor(Math.random() * 2 ** 32));
}
