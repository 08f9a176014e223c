// The search for formulas. Each round fills a larger catalogue, seeds the archive with linear fits over it,
// and then grows the archive's most promising formulas.

import type { Language } from "@pushvm/expression";
import type { Work } from "../../data/meter.ts";
import { fit } from "../fit/fit.ts";
import type { Sample } from "../fit/sample.ts";
import { BRACKETS, type Curve, EXP } from "../formula/curves.ts";
import { free, raised, type Sum } from "../formula/formula.ts";
import { loosened } from "../formula/freedom.ts";
import { type Growth, growthsOf } from "../growth/growth.ts";
import type { Supplies } from "../growth/places.ts";
import { Catalogue } from "../parts/catalogue.ts";
import { cheapest, joined, type Parts } from "../parts/parts.ts";
import { quantitiesIn, shapesOf } from "../parts/shapes.ts";
import { Round } from "../seeds/round.ts";
import { SEEDINGS, seedsOf } from "../seeds/seedings.ts";
import { TUNING } from "../tuning.ts";
import type { Archive } from "./archive.ts";
import { fitSeeds } from "./fit-seeds.ts";
import { VARIATIONS } from "./variations.ts";

export function curvesOf({ operations }: Language): (curve: Curve) => boolean {
  return (curve) => curve === BRACKETS || operations.has(curve.instruction);
}

export class Explorer {
  private turns = 0;

  constructor(
    readonly sample: Sample,
    readonly archive: Archive,
    readonly allows: (curve: Curve) => boolean,
    /** For each category, the inputs that test for its labels. */
    readonly categories: readonly (readonly number[])[],
  ) {}

  /** It yields after each step, whether or not a pause is due, and leaves the meter to its caller. */
  *steps(): Work<void> {
    const { sample, archive, allows } = this;
    const { meter, rows, inputs } = sample;
    archive.consider([free(1, [])]);
    const plain = inputs.map((values, input) => ({ factors: [raised(input)], values }));
    const sizes = TUNING.sizesGrown;
    let shapes: Parts = { monomials: [], atoms: [] };
    for (const [round, { capacity, parts: count, growth }] of TUNING.rounds.entries()) {
      const catalogue = new Catalogue(
        sample,
        allows,
        inputs.length + Math.min(capacity, TUNING.mostNumbersInACatalogue / rows),
      );
      yield* catalogue.fill();
      const frequencies = Math.ceil(Math.min(rows, (8 + 40 * round * round) / inputs.length));
      if (round > 0 || inputs.length <= 2)
        shapes = shapesOf(plain.slice(0, 12), frequencies, sample, allows);
      const stock = new Round(round, catalogue, shapes, sample, allows);
      for (const batch of stock.views.length > 0 ? SEEDINGS : []) {
        yield* fitSeeds(seedsOf(batch, stock), archive, sample);
      }

      const few = cheapest(catalogue, count);
      const supplies = {
        parts: joined(few, shapes),
        simple: [
          ...few.monomials,
          ...catalogue.atoms
            .slice(0, 2 * count)
            .map(({ base, values }) => ({ factors: [raised(base)], values })),
        ],
        shapes: shapes.monomials,
        mayUseExp: allows(EXP),
      };
      const next = TUNING.rounds[round + 1]?.capacity ?? 0;
      const end = meter.spent + growth * Math.max(1, rows / 100);
      archive.reopen();
      // A round that could not get as far as its seeds is not begun.
      while (meter.spent < end || meter.left < 20 * next * rows) {
        const parent = archive.take(sizes[this.turns++ % sizes.length] as number);
        if (!parent) break;

        yield* this.grow(parent.formula, supplies);
        yield;
      }
    }
  }

  private *grow(parent: Sum, supplies: Supplies): Work<void> {
    const { sample, archive, allows } = this;
    const { formula, error } = fit(loosened(parent), sample);
    if (!Number.isFinite(error)) return;
    for (const vary of Object.values(VARIATIONS)) yield* vary(formula, this);
    const quantities = quantitiesIn(formula, sample).slice(0, 2);
    const parts = joined(supplies.parts, shapesOf(quantities, 4, sample, allows));
    const growths: Growth[] = [];
    for (const each of growthsOf(formula, { ...supplies, parts }, sample)) {
      growths.push(...each);
      yield;
    }
    const worth = ({ error: left, addedSize }: Growth): number =>
      Math.log2(error / (left + error * 1e-6)) - addedSize * TUNING.gainForANode.growth;
    for (const { formulas } of growths
      .sort((a, b) => worth(b) - worth(a))
      .slice(0, TUNING.growthsFitted)) {
      for (const each of formulas) archive.consider(each);
      yield;
    }
  }
}
