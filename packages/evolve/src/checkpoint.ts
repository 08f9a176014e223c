import { assess } from "./breed/candidate.ts";
import { pack, unpack } from "./breed/genes/genome.ts";
import type { BreedingProblem } from "./breed/problem.ts";
import { type Colony, coloniesFrom, type Milestone, type State } from "./breed/state.ts";
import type { Dataset } from "./data/dataset.ts";
import { fingerprint } from "./data/hash.ts";
import type { ProblemOptions } from "./data/problem.ts";

/** A search's whole state, as JSON data. Its other members are private. */
export interface Checkpoint {
  readonly seed: string;
  readonly generations: number;
}

/** A checkpoint is damaged, or belongs to another search. */
export class CheckpointError extends Error {
  override readonly name: string = "CheckpointError";
}

/** Fingerprints of what the caller chose. Nothing that a later release may change is in them. */
export interface Identity {
  readonly data: string;
  readonly limits: string;
}

interface Saved extends Checkpoint, Identity {
  /** `Contents` as JSON text, so that the checksum holds however a file is formatted. */
  readonly contents: string;
  readonly checksum: string;
}

interface Contents {
  readonly executions: number;
  readonly history: readonly Milestone[];
  /** What the genomes' numbers stand for, since another release may have another pool. */
  readonly genes: readonly string[];
  readonly best: readonly number[];
  readonly colonies: readonly (Omit<Colony, "island"> & {
    readonly genomes: readonly (readonly number[])[];
    readonly hardCases: readonly number[];
  })[];
}

export function identify(dataset: Dataset, { limits = {} }: ProblemOptions): Identity {
  const columns = [dataset.inputs, dataset.outputs].map((side) =>
    side.map(({ name, stack }) => [name, stack]),
  );
  const rows = dataset.rows.map(({ inputs, outputs }) => [inputs, outputs]);
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  return { data: fingerprint([columns, rows]), limits: fingerprint(given.sort()) };
}

function checksumOf(saved: Omit<Saved, "checksum">): string {
  return fingerprint([saved.seed, saved.generations, saved.data, saved.limits, saved.contents]);
}

export function save(state: State, identity: Identity, { pool }: BreedingProblem): Checkpoint {
  const { seed, generations, executions, history } = state;
  const contents: Contents = {
    executions,
    history,
    genes: pool.genes.map(({ code }) => String(code)),
    best: state.best.genome,
    colonies: state.colonies.map(({ island: { genomes, hardCases }, ...standing }) => ({
      ...standing,
      genomes: unpack(genomes),
      hardCases,
    })),
  };
  const body = { seed, generations, ...identity, contents: JSON.stringify(contents) };
  const saved: Saved = { ...body, checksum: checksumOf(body) };
  return saved;
}

/** Throws a `CheckpointError` unless the checkpoint is whole, and from this search. */
export function verify(checkpoint: Checkpoint, identity: Identity, seed?: string | number): void {
  const saved = checkpoint as Saved;
  if (typeof saved?.contents !== "string" || saved.checksum !== checksumOf(saved)) {
    throw new CheckpointError("The checkpoint is damaged");
  }
  if (saved.data !== identity.data) throw new CheckpointError("The checkpoint is from other data");
  if (saved.limits !== identity.limits) {
    throw new CheckpointError("The checkpoint is from a search with other limits");
  }
  if (seed !== undefined && String(seed) !== saved.seed) {
    throw new CheckpointError(`The checkpoint is from seed ${saved.seed}, not ${seed}`);
  }
}

/** The state in a verified checkpoint. Genes that the pool no longer has are dropped. */
export function restore(checkpoint: Checkpoint, problem: BreedingProblem): State {
  const { seed, generations, contents } = checkpoint as Saved;
  const { executions, history, genes, best, colonies }: Contents = JSON.parse(contents);
  const recode = (genome: readonly number[]): readonly number[] =>
    problem.pool.encode(genome.map((gene) => genes[gene] as string));
  return {
    seed,
    generations,
    executions,
    history,
    best: assess(recode(best), problem),
    colonies: coloniesFrom(
      colonies.map(({ genomes, hardCases, ...standing }) => ({
        ...standing,
        island: { genomes: pack(genomes.map(recode)), hardCases },
      })),
    ),
  };
}
