import type { Constant } from "@pushvm/core";
import { assess } from "./candidate.ts";
import { type Genome, pack, unpack } from "./genes/genome.ts";
import type { BreedingProblem } from "./problem.ts";
import { type Breeding, type Colony, coloniesFrom } from "./state.ts";

/** Breeding's state as JSON data. The first release wrote none of the optional members. */
export interface SavedBreeding {
  readonly executions: number;
  /** What the genomes' numbers stand for, since another release may have another pool. */
  readonly genes: readonly string[];
  readonly best: Genome;
  readonly colonies: readonly (Omit<Colony, "island"> & {
    readonly genomes: readonly Genome[];
    readonly hardCases: readonly number[];
  })[];
  readonly improvedAt?: number;
  readonly latecomers?: readonly Constant[];
}

export function saveBreeding(state: Breeding, problem: BreedingProblem): SavedBreeding {
  const { executions, improvedAt, latecomers } = state;
  return {
    executions,
    genes: problem.with(latecomers).pool.genes.map(({ code }) => String(code)),
    best: state.best.genome,
    colonies: state.colonies.map(({ island: { genomes, hardCases }, ...standing }) => ({
      ...standing,
      genomes: unpack(genomes),
      hardCases,
    })),
    improvedAt,
    latecomers,
  };
}

/** Genes that the pool no longer has are dropped. */
export function restoreBreeding(
  saved: SavedBreeding,
  generations: number,
  islands: number,
  plain: BreedingProblem,
): Breeding {
  const { executions, genes, improvedAt = generations, latecomers = [] } = saved;
  const problem = plain.with(latecomers);
  const recode = (genome: Genome): Genome =>
    problem.pool.encode(genome.map((gene) => genes[gene] as string));
  const colonies = saved.colonies.map(({ genomes, hardCases, ...standing }) => ({
    ...standing,
    island: { genomes: pack(genomes.map(recode)), hardCases },
  }));
  return {
    generations,
    executions,
    colonies: coloniesFrom(colonies, islands),
    best: assess(recode(saved.best), problem),
    improvedAt,
    seeds: [],
    latecomers,
  };
}
