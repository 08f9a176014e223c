import type { Work } from "../../data/meter.ts";
import { fit } from "../fit/fit.ts";
import type { Sample } from "../fit/sample.ts";
import type { Sum } from "../formula/formula.ts";
import { tuned } from "../growth/variants.ts";
import type { Seed } from "../seeds/sums.ts";
import { TUNING } from "../tuning.ts";
import type { Archive } from "./archive.ts";

/** A fit costs more than a scan of the catalogue, so of the inexact seeds only the best few get one. */
export function* fitSeeds(seeds: Iterable<Seed>, archive: Archive, sample: Sample): Work<void> {
  const adopt = ({ formulas, error, isRough }: Seed): void => {
    archive.beginFamily();
    const [first, ...rest] = formulas() as [Sum, ...Sum[]];
    if (isRough) archive.consider(fit(tuned(first), sample, 25, 0.03).formula);
    else [first, ...rest].some((each) => archive.consider(each) <= 1.3 * error + sample.floor);
  };
  const waiting: Seed[] = [];
  for (const seed of seeds) {
    if (sample.isPrecise && seed.error <= sample.floor) adopt(seed);
    else if (waiting.every(({ error }) => Math.abs(error / seed.error - 1) > 1e-9))
      waiting.push(seed);
    yield;
  }

  const missOf = ({ error }: Seed): number => Math.max(error, sample.floor);
  const rivalsOf = (seed: Seed): number =>
    waiting.filter((other) => other.size <= seed.size && missOf(other) < missOf(seed)).length;
  const ranked = waiting
    .filter(({ size, error, isRough }) => !isRough && archive.wants(size, error, 3))
    .map((seed) => ({
      seed,
      rank: rivalsOf(seed) + seed.size / 20 + Math.log2(missOf(seed)) / 8,
    }))
    .sort((a, b) => a.rank - b.rank);
  const rough = waiting.filter(({ isRough }) => isRough).sort((a, b) => a.error - b.error);
  for (const seed of [...ranked.slice(0, TUNING.seedsFitted).map(({ seed }) => seed), ...rough]) {
    if (
      archive.wants(seed.size - 8 * Number(seed.isRough ?? 0), seed.error, seed.isRough ? 1000 : 3)
    )
      adopt(seed);
    yield;
  }
}
