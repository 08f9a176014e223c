/**
 * Breeding goes in rounds. In each, every island breeds alone, from a seed that names the island and
 * the generation. The next state follows from the results in island order, so it cannot matter
 * which thread did a job, or when.
 */
import type { Constant } from "@pushvm/core";
import { compareStandings, type Standing } from "../data/standing.ts";
import { assess, type Candidate, challenge, estimate, isBetter } from "./candidate.ts";
import type { Genome } from "./genes/genome.ts";
import { EMPTY_ISLAND, type Island, type Round } from "./island.ts";
import type { BreedJob, BreedOutcome } from "./job.ts";
import type { BreedingProblem } from "./problem.ts";
import { HABITATS, type Habitat, ROUND_LENGTH } from "./tuning.ts";

/** An island, and how it has done since it last started afresh. */
export interface Colony {
  readonly island: Island;
  readonly record?: Standing;
  /** The rounds since its record last improved. */
  readonly idle: number;
}

export interface Breeding {
  readonly generations: number;
  readonly executions: number;
  readonly colonies: readonly Colony[];
  readonly best: Candidate;
  /** The generation at which the best program's standing last improved. */
  readonly improvedAt: number;
  /** What building has found since the last round, and all the constants that it has brought. */
  readonly seeds: readonly Genome[];
  readonly latecomers: readonly Constant[];
}

export interface Plan {
  /** In generations. */
  readonly length: number;
  /** The capital's comes first. */
  readonly jobs: readonly BreedJob[];
  /** An island's job in the round after, if that follows from its own outcome alone. */
  sequel(index: number, round: Round): BreedJob | undefined;
}

/** The island that gets the best program each round: to improve on it, or to shrink a solution. */
const CAPITAL = 0;
const NEW_COLONY: Colony = { island: EMPTY_ISLAND, idle: 0 };
const MAX_EXTRA_ROUNDS = 60;

function habitatOf(index: number): Habitat {
  return HABITATS[index % HABITATS.length] as Habitat;
}

/** As many colonies as a search has: those given, and then new ones. */
export function coloniesFrom(colonies: readonly Colony[], islands: number): Colony[] {
  return Array.from({ length: islands }, (_, index) => colonies[index] ?? NEW_COLONY);
}

export function firstBreeding(islands: number, problem: BreedingProblem): Breeding {
  return {
    generations: 0,
    executions: 0,
    colonies: coloniesFrom([], islands),
    best: assess([], problem),
    improvedAt: 0,
    seeds: [],
    latecomers: [],
  };
}

/** The jobs of the next round, which ends by generation `limit`. */
export function planRound(state: Breeding, seed: string, limit: number): Plan {
  const lengthFrom = (generation: number): number => Math.min(ROUND_LENGTH, limit - generation);
  const jobFor = (index: number, { island }: Colony, from: number): BreedJob => ({
    stage: "breed",
    seed: `${seed}/${index}/${from}`,
    island,
    habitat: habitatOf(index),
    newcomers: index === CAPITAL ? [state.best.genome, ...state.seeds] : [],
    latecomers: index === CAPITAL ? state.latecomers : [],
    generations: lengthFrom(from),
  });
  const length = lengthFrom(state.generations);
  const end = state.generations + length;
  return {
    length,
    jobs: state.colonies.map((colony, index) => jobFor(index, colony, state.generations)),
    sequel(index, round) {
      if (index === CAPITAL || end >= limit) return undefined;
      return jobFor(index, nextColony(state, index, round), end);
    },
  };
}

function nextColony({ colonies }: Breeding, index: number, round: Round): Colony {
  const { record, idle } = colonies[index] as Colony;
  const { island } = round;
  const { failed, error } = round.champion;
  if (failed === 0) return NEW_COLONY;
  const isProgress =
    !record || failed < record.failed || (failed === record.failed && error < 0.9 * record.error);
  if (isProgress) return { island, record: { failed, error }, idle: 0 };
  return idle + 1 < habitatOf(index).patience ? { island, record, idle: idle + 1 } : NEW_COLONY;
}

/** The best of the holder and the champions. What a champion claims is checked, if it matters. */
function bestOf(holder: Candidate, rounds: readonly Round[], problem: BreedingProblem): Candidate {
  const claims = rounds.map(({ champion }) => champion).filter((each) => isBetter(each, holder));
  claims.sort((a, b) => compareStandings(a, b) || a.size - b.size);
  for (const claim of claims) {
    const checked = estimate(claim.genome, problem);
    if (!isBetter(claim, checked)) return challenge(holder, checked, problem);
  }
  return holder;
}

/** The state after a round of `length` generations. Without every outcome, it cannot go on. */
export function nextBreeding(
  state: Breeding,
  outcomes: readonly BreedOutcome[],
  length: number,
  problem: BreedingProblem,
): Breeding {
  const generations = state.generations + length;
  const best = bestOf(state.best, outcomes, problem.with(state.latecomers));
  return {
    generations,
    executions: outcomes.reduce((sum, { executions }) => sum + executions, state.executions),
    colonies: outcomes.map((outcome, index) => nextColony(state, index, outcome)),
    best,
    improvedAt: compareStandings(best, state.best) < 0 ? generations : state.improvedAt,
    seeds: [],
    latecomers: state.latecomers,
  };
}

/**
 * Whether there is a solution, and the search for a smaller one has gone on long enough. A large
 * solution may only have memorised the rows, so it is given longer.
 */
export function isFinished({ best, generations, improvedAt }: Breeding): boolean {
  if (best.failed > 0) return false;
  const extraRounds = Math.min(Math.round((best.size * best.size) / 30), MAX_EXTRA_ROUNDS);
  return generations >= improvedAt + extraRounds * ROUND_LENGTH;
}
