/**
 * A search goes in rounds. In each, every island breeds alone, from a seed that names the island and
 * the generation. The next state follows from the results in island order, so it cannot matter
 * which thread did a job, or when.
 */

import { assess, type Candidate, challenge, isBetter } from "./candidate.ts";
import { EMPTY_ISLAND, type Island, type Job, type Round } from "./island.ts";
import type { BreedingProblem } from "./problem.ts";
import { HABITATS, type Habitat, ROUND_LENGTH } from "./tuning.ts";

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

export interface Plan {
  /** In generations. */
  readonly length: number;
  readonly jobs: readonly Job[];
  /** An island's job in the round after, if that follows from its own outcome alone. */
  sequel(index: number, round: Round): Job | undefined;
}

/** The island that gets the best program each round: to improve on it, or to shrink a solution. */
const CAPITAL = 0;
const NEW_COLONY: Colony = { island: EMPTY_ISLAND, idle: 0 };
const MAX_EXTRA_ROUNDS = 60;

function milestone(generation: number, best: Candidate, { cases }: BreedingProblem): Milestone {
  return { generation, passed: cases.count - best.failed, error: best.error };
}

/** As many colonies as a search has: those given, and then new ones. */
export function coloniesFrom(colonies: readonly Colony[]): Colony[] {
  return HABITATS.map((_, index) => colonies[index] ?? NEW_COLONY);
}

export function firstState(seed: string, problem: BreedingProblem): State {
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

function jobFor(
  state: State,
  index: number,
  { island }: Colony,
  from: number,
  length: number,
): Job {
  return {
    seed: `${state.seed}/${index}/${from}`,
    island,
    habitat: HABITATS[index] as Habitat,
    newcomers: index === CAPITAL ? [state.best.genome] : [],
    generations: length,
  };
}

/** The jobs of the next round, which ends by generation `limit`. */
export function planRound(state: State, limit: number): Plan {
  const lengthFrom = (generation: number): number => Math.min(ROUND_LENGTH, limit - generation);
  const length = lengthFrom(state.generations);
  const end = state.generations + length;
  return {
    length,
    jobs: state.colonies.map((colony, index) =>
      jobFor(state, index, colony, state.generations, length),
    ),
    sequel(index, round) {
      if (index === CAPITAL || end >= limit) return undefined;
      return jobFor(state, index, nextColony(state, index, round), end, lengthFrom(end));
    },
  };
}

function nextColony({ colonies }: State, index: number, round: Round): Colony {
  const { record, idle } = colonies[index] as Colony;
  const { patience } = HABITATS[index] as Habitat;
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
  problem: BreedingProblem,
): State {
  const generations = state.generations + length;
  const champion = outcomes
    .map((outcome) => outcome.champion)
    .reduce((a, b) => (isBetter(b, a) ? b : a), state.best);
  const best = challenge(state.best, champion, problem);
  const reached = milestone(generations, best, problem);
  const last = state.history.at(-1);
  const isNews = reached.passed !== last?.passed || reached.error !== last.error;
  return {
    seed: state.seed,
    generations,
    executions: outcomes.reduce((sum, { executions }) => sum + executions, state.executions),
    colonies: outcomes.map((outcome, index) => nextColony(state, index, outcome)),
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
