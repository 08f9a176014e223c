import type { Dataset, Example } from "./data/dataset.ts";
import { type Score, scoreModel } from "./data/model.ts";
import { prepareProblem } from "./data/problem.ts";
import { median, type Share, shareOf } from "./data/statistics.ts";
import { type Evolution, evolve } from "./evolve.ts";
import { checkCount, checkOptions, type EvolveOptions, freshSeed } from "./options.ts";
import {
  type Checkpoint,
  CheckpointError,
  identify,
  seal,
  unseal,
} from "./schedule/turns/checkpoint.ts";

const MAX_RUNS = 100_000;

type Passes = Pick<Score, "passed" | "total">;
type Result = Omit<Evolution, "checkpoint">;

/** One search of an experiment. `evolve` with its seed repeats it. */
export interface Run
  extends Pick<Result, "seed" | "solved" | "formula" | "method" | "generations" | "executions"> {
  readonly program: string;
  readonly seconds: number;
  readonly train: Passes;
  readonly test: Passes | null;
}

/** The limits hold for each run. `resume` and the progress's checkpoints are of the whole. */
export interface ExperimentOptions extends EvolveOptions {
  readonly runs: number;
  /** Rows that each run's program is scored on. They steer nothing. */
  readonly test?: readonly Example[];
  /** Called for each finished run, those in `resume` too, and awaited. */
  readonly onRun?: (run: Run, index: number, checkpoint: () => Checkpoint) => unknown;
}

export interface Experiment {
  readonly seed: string;
  /** The finished runs, which are fewer than asked for after a signal. */
  readonly runs: readonly Run[];
  readonly solved: Share;
  /** The runs whose program passes every test row. */
  readonly passedTest: Share | null;
  readonly medianSeconds: number | null;
  readonly medianExecutions: number | null;
  /** The shortest solution, or else the nearest miss. */
  readonly best: Result;
  readonly checkpoint: Checkpoint;
}

interface Ledger {
  /** Runs under other settings would not be comparable. */
  readonly settings: string;
  readonly runs: readonly Omit<Run, "test">[];
  readonly best?: Result;
  /** The run that was under way. */
  readonly current?: { readonly checkpoint: Checkpoint; readonly seconds: number };
}

function rankOf({ solved, method, front, train, fit, bits }: Result): number[] {
  const misfit = fit.reduce((sum, { r2 }) => sum + 1 - (r2 ?? 0), 0);
  const isCurve = method === "fit" && front.length > 0 && fit.length > 0;
  return solved ? [0, 0, 0, bits] : [1, isCurve ? 1 : -train.passed, misfit, bits];
}

function better(holder: Result | undefined, challenger: Result): Result {
  if (!holder) return challenger;
  const held = rankOf(holder);
  const differences = rankOf(challenger).map((part, at) => part - (held[at] as number));
  return (differences.find(Boolean) ?? 0) < 0 ? challenger : holder;
}

function summaryOf(result: Result, earlierSeconds: number): Omit<Run, "test"> {
  const { seed, solved, model, formula, method, generations, executions } = result;
  const train = { passed: result.train.passed, total: result.train.total };
  const seconds = earlierSeconds + result.seconds.total;
  const { program } = model;
  return { seed, solved, program, formula, method, generations, executions, seconds, train };
}

/** Makes independent searches, one after another, with the seeds `SEED-1`, `SEED-2` and so on. */
export async function experiment(dataset: Dataset, all: ExperimentOptions): Promise<Experiment> {
  const { runs: count, test, onRun, ...options } = all;
  checkCount("runs", count, MAX_RUNS);
  checkOptions(options);
  const { resume, onProgress, method = "auto", generations, islands, seconds } = options;
  const problem = prepareProblem(dataset, options);
  const identity = identify(problem);
  const settings = JSON.stringify([method, generations, islands, seconds]);
  let ledger: Ledger =
    resume === undefined
      ? { settings, runs: [] }
      : (unseal(resume, identity, options.seed) as Ledger);
  if (!ledger.runs) throw new CheckpointError("The checkpoint is from a single run");
  if (ledger.settings !== settings || ledger.runs.length > count) {
    throw new CheckpointError(
      "The checkpoint is from more runs, or runs with another method, limit or number of islands",
    );
  }
  const seed = resume?.seed ?? String(options.seed ?? freshSeed());
  const sealed = (state: Ledger): Checkpoint =>
    seal({ seed, generations: state.current?.checkpoint.generations ?? 0 }, identity, state);
  const tested = (run: Omit<Run, "test">): Run => {
    const score = test && scoreModel({ ...problem.frame, program: run.program }, test, options);
    return { ...run, test: score ? { passed: score.passed, total: score.total } : null };
  };

  const runs = ledger.runs.map(tested);
  for (const [index, run] of runs.entries()) await onRun?.(run, index, () => resume as Checkpoint);
  let unfinished: Result | undefined;
  while (runs.length < count && !unfinished) {
    const before = ledger;
    const spent = before.current?.seconds ?? 0;
    const { checkpoint, ...result } = await evolve(dataset, {
      ...options,
      seed: `${seed}-${runs.length + 1}`,
      seconds: seconds === undefined ? undefined : Math.max(0, seconds - spent),
      resume: before.current?.checkpoint,
      onProgress: (progress) =>
        onProgress?.({
          ...progress,
          checkpoint() {
            const current = {
              checkpoint: progress.checkpoint(),
              seconds: spent + progress.seconds,
            };
            return sealed({ ...before, current });
          },
        }),
    });
    const summary = summaryOf(result, spent);
    if (options.signal?.aborted) {
      ledger = { ...before, current: { checkpoint, seconds: summary.seconds } };
      unfinished = result;
    } else {
      const after = {
        settings,
        runs: [...before.runs, summary],
        best: better(before.best, result),
      };
      const run = tested(summary);
      ledger = after;
      runs.push(run);
      await onRun?.(run, runs.length - 1, () => sealed(after));
    }
  }

  const share = (holds: (run: Run) => boolean): Share =>
    shareOf(runs.filter(holds).length, runs.length);
  return {
    seed,
    runs,
    solved: share(({ solved }) => solved),
    passedTest: test ? share((run) => run.test?.passed === run.test?.total) : null,
    medianSeconds: median(runs.map((run) => run.seconds)),
    medianExecutions: median(runs.map((run) => run.executions)),
    best: ledger.best ?? (unfinished as Result),
    checkpoint: sealed(ledger),
  };
}
