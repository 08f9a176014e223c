import type { Code, Random } from "@pushvm/core";
import { NO_ANSWER } from "../cases.ts";
import type { Genome } from "../genes/gene-pool.ts";
import { mutate, randomGenome } from "../genes/variation.ts";
import type { Problem } from "../problem.ts";
import { TUNING } from "../tuning.ts";
import { assess, type Candidate } from "./candidate.ts";
import { Lexicase } from "./lexicase.ts";
import { simplify } from "./simplify.ts";

/** One population, between rounds. */
export interface Island {
  /** Each genome's length and then its genes. None before the first round. */
  readonly genomes: Uint16Array;
  readonly hardCases: readonly number[];
}

export interface Round {
  readonly island: Island;
  readonly champion: Candidate;
  readonly runningMs: number;
}

function pack(genomes: readonly Genome[]): Uint16Array {
  const packed = new Uint16Array(genomes.reduce((sum, { length }) => sum + length + 1, 0));
  let at = 0;
  for (const genome of genomes) {
    packed[at++] = genome.length;
    for (const gene of genome) packed[at++] = gene;
  }
  return packed;
}

function unpack(packed: Uint16Array): Genome[] {
  const genomes: Genome[] = [];
  for (let at = 0; at < packed.length; ) {
    const genome: number[] = [];
    for (let left = packed[at++] as number; left > 0; left--) genome.push(packed[at++] as number);
    genomes.push(genome);
  }
  return genomes;
}

export function runRound(
  island: Island,
  generations: number,
  problem: Problem,
  random: Random,
): Round {
  const { cases, pool } = problem;
  let genomes = unpack(island.genomes);
  while (genomes.length < TUNING.islandSize) genomes.push(randomGenome(pool, random));
  let hardCases = island.hardCases;
  let leader: Genome = [];
  let runningMs = 0;
  for (let generation = 0; generation < generations; generation++) {
    const rows = new Set(hardCases);
    while (rows.size < Math.min(TUNING.sampleSize, cases.count))
      rows.add(random.below(cases.count));
    const sample = [...rows];
    const width = sample.length * cases.width;
    const errors = new Float64Array(genomes.length * width).fill(NO_ANSWER);
    const programs = genomes.map((genome) => pool.translate(genome));
    const start = performance.now();
    let fewest = Number.POSITIVE_INFINITY;
    let first = 0;
    programs.forEach((program, index) => {
      for (let at = 0; at < sample.length; at++) {
        if (!cases.measure(program, sample[at] as number, errors, index * width + at * cases.width))
          break;
      }
      let misses = 0;
      for (let at = 0; at < width; at++) if ((errors[index * width + at] as number) > 0) misses++;
      if (misses < fewest) [fewest, first] = [misses, index];
    });
    leader = genomes[first] as Genome;
    const failure = cases.firstFailure(programs[first] as Code, random.below(cases.count));
    runningMs += performance.now() - start;
    if (failure < 0) {
      const champion = simplify(assess(leader, problem), problem, random);
      return { island: { genomes: pack([]), hardCases }, champion, runningMs };
    }
    if (!hardCases.includes(failure)) hardCases = [...hardCases, failure].slice(-TUNING.hardCases);
    const lexicase = new Lexicase(errors, width, cases.continuous);
    const parents = genomes;
    genomes = parents.map(() => mutate(parents[lexicase.select(random)] as Genome, pool, random));
  }
  return {
    island: { genomes: pack(genomes), hardCases },
    champion: assess(leader, problem),
    runningMs,
  };
}
