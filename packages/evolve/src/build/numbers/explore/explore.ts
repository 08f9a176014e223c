// The search for formulas. Each round fills a larger bank, seeds the archive with linear fits over it,
// and then grows the archive's most promising formulas.
import type { Language } from "@pushvm/expression";
import type { Work } from "../../meter.ts";
import { fit } from "../fit/fit.ts";
import type { Sample } from "../fit/sample.ts";
import { trace } from "../fit/trace.ts";
import { BRACKETS, type Curve, EXP } from "../formula/curves.ts";
import { type Factor, fixed, free, raised, type Sum, sizeOf } from "../formula/formula.ts";
import { loosened, tidy } from "../formula/tidy.ts";
import type { Archive } from "./archive.ts";
import { Bank, type Monomial } from "./bank.ts";
import { type Growth, growthsOf } from "./growth.ts";
import { polynomialTerms } from "./polynomials.ts";
import { seedProducts, seedSums } from "./seeds.ts";
import { type Parts, quantitiesIn, shapesOf } from "./shapes.ts";
import { reductions, relaxed } from "./variants.ts";
import { viewsOf } from "./views.ts";

const FIRST_CAPACITY = 120;
const CAPACITY_GROWTH = 6;
const MOST_NUMBERS_IN_A_BANK = 3_000_000;
/** What a halving of the error is worth in size. They take turns, from thrifty to greedy. */
const SIZES_OF_A_BIT = [4, 8, 2, 16];
const GROWTHS_TRIED = 6;

function joined(...all: Parts[]): Parts {
  return {
    monomials: all.flatMap(({ monomials }) => monomials),
    atoms: all.flatMap(({ atoms }) => atoms),
  };
}

function cheapest({ monomials, atoms }: Parts, count: number): Parts {
  return { monomials: monomials.slice(0, count), atoms: atoms.slice(0, count) };
}

export function curvesOf({ operations }: Language): (curve: Curve) => boolean {
  return (curve) => curve === BRACKETS || operations.has(curve.instruction);
}

export class Explorer {
  private turns = 0;

  constructor(
    private readonly sample: Sample,
    private readonly archive: Archive,
    private readonly allows: (curve: Curve) => boolean,
  ) {}

  /** It yields after each step, whether or not a pause is due, and never ends. */
  *steps(): Work<never> {
    const { sample, archive, allows } = this;
    const { meter, rows, inputs } = sample;
    archive.consider([free(1, [])]);
    const plain = inputs.map((values, input) => ({ factors: [raised(input)], values }));
    let shapes: Parts = { monomials: [], atoms: [] };
    let bank: Bank | undefined;
    for (let round = 0; ; round++) {
      const start = meter.spent;
      const capacity = FIRST_CAPACITY * CAPACITY_GROWTH ** round + 2 * inputs.length;
      const largest = MOST_NUMBERS_IN_A_BANK / Math.max(rows, 32);
      if (!bank || (capacity / CAPACITY_GROWTH < largest && capacity * rows * 10 < meter.left)) {
        bank = new Bank(sample, allows, Math.min(capacity, largest));
        yield* bank.fill();
        const frequencies = Math.min(rows, (20 * round * round) / inputs.length);
        if (round > 0) shapes = shapesOf(plain, Math.ceil(frequencies), sample, allows);
        yield* this.seed(bank, shapes, round);
      }
      const parts = joined(cheapest(bank, Math.min(100 * 3 ** round, 3000)), shapes);
      const end = meter.spent + Math.max(1.5 * (meter.spent - start), start);
      archive.reopen();
      do {
        const parent = archive.take(SIZES_OF_A_BIT[this.turns++ % SIZES_OF_A_BIT.length] as number);
        if (!parent) break;
        yield* this.grow(parent.formula, parts, [bank.monomials[0] as Monomial, ...plain]);
      } while (meter.spent < end);
      sample.charge(1000);
      yield;
    }
  }

