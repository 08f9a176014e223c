/**
 * A search goes in rounds. In each, every island breeds alone, from a seed that names the island and
 * the generation. The next state follows from the results in island order, so it cannot matter
 * which thread did a job, or when.
 */
import type { Problem } from "../problem.ts";
import { HABITATS, type Habitat, ROUND_LENGTH } from "../tuning.ts";
import { assess, type Candidate, isBetter } from "./candidate.ts";
import { EMPTY_ISLAND, type Island, type Job, type Round } from "./island.ts";

/** The best program's standing from one generation on. */
export interface Milestone {
  readonly generation: number;
  readonly passed: number;
  /** The mean over the training cases. */
  readonly error: number;
}

/** An island, and how it has done since it last started afresh. */
export interface Colony {
  readonly island: Island;
  readonly record?: Pick<Candidate, "failed" | "error">;
  /** The rounds since its record last improved. */
  readonly idle: number;
}

export interface State {
  readonly seed: string;
  readonly generations: number;
  readonly executions: number;
  readonly colonies: readonly Colony[];
  readonly best: Candidate;
  readonly history: readonly Milestone[];
}

export interface Outcome extends Round {
  readonly executions: number;
  readonly busyMs: number;
}

const NEW_COLONY: Colony = { island: EMPTY_ISLAND, idle: 0 };
const MAX_EXTRA_ROUNDS = 60;

function milestone(generation: number, best: Candidate, { cases }: Problem): Milestone {
  return { generation, passed: cases.count - best.failed, error: best.error };
}

/** As many colonies as a search has: those given, and then new ones. */
export function coloniesFrom(colonies: readonly Colony[]): Colony[] {
  return HABITATS.map((_, index) => colonies[index] ?? NEW_COLONY);
}

export function firstState(seed: string, problem: Problem): State {
  const best = assess(problem.headStart, problem);
  return {
    seed,
    generations: 0,
    executions: 0,
    colonies: coloniesFrom([]),
    best,
    history: problem.headStart.length > 0 ? [milestone(0, best, problem)] : [],
  };
}

export function jobsOf(state: State, generations: number): Job[] {
  const { colonies, best } = state;
  return colonies.map(({ island }, index) => ({
    seed: `${state.seed}/${index}/${state.generations}`,
    island,
    habitat: HABITATS[index] as Habitat,
    // The roomiest island gets the best program: to improve on it or, if it is a solution, shrink it.
    newcomers: index === 0 ? [best.genome] : [],
    generations,
    best,
  }));
}

function nextColony({ record, idle }: Colony, round: Round, { patience }: Habitat): Colony {
  const { island } = round;
  const { failed, error } = round.champion;
  if (failed === 0) return NEW_COLONY;
  const isProgress =
    !record || failed < record.failed || (failed === record.failed && error < 0.9 * record.error);
  if (isProgress) return { island, record: { failed, error }, idle: 0 };
  return idle + 1 < patience ? { island, record, idle: idle + 1 } : NEW_COLONY;
}

/** The state after a round of `length` generations. Without every outcome, it cannot go on. */
export function nextState(
  state: State,
  outcomes: readonly Outcome[],
  length: number,
  problem: Problem,
): State {
  const generations = state.generations + length;
  const best = outcomes.reduce(
    (a, { champion }) => (isBetter(champion, a) ? champion : a),
    state.best,
  );
  const reached = milestone(generations, best, problem);
  const last = state.history.at(-1);
  const isNews = reached.passed !== last?.passed || reached.error !== last.error;
  return {
    seed: state.seed,
    generations,
    executions: outcomes.reduce((sum, { executions }) => sum + executions, state.executions),
    colonies: outcomes.map((outcome, index) =>
      nextColony(state.colonies[index] as Colony, outcome, HABITATS[index] as Habitat),
    ),
    best,
    history: isNews ? [...state.history, reached] : state.history,
  };
}

/**
 * Whether there is a solution, and the search for a smaller one has gone on long enough. A large
 * solution may only have memorised the rows, so it is given longer.
 */
export function isFinished({ best, generations, history }: State): boolean {
  if (best.failed > 0) return false;
  const extraRounds = Math.min(Math.round((best.size * best.size) / 30), MAX_EXTRA_ROUNDS);
  return generations >= (history.at(-1)?.generation ?? 0) + extraRounds * ROUND_LENGTH;
}
