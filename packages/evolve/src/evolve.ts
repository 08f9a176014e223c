import { createRandom } from "@pushvm/core";
import { type Checkpoint, CheckpointError } from "./checkpoint.ts";
import type { Dataset } from "./dataset.ts";
import { type Model, type Score, scoreModel } from "./model.ts";
import { type ProblemOptions, prepareProblem } from "./problem.ts";
import { assess, type Candidate, isBetter } from "./search/candidate.ts";
import type { Island } from "./search/island.ts";
import { simplify } from "./search/simplify.ts";
import { TUNING } from "./tuning.ts";
import { type Outcome, perform } from "./worker.ts";

/** The best program's standing from one generation on. */
export interface Milestone {
  readonly generation: number;
  readonly passed: number;
  readonly error: number;
}

export interface Progress {
  readonly seed: string;
  readonly generations: number;
  readonly executions: number;
  readonly seconds: number;
  readonly program: string;
  readonly passed: number;
  readonly total: number;
  readonly error: number;
  checkpoint(): Checkpoint;
}

export interface EvolveOptions extends ProblemOptions {
  readonly seed?: string | number;
  readonly generations?: number;
  readonly seconds?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => unknown;
  readonly resume?: Checkpoint;
  readonly dispatch?: (job: unknown) => Promise<unknown>;
}

export interface Evolution {
  readonly solved: boolean;
  readonly ended: "solved" | "generations" | "time" | "aborted";
  readonly model: Model;
  readonly train: Score;
  readonly seed: string;
  readonly generations: number;
  readonly executions: number;
  readonly history: readonly Milestone[];
  readonly seconds: { readonly total: number; readonly running: number; readonly breeding: number };
  readonly checkpoint: Checkpoint;
}

interface State {
  seed: string;
  generations: number;
  executions: number;
  islands: Island[];
  best: Candidate;
  history: Milestone[];
}

export async function evolve(dataset: Dataset, options: EvolveOptions = {}): Promise<Evolution> {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const problem = prepareProblem(dataset, options);
  const { generations = Infinity, seconds = Infinity, signal, dispatch } = options;
  const saved = options.resume as State | undefined;
  if (saved && !Array.isArray(saved.islands))
    throw new CheckpointError("The checkpoint is damaged");
  let state: State = saved
    ? {
        ...saved,
        islands: saved.islands.map((each) => ({
          ...each,
          genomes: Uint16Array.from(each.genomes),
        })),
      }
    : {
        seed: String(options.seed ?? Math.floor(Math.random() * 2 ** 32)),
        generations: 0,
        executions: 0,
        islands: Array.from({ length: TUNING.islands }, () => ({
          genomes: new Uint16Array(),
          hardCases: [],
        })),
        best: assess([], problem),
        history: [],
      };
  const save = (from: State): Checkpoint =>
    ({
      ...from,
      islands: from.islands.map((each) => ({ ...each, genomes: [...each.genomes] })),
    }) as Checkpoint;
  const total = dataset.rows.length;
  let [running, busy] = [0, 0];
  const ending = (): Evolution["ended"] | undefined => {
    if (state.best.failed === 0) return "solved";
    if (signal?.aborted) return "aborted";
    if (state.generations >= generations) return "generations";
    return elapsed() >= seconds ? "time" : undefined;
  };
  let ended = ending();
  for (; !ended; ended = ending()) {
    const length = Math.min(TUNING.roundLength, generations - state.generations);
    const outcomes = await Promise.all(
      state.islands.map((island, index) => {
        const job = {
          seed: `${state.seed}/${index}/${state.generations}`,
          island,
          generations: length,
        };
        return dispatch ? (dispatch(job) as Promise<Outcome>) : perform(job, problem);
      }),
    );
    const next = {
      ...state,
      generations: state.generations + length,
      islands: outcomes.map(({ island }) => island),
    };
    for (const { champion, executions, runningMs, busyMs } of outcomes) {
      if (isBetter(champion, next.best)) next.best = champion;
      next.executions += executions;
      running += runningMs / 1000;
      busy += busyMs / 1000;
    }
    const standing = { passed: total - next.best.failed, error: next.best.error };
    if (next.best !== state.best)
      next.history = [...next.history, { generation: next.generations, ...standing }];
    state = next;
    await options.onProgress?.({
      ...standing,
      seed: next.seed,
      generations: next.generations,
      executions: next.executions,
      seconds: elapsed(),
      program: String(problem.pool.translate(next.best.genome)),
      total,
      checkpoint: () => save(next),
    });
    if (!dispatch) await new Promise((resolve) => setTimeout(resolve));
  }
  const { genome } = simplify(state.best, problem, createRandom(state.seed));
  const model = { program: String(problem.pool.translate(genome)), ...problem.frame };
  const train = scoreModel(model, dataset.rows, options);
  return {
    solved: train.passed === total,
    ended,
    model,
    train,
    seed: state.seed,
    generations: state.generations,
    executions: state.executions,
    history: state.history,
    seconds: { total: elapsed(), running, breeding: busy - running },
    checkpoint: save(state),
  };
}