  private *seed(bank: Bank, shapes: Parts, round: number): Work<void> {
    const { sample, archive, allows } = this;
    const one = bank.monomials[0] as Monomial;
    const inputs = bank.atoms.filter(({ base }) => typeof base === "number");
    const given = inputs.length + 3 <= sample.rows ? inputs : [];
    const most = (wanted: number, used: number): number =>
      Math.min(wanted, (sample.rows - used) >> 1);
    const effort = { width: 1 + round, depth: most(3, given.length) };
    const forLogs = (parts: Parts): Parts => (allows(EXP) ? parts : { ...parts, monomials: [] });
    const views = viewsOf(sample, one, allows);
    const few = cheapest(bank, Math.max(100, bank.monomials.length / 8));
    let tried: Factor[][] = [];
    for (const [at, view] of views.entries()) {
      if (at > 0 && view.isPower) continue;
      const parts = forLogs(at === 0 ? joined(bank, { ...shapes, monomials: [] }) : few);
      const products = yield* seedProducts(
        view,
        given,
        parts,
        at === 0 ? effort : { ...effort, width: 1 },
        archive,
        sample,
      );
      if (at === 0) tried = products;
      yield;
      if (at > 0) continue;
      const sparse = { atoms: inputs, monomials: [] };
      if (round === 0)
        yield* seedProducts(view, [], sparse, { width: 2, depth: most(6, 0) }, archive, sample);
      else {
        const quantities = quantitiesIn(
          tried.slice(0, 1 + 2 * effort.width).map((factors) => fixed(1, factors)),
          sample,
        );
        const { atoms } = shapesOf(quantities, 0, sample, allows);
        yield* seedProducts(
          view,
          given,
          { atoms, monomials: [] },
          { width: 2, depth: 1 },
          archive,
          sample,
        );
      }
    }
    // Powers that came out whole are likely to be of factors that stand outside a sum.
    const factors = (tried[0] ?? []).flatMap(({ base, power }) => {
      const whole = Math.round(power);
      return whole !== 0 && Math.abs(power - whole) < 0.1 ? [raised(base, whole)] : [];
    });
    const outside = { factors, values: trace([fixed(1, factors)], sample).values.slice() };
    const inner =
      factors.length > 0 ? viewsOf(sample, outside, allows).filter((view) => view.isPower) : [];
    const terms = polynomialTerms(sample, round === 0 ? [2, 3] : round === 1 ? [4, 6] : []);
    for (const [at, view] of [...views, ...inner].entries()) {
      for (const monomials of view.isPower ? terms : []) {
        yield* seedSums(
          view,
          monomials,
          { width: 1, depth: Math.min(30, Math.floor(sample.rows * 0.65)) },
          archive,
          sample,
        );
      }
      const { monomials } = at === 0 ? joined(bank, shapes) : at < 3 ? bank : few;
      yield* seedSums(
        view,
        monomials,
        { width: at === 0 ? effort.width : 1, depth: most(at === 0 ? 6 : 4, 1) },
        archive,
        sample,
      );
      yield;
    }
  }

  private *grow(parent: Sum, common: Parts, plain: readonly Monomial[]): Work<void> {
    const { sample, archive, allows } = this;
    const { formula, error } = fit(loosened(parent), sample);
    if (!Number.isFinite(error)) return;
    const loose = relaxed(formula, sample);
    if (loose) archive.consider(loose);
    for (const reduced of reductions(formula, sample)) {
      const quick = fit(reduced, sample, 2);
      if (archive.wants(sizeOf(tidy(reduced)), quick.error, 4)) archive.consider(quick.formula);
      yield;
    }
    const quantities = quantitiesIn(formula, sample).slice(0, 2);
    const parts = joined(common, shapesOf(quantities, 4, sample, allows));
    const growths: Growth[] = [];
    for (const each of growthsOf(formula, parts, plain, allows(EXP), sample)) {
      growths.push(...each);
      yield;
    }
    const worth = ({ error: left, addedSize }: Growth): number =>
      Math.log2(error / (left + error * 1e-6)) / (addedSize + 12);
    for (const { formulas } of growths
      .sort((a, b) => worth(b) - worth(a))
      .slice(0, GROWTHS_TRIED)) {
      for (const each of formulas) archive.consider(each);
      yield;
    }
  }
}
