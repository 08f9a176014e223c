import { type Constant, createRandom } from "@pushvm/core";
import type { Work } from "../data/meter.ts";
import {
  expectIndex,
  expectIndices,
  expectList,
  expectNumber,
  expectRecord,
  expectSeed,
  expectText,
} from "../data/shape.ts";
import type { Genome } from "./genes/genome.ts";
import { type Island, type Job, type Round, runRound } from "./island.ts";
import type { BreedingProblem } from "./problem.ts";
import { ISLAND_SIZE, MAX_GENES, ROUND_LENGTH } from "./tuning.ts";

export const MAX_LATECOMERS = 64;
export const MAX_NEWCOMERS = 16;
/** A genome may outgrow its habitat's cap when it is new, or while it is simplified. */
const LONGEST_GENOME = 10 * MAX_GENES;
const MAX_HARD_CASES = 16;

export interface BreedJob extends Job {
  readonly stage: "breed";
  /** Constants that building found, which the genomes may hold. */
  readonly latecomers: readonly Constant[];
}

export interface BreedOutcome extends Round {
  readonly executions: number;
}

export function* runBreedJob(job: BreedJob, problem: BreedingProblem): Work<BreedOutcome> {
  const { runner } = problem.cases;
  const before = runner.executions;
  const round = yield* runRound(job, problem.with(job.latecomers), createRandom(job.seed));
  return { ...round, executions: runner.executions - before };
}

function expectGenome(value: unknown, { pool }: BreedingProblem): Genome {
  return expectIndices(value, "a genome's genes", LONGEST_GENOME, pool.genes.length);
}

function expectIsland(value: unknown, { pool, cases }: BreedingProblem): Island {
  const { genomes, hardCases } = expectRecord(value, "island");
  if (!(genomes instanceof Uint16Array)) throw new TypeError("genomes must be a Uint16Array");
  for (let [at, count] = [0, 0]; at < genomes.length; count++) {
    const end = at + 1 + (genomes[at++] as number);
    if (count === ISLAND_SIZE || end - at > LONGEST_GENOME || end > genomes.length) {
      throw new RangeError("An island has too many genomes, or one that is too long");
    }
    for (; at < end; at++) expectIndex(genomes[at], "A gene", pool.genes.length);
  }
  return { genomes, hardCases: expectIndices(hardCases, "hardCases", MAX_HARD_CASES, cases.count) };
}

export function expectBreedJob(value: unknown, plain: BreedingProblem): BreedJob {
  const job = expectRecord(value, "A job");
  const habitat = expectRecord(job.habitat, "habitat");
  const latecomers = expectList(job.latecomers, "latecomers", MAX_LATECOMERS).map((each) => {
    const { stack, value } = expectRecord(each, "A constant");
    return { stack: expectText(stack, "stack", 1000), value };
  });
  const problem = plain.with(latecomers);
  return {
    stage: "breed",
    seed: expectSeed(job.seed),
    island: expectIsland(job.island, problem),
    habitat: {
      maxGenes: expectIndex(habitat.maxGenes, "maxGenes", MAX_GENES + 1),
      strangers: expectNumber(habitat.strangers, "strangers", 0, 1),
      patience: expectIndex(habitat.patience, "patience", 1000),
    },
    newcomers: expectList(job.newcomers, "newcomers", MAX_NEWCOMERS).map((genome) =>
      expectGenome(genome, problem),
    ),
    generations: expectIndex(job.generations, "generations", ROUND_LENGTH + 1),
    latecomers,
  };
}

export function expectBreedOutcome(
  value: unknown,
  job: BreedJob,
  plain: BreedingProblem,
): BreedOutcome {
  const problem = plain.with(job.latecomers);
  const outcome = expectRecord(value, "An outcome");
  const champion = expectRecord(outcome.champion, "champion");
  const genome = expectGenome(champion.genome, problem);
  return {
    island: expectIsland(outcome.island, problem),
    champion: {
      genome,
      size: problem.pool.sizeOf(genome),
      failed: expectNumber(champion.failed, "failed", 0, problem.cases.count),
      error: expectNumber(champion.error, "error", 0, Number.MAX_VALUE),
    },
    breedingMs: expectNumber(outcome.breedingMs, "breedingMs", -1, 2 ** 32),
    executions: expectIndex(outcome.executions, "executions", 2 ** 32),
  };
}
