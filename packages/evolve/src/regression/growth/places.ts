// The places at which a formula can take a new part.
import type { Sample } from "../fit/sample.ts";
import type { Site } from "../fit/trace.ts";
import { BRACKETS, EXP } from "../formula/curves.ts";
import {
  applied,
  type Factor,
  fixed,
  free,
  ONE,
  type Part,
  type Product,
  partsOf,
  raised,
  type Sum,
  times,
} from "../formula/formula.ts";
import { sizeOf } from "../formula/size.ts";
import type { Monomial, Parts } from "../parts/parts.ts";
import { addScaled, type Series } from "../series.ts";
import { TUNING } from "../tuning.ts";

export interface Supplies {
  /** What may be added to a sum, or multiply a product. */
  readonly parts: Parts;
  /** Those without rough constants, which may take the place of a factor. */
  readonly simple: readonly Monomial[];
  readonly shapes: readonly Monomial[];
  readonly mayUseExp: boolean;
}

/** A product of a formula, or the whole of it as one. */
export interface Stem {
  readonly site: Site;
  /** It stands for the sum that holds it, too. */
  readonly isFirst: boolean;
  /** The formula with other products in its place. */
  readonly to: (...products: Product[]) => Sum;
}

interface Place {
  readonly response: Series;
  readonly candidates: readonly Monomial[];
  readonly grow: (factors: readonly Factor[]) => Sum[];
  /** The responses to constants that the growth frees. */
  readonly freed?: readonly Series[];
  /** What it removes: the parts, what they add to the weighted result, and their size. */
  readonly removed?: {
    readonly parts: readonly Part[];
    readonly effect: Series;
    readonly size: number;
  };
}

type Placing = (stem: Stem, supplies: Supplies, sample: Sample) => Place[];

/** A new term in the sum that holds the stem. */
const newTerms: Placing = ({ site: { product, response }, isFirst, to }, { parts }, sample) => {
  const grow = (factors: readonly Factor[]): Sum[] => [to(product, free(0, factors))];
  return isFirst ? [{ response: sample.copy(response), candidates: parts.monomials, grow }] : [];
};

/** A new factor that starts as 1. */
const corrections: Placing = ({ site: { product, slopes }, to }, { parts, mayUseExp }, sample) => {
  if (product.factors.length === 0) return [];
  const grow = (factors: readonly Factor[]): Sum[] => {
    const part = free(0, factors);
    const all = [applied(BRACKETS, [ONE, part]), applied(BRACKETS, [ONE, part], -1)];
    if (mayUseExp) all.push(applied(EXP, [part]));
    return [
      to(product, times(part, ...product.factors)),
      ...all.map((each) => to(times(product, each))),
    ];
  };
  return [{ response: sample.copy(slopes), candidates: parts.monomials, grow }];
};

/** A power of an atom. The inputs' powers may have stood in for it, so they are fitted again with it. */
const newPowers: Placing = ({ site: { product, slopes }, to }, { parts }, sample) => {
  if (product.factors.length === 0) return [];
  const inputs = sample.isPositive.flatMap((each, input) =>
    each && sample.rows > 3 * sample.inputs.length + 6 ? [input] : [],
  );
  const grow = ([factor]: readonly Factor[]): Sum[] => {
    const bases = [(factor as Factor).base, ...inputs];
    return [to({ ...times(product, ...bases.map((base) => raised(base, 0, true))), isFree: true })];
  };
  const candidates = parts.atoms
    .filter(({ isPositive }) => isPositive)
    .map(({ base, logs }) => ({ factors: [raised(base)], values: logs }));
  const freed = inputs.map((input) => sample.product(slopes, sample.logs[input] as Series));
  return [{ response: sample.copy(slopes), candidates, grow, freed }];
};

/** Something else in place of a group or an unusual power. */
const swaps: Placing = ({ site, to }, { simple, shapes }, sample) =>
  site.factors.flatMap((each) => {
    const { product, slopes } = site;
    const { base, power } = each.factor;
    const isInput = typeof base === "number";
    if (isInput && Number.isInteger(power) && Math.abs(power) < 3) return [];
    const others = product.factors.filter((factor) => factor !== each.factor);
    const response = slopes.map((slope, row) => slope / (each.values[row] as number) ** power || 0);
    const alone = [fixed(1, [each.factor])];
    const effect = addScaled(sample.blank(), product.scale, slopes);
    const removed = { parts: [product, ...partsOf(alone)], effect, size: sizeOf(alone) };
    const grow = (factors: readonly Factor[]): Sum[] => [
      to(free(product.scale, [...others, ...factors])),
      to(free(product.scale, others), free(0, [...others, ...factors])),
    ];
    const candidates = removed.size > TUNING.largeFactor ? [...simple, ...shapes] : simple;
    return [{ response, candidates, freed: isInput ? [] : [response], grow, removed }];
  });

export const PLACINGS: Readonly<Record<string, Placing>> = {
  newTerms,
  corrections,
  newPowers,
  swaps,
};
