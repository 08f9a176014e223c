import { createRandom } from "@pushvm/core";
import { type BreedingProblem, prepareBreeding } from "./breed/problem.ts";
import { prune, shrink } from "./breed/simplify.ts";
import {
  firstState,
  isFinished,
  type Milestone,
  nextState,
  planRound,
  type State,
} from "./breed/state.ts";
import { ROUND_LENGTH } from "./breed/tuning.ts";
import { type Checkpoint, identify, restore, save, verify } from "./checkpoint.ts";
import type { Dataset } from "./data/dataset.ts";
import { type Model, type Score, scoreModel } from "./data/model.ts";
import { prepareProblem } from "./data/problem.ts";
import { checkOptions, type EvolveOptions, type Progress } from "./options.ts";
import { Scheduler } from "./scheduler.ts";

/** What a search found. */
export interface Evolution {
  /** The program passes every training case. */
  readonly solved: boolean;
  readonly ended: "solved" | "generations" | "time" | "aborted";
  /** The best program, simplified. */
  readonly model: Model;
  readonly train: Score;
  readonly seed: string;
  readonly generations: number;
  /** Runs of one program on one case. */
  readonly executions: number;
  /** The error curve: a point for each improvement. */
  readonly history: readonly Milestone[];
  /** This call's time; and, summed over threads, that of running programs and that of breeding them. */
  readonly seconds: { readonly total: number; readonly running: number; readonly breeding: number };
  /** The state after the last whole round. */
  readonly checkpoint: Checkpoint;
}

function standing(
  state: State,
  { cases, pool }: BreedingProblem,
): Omit<Progress, "seconds" | "checkpoint"> {
  const { seed, generations, executions, best } = state;
  return {
    seed,
    generations,
    executions,
    program: String(pool.translate(best.genome)),
    error: best.error,
    passed: cases.count - best.failed,
    total: cases.count,
  };
}

function winner({ best, seed }: State, problem: BreedingProblem): string {
  const random = createRandom(seed);
  const { genome } =
    best.failed > 0 ? prune(best, problem, random) : shrink(best.genome, problem, random);
  return String(problem.pool.translate(genome));
}

/**
 * Searches for a small program that reproduces a dataset. Rejects with a `TypeError` or `RangeError`
 * for bad data or options, and with a `CheckpointError` for a checkpoint that it cannot use.
 */
export async function evolve(dataset: Dataset, options: EvolveOptions = {}): Promise<Evolution> {
  checkOptions(options);
  const { seed, resume, onProgress, generations = Number.POSITIVE_INFINITY } = options;
  const scheduler = new Scheduler(options);
  const whole = prepareProblem(dataset, options);
  const problem = prepareBreeding(whole);
  const identity = identify(dataset, options);
  if (resume !== undefined) verify(resume, identity, seed);
  let state =
    resume === undefined
      ? firstState(String(seed ?? Math.floor(Math.random() * 2 ** 32)), problem)
      : restore(resume, problem);
  // A round that a limit shortens is never saved: an unbroken search would not pass through it.
  let resumable = state;
  let [busy, breeding] = [0, 0];

  while (!isFinished(state) && state.generations < generations && !scheduler.interruption) {
    const plan = planRound(state, generations);
    const { length, jobs } = plan;
    const outcomes = await scheduler.run(plan, problem);
    for (const { busyMs, breedingMs } of outcomes) {
      busy += busyMs / 1000;
      breeding += breedingMs / 1000;
    }
    const isComplete = outcomes.length === jobs.length;
    state = nextState(state, outcomes, isComplete ? length : 0, problem);
    if (!isComplete) break;
    if (length === ROUND_LENGTH) resumable = state;
    const toSave = resumable;
    const checkpoint = (): Checkpoint => save(toSave, identity, problem);
    await onProgress?.({ ...standing(state, problem), seconds: scheduler.seconds, checkpoint });
  }

  const limit = state.generations >= generations ? "generations" : scheduler.interruption;
  const model = { program: winner(state, problem), ...whole.frame };
  const train = scoreModel(model, dataset.rows, options);
  const solved = train.passed === train.total;
  await scheduler.settle();
  return {
    solved,
    ended: solved ? "solved" : (limit ?? "generations"),
    model,
    train,
    seed: state.seed,
    generations: state.generations,
    executions: state.executions,
    history: state.history,
    seconds: { total: scheduler.seconds, running: busy - breeding, breeding },
    checkpoint: save(resumable, identity, problem),
  };
}
