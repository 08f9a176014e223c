// What is tried on a formula before it is grown.
import type { Work } from "../../data/meter.ts";
import { fit } from "../fit/fit.ts";
import type { Sample } from "../fit/sample.ts";
import type { Curve } from "../formula/curves.ts";
import type { Sum } from "../formula/formula.ts";
import { rearrangements } from "../formula/rearrange.ts";
import { sizeOf } from "../formula/size.ts";
import { tidy } from "../formula/tidy.ts";
import { reductions, relaxed, splits } from "../growth/variants.ts";
import type { Archive } from "./archive.ts";

interface Setting {
  readonly sample: Sample;
  readonly archive: Archive;
  readonly allows: (curve: Curve) => boolean;
  readonly categories: readonly (readonly number[])[];
}

type Variation = (formula: Sum, setting: Setting) => Work<void>;

function* freePowers(formula: Sum, { sample, archive }: Setting): Work<void> {
  const loose = relaxed(formula, sample);
  if (loose) archive.consider(loose);
  yield;
}

/** Tries forms of a formula that have no more parts. */
export function* shorterForms(formula: Sum, { sample, archive }: Setting): Work<void> {
  const size = sizeOf(formula);
  const rearranged = rearrangements(formula).map(tidy);
  sample.charge((5000 * rearranged.length) / sample.rows);
  const shortest = rearranged.sort((a, b) => sizeOf(a) - sizeOf(b)).slice(0, 4);
  for (const reduced of [
    ...shortest.filter((each) => sizeOf(each) < size + 10),
    ...reductions(formula, sample),
  ]) {
    const quick = fit(reduced, sample, 1);
    if (archive.wants(sizeOf(tidy(reduced)), quick.error, 4)) archive.consider(quick.formula);
    yield;
  }
}

function* labelScales(formula: Sum, { archive, categories }: Setting): Work<void> {
  for (const split of categories.flatMap((labels) => splits(formula, labels))) {
    archive.consider(split);
    yield;
  }
}

export const VARIATIONS: Readonly<Record<string, Variation>> = {
  freePowers,
  shorterForms,
  labelScales,
};
