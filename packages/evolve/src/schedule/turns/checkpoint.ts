import { restoreBreeding, type SavedBreeding, saveBreeding } from "../../breed/saved.ts";
import { DEFAULT_ISLANDS } from "../../breed/tuning.ts";
import { fingerprint } from "../../data/hash.ts";
import type { Problem } from "../../data/problem.ts";
import { resumedBuilding } from "../building/state.ts";
import { FIRST_FITTING } from "../fitting.ts";
import type { Stages } from "../jobs/stages.ts";
import { generationsOf, type Search } from "./search.ts";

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

interface Sealed extends Checkpoint, Identity {
  /** JSON text, so that the checksum holds however a file is formatted. */
  readonly contents: string;
  readonly checksum: string;
}

/** The first release wrote only `history` and breeding's members. */
type Contents = Pick<Search, "history"> &
  Partial<Pick<Search, "islands" | "building" | "fitting" | "seededAt"> & SavedBreeding>;

export function identify({ dataset, options }: Problem): Identity {
  const { limits = {}, tolerance, only, without } = options;
  const columns = [dataset.inputs, dataset.outputs].map((side) =>
    side.map(({ name, stack }) => [name, stack]),
  );
  const rows = dataset.rows.map(({ inputs, outputs }) => [inputs, outputs]);
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  // The first release had none of these, and so no second part.
  const terms = [tolerance, only?.toSorted(), without?.length ? without.toSorted() : undefined];
  const suffix = terms.some((term) => term !== undefined) ? `/${fingerprint(terms)}` : "";
  return {
    data: fingerprint([columns, rows, ...(options.sigma ? [options.sigma] : [])]),
    limits: fingerprint(given.sort()) + suffix,
  };
}

function checksumOf(sealed: Omit<Sealed, "checksum">): string {
  const { seed, generations, data, limits, contents } = sealed;
  return fingerprint([seed, generations, data, limits, contents]);
}

export function seal(heading: Checkpoint, identity: Identity, contents: object): Checkpoint {
  const body = { ...heading, ...identity, contents: JSON.stringify(contents) };
  const sealed: Sealed = { ...body, checksum: checksumOf(body) };
  return sealed;
}

/** What was sealed. Throws a `CheckpointError` unless it is whole, and from this search. */
export function unseal(checkpoint: Checkpoint, identity: Identity, seed?: string | number): object {
  const sealed = checkpoint as Sealed;
  if (typeof sealed?.contents !== "string" || sealed.checksum !== checksumOf(sealed)) {
    throw new CheckpointError("The checkpoint is damaged");
  }
  if (sealed.data !== identity.data) throw new CheckpointError("The checkpoint is from other data");
  if (sealed.limits !== identity.limits) {
    const isRestricted = sealed.limits.includes("/") || identity.limits.includes("/");
    const what = isRestricted ? "other limits, instructions or tolerance" : "other limits";
    throw new CheckpointError(`The checkpoint is from a search with ${what}`);
  }
  if (seed !== undefined && String(seed) !== sealed.seed) {
    throw new CheckpointError(`The checkpoint is from seed ${sealed.seed}, not ${seed}`);
  }
  return JSON.parse(sealed.contents);
}

export function save(search: Search, identity: Identity, stages: Stages): Checkpoint {
  const { seed, breeding, islands, building, fitting, seededAt, history } = search;
  const contents: Contents = {
    history,
    islands,
    building,
    fitting,
    seededAt,
    ...(breeding && saveBreeding(breeding, stages.breeding)),
  };
  return seal({ seed, generations: generationsOf(search) }, identity, contents);
}

export function restore(
  checkpoint: Checkpoint,
  identity: Identity,
  given: { readonly seed?: string | number; readonly islands?: number },
  stages: Stages,
): Search {
  const contents = unseal(checkpoint, identity, given.seed) as Contents;
  if (!contents.history) throw new CheckpointError("The checkpoint is from several runs");
  const { history, fitting = FIRST_FITTING, seededAt = 0 } = contents;
  const building = contents.building && resumedBuilding(contents.building, stages.building);
  const { islands = contents.islands ?? DEFAULT_ISLANDS } = given;
  const { seed, generations } = checkpoint;
  const saved = { improvedAt: history.at(-1)?.generation, ...contents } as SavedBreeding;
  const breeding = contents.genes && restoreBreeding(saved, generations, islands, stages.breeding);
  return { seed, islands, building, fitting, breeding, seededAt, history };
}
