/**
 * A search goes in rounds. In each, every island breeds alone, from a seed that names the island and
 * the generation. The next state follows from the results in island order, so it cannot matter
 * which thread did a job, or when.
 */
import type { Problem } from "../problem.ts";
import { TUNING } from "../tuning.ts";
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
const MAX_EXTRA_ROUNDS = 40;

function milestone(generation: number, best: Candidate, { cases }: Problem): Milestone {
  return { generation, passed: cases.count - best.failed, error: best.error };
}

/** As many colonies as a search has: those given, and then new ones. */
export function coloniesFrom(colonies: readonly Colony[]): Colony[] {
  return Array.from({ length: TUNING.islands }, (_, index) => colonies[index] ?? NEW_COLONY);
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
  const round = state.generations / TUNING.roundLength;
  return colonies.map(({ island }, index) => {
    // The first island gets the best program: to improve on it or, once it is a solution, shrink it.
    const getsBest = index === 0 && (round === 0 || best.failed === 0 || TUNING.migrate > 0);
    const newcomers = getsBest ? [best.genome] : [];
    const seed = `${state.seed}/${index}/${state.generations}`;
    return { seed, island, newcomers, generations, best };
  });
}

function nextColony(colony: Colony, { island, champion }: Round, index: number): Colony {
  if (champion.failed === 0) return NEW_COLONY;
  const { record } = colony;
  const improved =
    !record ||
    champion.failed < record.failed ||
    (champion.failed === record.failed && champion.error < 0.9 * record.error);
  if (improved)
    return { island, record: { failed: champion.failed, error: champion.error }, idle: 0 };
  const idle = colony.idle + 1;
  return TUNING.patience && idle >= TUNING.patience * (TUNING.ladder ? 2 ** ((7 - index) >> 1) : 1)
    ? NEW_COLONY
    : { island, record, idle };
}

function bestOf(best: Candidate, rounds: readonly Round[]): Candidate {
  return rounds.reduce((a, { champion }) => (isBetter(champion, a) ? champion : a), best);
}

export function nextState(
  state: State,
  outcomes: readonly Outcome[],
  length: number,
  problem: Problem,
): State {
  const generations = state.generations + length;
  const best = bestOf(state.best, outcomes);
  const reached = milestone(generations, best, problem);
  const last = state.history.at(-1);
  const isNews = reached.passed !== last?.passed || reached.error !== last.error;
  return {
    seed: state.seed,
    generations,
    executions: outcomes.reduce((sum, { executions }) => sum + executions, state.executions),
    colonies: outcomes.map((outcome, index) =>
      nextColony(state.colonies[index] as Colony, outcome, index),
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
  const extraRounds = Math.min(Math.round((best.size * best.size) / 40), MAX_EXTRA_ROUNDS);
  return generations >= (history.at(-1)?.generation ?? 0) + extraRounds * TUNING.roundLength;
}
