import type { Dataset } from "./data/dataset.ts";
import { Meter } from "./data/meter.ts";
import { prepareProblem, promisesSolution } from "./data/problem.ts";
import {
  checkOptions,
  checkSigma,
  type EvolveOptions,
  freshSeed,
  type Progress,
} from "./options.ts";
import { withStandbys } from "./schedule/fitting.ts";
import { Scheduler } from "./schedule/jobs/scheduler.ts";
import { Stages } from "./schedule/jobs/stages.ts";
import { type Finding, findingOf } from "./schedule/result/finding.ts";
import { givenFinding } from "./schedule/result/given.ts";
import { type Terms, whoseTurn } from "./schedule/turns/agenda.ts";
import { type Checkpoint, identify, restore, save } from "./schedule/turns/checkpoint.ts";
import { leaderOf, recorded } from "./schedule/turns/leader.ts";
import { openOutputs } from "./schedule/turns/open-outputs.ts";
import {
  executionsOf,
  generationsOf,
  type Milestone,
  type Search,
} from "./schedule/turns/search.ts";
import { begun, firstSearch } from "./schedule/turns/start.ts";
import { TURNS } from "./schedule/turns/turn.ts";

/** What a search found, and what that took. */
export interface Evolution extends Finding {
  /** `fit`: a best fit was taken to be the answer. `exhausted` means that there was nothing left to try. */
  readonly ended: "solved" | "generations" | "time" | "aborted" | "fit" | "exhausted";
  readonly seed: string;
  readonly generations: number;
  /** Runs of one program on one case. */
  readonly executions: number;
  /** The error curve: a point for each improvement. */
  readonly history: readonly Milestone[];
  /**
   * This call's time; and, summed over threads, that of building and fitting expressions, of running
   * programs and of breeding them.
   */
  readonly seconds: {
    readonly total: number;
    readonly building: number;
    readonly running: number;
    readonly breeding: number;
  };
  /** The state after the last whole turn. */
  readonly checkpoint: Checkpoint;
}

function effortOf(search: Search): Pick<Evolution, "seed" | "generations" | "executions"> {
  return {
    seed: search.seed,
    generations: generationsOf(search),
    executions: executionsOf(search),
  };
}

/** The most work for a rule's constants: some seconds. */
const RULE_WORK = 600e6;

async function applied(rule: string, dataset: Dataset, options: EvolveOptions): Promise<Evolution> {
  const scheduler = new Scheduler(options);
  const meter = new Meter(RULE_WORK);
  const work = givenFinding(rule, dataset, options, meter);
  let step = work.next();
  let limit: Scheduler["interruption"];
  for (; !step.done; step = work.next()) {
    // A spent meter makes the fit end with the best that it has.
    if (await scheduler.pause()) meter.spend(meter.left);
    limit = scheduler.interruption;
  }
  const finding = step.value;
  const effort = { seed: String(options.seed ?? 0), generations: 0 };
  const total = scheduler.seconds;
  return {
    ...finding,
    ended: finding.solved ? "solved" : (limit ?? (finding.method === "fit" ? "fit" : "exhausted")),
    ...effort,
    executions: finding.train.total,
    history: [],
    seconds: { ...scheduler.busy, total, building: total },
    checkpoint: effort,
  };
}

/**
 * Searches for a small program that reproduces a dataset. Rejects with a `TypeError` or `RangeError`
 * for bad data or options, a `FormulaError` for a rule that it cannot read, and a `CheckpointError` for
 * a checkpoint that it cannot use.
 */
export async function evolve(dataset: Dataset, options: EvolveOptions = {}): Promise<Evolution> {
  checkOptions(options);
  checkSigma(dataset, options);
  if (options.rule !== undefined) return applied(options.rule, dataset, options);
  const { seed, resume, islands, onProgress, method = "auto", stopAtBestFit = false } = options;
  const { generations = Number.POSITIVE_INFINITY } = options;
  const terms: Terms = { method, generations, stopAtBestFit };
  const scheduler = new Scheduler(options);
  const stages = new Stages(prepareProblem(dataset, options));
  const identity = identify(stages.problem);
  const start =
    resume === undefined
      ? firstSearch(String(seed ?? freshSeed()), islands)
      : restore(resume, identity, options, stages);
  let search = begun(start, method, stages);
  // Nothing is saved after a round that a limit shortens: an unbroken search would not pass through it.
  let [resumable, isOnCourse] = [search, true];

  const report = (stage: Progress["stage"]): unknown => {
    const { program, failed, error } = leaderOf(search, stages);
    const [total, toSave] = [dataset.rows.length, resumable];
    const checkpoint = (): Checkpoint => save(toSave, identity, stages);
    const standing = { program, error, passed: total - failed, total };
    const { seconds } = scheduler;
    return onProgress?.({ ...effortOf(search), stage, ...standing, seconds, checkpoint });
  };

  let next = whoseTurn(search, terms, stages);
  try {
    while (typeof next === "string" && !scheduler.interruption) {
      const stage = next;
      const turn = TURNS[stage](search, terms, stages);
      const heartbeat = stage === "breed" ? undefined : () => report(stage);
      const outcomes = await scheduler.run({ ...turn, heartbeat }, stages);
      search = recorded(turn.after(outcomes), stages);
      if (outcomes.includes(undefined)) break;
      isOnCourse &&= !turn.isCutShort;
      if (isOnCourse) resumable = search;
      await report(stage);
      next = whoseTurn(search, terms, stages);
    }
  } finally {
    scheduler.close();
  }

  const limit = typeof next === "string" ? scheduler.interruption : next.ending;
  const mustSolve = limit === "solved" && promisesSolution(options);
  if (typeof next === "string" && method !== "genetic" && !options.error) {
    const open = openOutputs(search, stages);
    search = { ...search, fitting: withStandbys(search.fitting, open, stages.building) };
  }
  const finding = findingOf(search, stages, { pick: options.pick, mustSolve });
  await scheduler.settle();
  // A solution that only memorises the rows gives way to a fit, or to nothing.
  const overruled = finding.found || finding.method === "fit" ? "fit" : "exhausted";
  return {
    ...finding,
    ended: finding.solved ? "solved" : !limit || limit === "solved" ? overruled : limit,
    ...effortOf(search),
    history: search.history,
    seconds: { total: scheduler.seconds, ...scheduler.busy },
    checkpoint: save(resumable, identity, stages),
  };
}
