// The search for formulas. Each round fills a larger bank, seeds the archive with linear fits over it,
// and then grows the archive's most promising formulas.
import type { Language } from "@pushvm/expression";
import type { Work } from "../../data/meter.ts";
import { fit } from "../fit/fit.ts";
import type { Sample } from "../fit/sample.ts";
import { BRACKETS, type Curve, EXP } from "../formula/curves.ts";
import { free, raised, type Sum } from "../formula/formula.ts";
import { loosened } from "../formula/freedom.ts";
import { rearrangements } from "../formula/rearrange.ts";
import { sizeOf } from "../formula/size.ts";
import { tidy } from "../formula/tidy.ts";
import type { Archive } from "./archive.ts";
import { Bank } from "./bank.ts";
import { type Growth, growthsOf } from "./growth.ts";
import { cheapest, joined, type Monomial, type Parts } from "./parts.ts";
import type { Supplies } from "./places.ts";
import { plant } from "./plant.ts";
import { Seeds } from "./seeds.ts";
import { quantitiesIn, shapesOf } from "./shapes.ts";
import { reductions, relaxed, splits } from "./variants.ts";

/** For each round: the bank's atoms and monomials, how many of them growth tries, and its work. */
const ROUNDS = [
  { capacity: 250, parts: 150, growth: 0.3e6 },
  { capacity: 3000, parts: 300, growth: 8e6 },
  { capacity: 15_000, parts: 800, growth: 30e6 },
  { capacity: 70_000, parts: 2500, growth: Number.POSITIVE_INFINITY },
];
const MOST_NUMBERS_IN_A_BANK = 3_500_000;
/** Growth takes turns among the best formulas up to each of these sizes, since large ones always fit better. */
const SIZES = [16, 30, 11, 22, 44, 16, 26, 64];
/** By how much, in bits, a growth must lower the error to be worth one more node. */
const BITS_OF_A_NODE = 0.08;
const GROWTHS_TRIED = 6;

export function curvesOf({ operations }: Language): (curve: Curve) => boolean {
  return (curve) => curve === BRACKETS || operations.has(curve.instruction);
}

export class Explorer {
  private turns = 0;

  constructor(
    private readonly sample: Sample,
    private readonly archive: Archive,
    private readonly allows: (curve: Curve) => boolean,
    /** For each category, the inputs that test for its labels. */
    private readonly categories: readonly (readonly number[])[],
  ) {}

  /** It yields after each step, whether or not a pause is due, and leaves the meter to its caller. */
  *steps(): Work<void> {
    const { sample, archive, allows } = this;
    const { meter, rows, inputs } = sample;
    archive.consider([free(1, [])]);
    const plain = inputs.map((values, input) => ({ factors: [raised(input)], values }));
    let shapes: Parts = { monomials: [], atoms: [] };
    for (const [round, { capacity, parts: count, growth }] of ROUNDS.entries()) {
      const bank = new Bank(
        sample,
        allows,
        inputs.length + Math.min(capacity, MOST_NUMBERS_IN_A_BANK / rows),
      );
      yield* bank.fill();
      const frequencies = Math.ceil(Math.min(rows, (8 + 40 * round * round) / inputs.length));
      if (round > 0 || inputs.length <= 2)
        shapes = shapesOf(plain.slice(0, 12), frequencies, sample, allows);
      for (const seeds of new Seeds(bank, shapes, round, sample, allows).batches()) {
        yield* plant(seeds, archive, sample);
      }

      const few = cheapest(bank, count);
      const supplies = {
        parts: joined(few, shapes),
        simple: [
          ...few.monomials,
          ...bank.atoms
            .slice(0, 2 * count)
            .map(({ base, values }) => ({ factors: [raised(base)], values })),
        ],
        shapes: shapes.monomials,
        plain: [bank.monomials[0] as Monomial, ...plain],
        mayUseExp: allows(EXP),
      };
      const next = ROUNDS[round + 1]?.capacity ?? 0;
      const end = meter.spent + growth * Math.max(1, rows / 100);
      archive.reopen();
      // A round that could not get as far as its seeds is not begun.
      while (meter.spent < end || meter.left < 20 * next * rows) {
        const parent = archive.take(SIZES[this.turns++ % SIZES.length] as number);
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
    const loose = relaxed(formula, sample);
    if (loose) archive.consider(loose);
    yield* this.shorten(formula);
    for (const split of this.categories.flatMap((labels) => splits(formula, labels))) {
      archive.consider(split);
      yield;
    }
    const quantities = quantitiesIn(formula, sample).slice(0, 2);
    const parts = joined(supplies.parts, shapesOf(quantities, 4, sample, allows));
    const growths: Growth[] = [];
    for (const each of growthsOf(formula, { ...supplies, parts }, sample)) {
      growths.push(...each);
      yield;
    }
    const worth = ({ error: left, addedSize }: Growth): number =>
      Math.log2(error / (left + error * 1e-6)) - addedSize * BITS_OF_A_NODE;
    for (const { formulas } of growths
      .sort((a, b) => worth(b) - worth(a))
      .slice(0, GROWTHS_TRIED)) {
      for (const each of formulas) archive.consider(each);
      yield;
    }
  }

  /** Tries forms of a formula that have no more parts. */
  *shorten(formula: Sum): Work<void> {
    const { sample, archive } = this;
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
}
