import type { Code, Random } from "@pushvm/core";
import { Meter, type Work } from "../data/meter.ts";
import { type Candidate, estimate } from "./candidate.ts";
import { Breeder } from "./genes/breeder.ts";
import { type Genome, keyOf, pack, unpack } from "./genes/genome.ts";
import { Lexicase } from "./lexicase.ts";
import type { BreedingProblem } from "./problem.ts";
import { shrink } from "./simplify.ts";
import { Trial } from "./trial.ts";
import { type Habitat, ISLAND_SIZE, SAMPLE_SIZE, SCALAR_SAMPLE_SIZE } from "./tuning.ts";

/** How many cases of a sample are hard ones. */
const HARD_CASES = 4;
/** The parents that pass into the next generation unchanged, beside the leader. */
const SURVIVORS = 12;
/** In a program's cost, this many steps on a case weigh as much as a gene. */
const STEPS_PER_GENE = 20;

/** One population, between rounds. */
export interface Island {
  /** Packed. A round fills up a short population with random genomes. */
  readonly genomes: Uint16Array;
  /** The latest cases that caught out a leader. They are in every sample. */
  readonly hardCases: readonly number[];
}

/** One island's work for one round. */
export interface Job {
  readonly seed: string;
  readonly island: Island;
  readonly habitat: Habitat;
  readonly newcomers: readonly Genome[];
  readonly generations: number;
}

export interface Round {
  readonly island: Island;
  readonly champion: Candidate;
  /** The time that went into making, translating and selecting genomes. */
  readonly breedingMs: number;
}

export const EMPTY_ISLAND: Island = { genomes: pack([]), hardCases: [] };

function drawSample(
  hardCases: readonly number[],
  { cases: { count }, isScalar }: BreedingProblem,
  random: Random,
): number[] {
  // Two random cases come first, so that the first heat is not all hard ones.
  const rows = new Set([random.below(count), random.below(count), ...hardCases]);
  const size = Math.min(isScalar ? SCALAR_SAMPLE_SIZE : SAMPLE_SIZE, count);
  while (rows.size < size) rows.add(random.below(count));
  return [...rows];
}

/** The next generation, with hardly any genome twice. */
function offspring(leader: Genome, select: () => Genome, breeder: Breeder): Genome[] {
  const children = [leader];
  const seen = new Set([keyOf(leader)]);
  for (let tries = 0; children.length < ISLAND_SIZE; tries++) {
    const child = tries < SURVIVORS ? select() : breeder.breed(select);
    const key = keyOf(child);
    if (seen.has(key) && tries < 3 * ISLAND_SIZE) continue;
    seen.add(key);
    children.push(child);
  }
  return children;
}

/** Breeds an island for a round. One that finds a solution is left empty, to start afresh. */
export function* runRound(job: Job, problem: BreedingProblem, random: Random): Work<Round> {
  const meter = new Meter(Number.POSITIVE_INFINITY);
  const { cases, pool } = problem;
  const start = performance.now();
  const breeder = new Breeder(pool, random, job.habitat);
  let genomes = [...job.newcomers, ...unpack(job.island.genomes)];
  while (genomes.length < ISLAND_SIZE) genomes.push(breeder.create());
  let { hardCases } = job.island;
  let leader: Genome = [];
  let runningMs = 0;
  const breedingMs = (): number => performance.now() - start - runningMs;

  for (let generation = 0; generation < job.generations; generation++) {
    const parents = genomes;
    const programs = parents.map((genome) => pool.translate(genome));
    const trialStart = performance.now();
    const mayBeSlow = parents.map((genome) => pool.mayBeSlow(genome));
    const trial = new Trial(programs, drawSample(hardCases, problem, random), problem, meter);
    yield* trial.hold(mayBeSlow);
    const first = trial.leader();
    const failure = cases.firstFailure(programs[first] as Code, random.below(cases.count));
    runningMs += performance.now() - trialStart;
    leader = parents[first] as Genome;
    if (failure < 0) {
      return {
        breedingMs: breedingMs(),
        island: EMPTY_ISLAND,
        champion: shrink(leader, problem, random),
      };
    }
    hardCases = [...new Set([failure, ...hardCases])].slice(0, HARD_CASES);
    const costs = parents.map(
      ({ length }, at) => length + (trial.steps[at] as number) / STEPS_PER_GENE,
    );
    const lexicase = new Lexicase(trial.errors, trial.width, cases.continuous, costs);
    genomes = offspring(leader, () => parents[lexicase.select(random)] as Genome, breeder);
  }
  const island = { genomes: pack(genomes), hardCases };
  return { breedingMs: breedingMs(), island, champion: estimate(leader, problem) };
}
