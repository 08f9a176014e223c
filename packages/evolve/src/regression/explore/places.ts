import type { Sample } from "../fit/sample.ts";
import { addScaled, type Series } from "../fit/series.ts";
import { baseResponse, type Site } from "../fit/trace.ts";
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
  replaced,
  type Sum,
  times,
} from "../formula/formula.ts";
import { sizeOf } from "../formula/size.ts";
import type { Monomial, Parts } from "./parts.ts";

export interface Supplies {
  /** What may be added to a sum, or multiply a product. */
  readonly parts: Parts;
  /** Those without rough constants, which may take the place of a factor. */
  readonly simple: readonly Monomial[];
  readonly shapes: readonly Monomial[];
  /** 1 and the inputs, which may be added to an input. */
  readonly plain: readonly Monomial[];
  readonly mayUseExp: boolean;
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

/** Such a factor may give way to a shape with rough constants, too. */
const LARGE_FACTOR = 8;
export class Places {
  private readonly powers: readonly Monomial[];

  constructor(
    private readonly formula: Sum,
    private readonly supplies: Supplies,
    private readonly sample: Sample,
  ) {
    const positive = supplies.parts.atoms.filter(({ isPositive }) => isPositive);
    this.powers = positive.map(({ base, logs }) => ({ factors: [raised(base)], values: logs }));
  }

  /** A new term in the sum that holds the site. */
  beside({ product, response }: Site): Place {
    const grow = (factors: readonly Factor[]): Sum[] => [
      replaced(this.formula, product, product, free(0, factors)),
    ];
    return {
      response: this.sample.copy(response),
      candidates: this.supplies.parts.monomials,
      grow,
    };
  }

  /** A new factor: a power of an atom, or a correction that starts as 1. */
  multiplying(product: Product, slopes: Series, to: (...products: Product[]) => Sum): Place[] {
    const { sample, supplies } = this;
    const response = sample.copy(slopes);
    const corrections = (factors: readonly Factor[]): Sum[] => {
      const part = free(0, factors);
      const all = [applied(BRACKETS, [ONE, part]), applied(BRACKETS, [ONE, part], -1)];
      if (supplies.mayUseExp) all.push(applied(EXP, [part]));
      return [
        to(product, times(part, ...product.factors)),
        ...all.map((each) => to(times(product, each))),
      ];
    };
    // The powers of the inputs may have stood in for the new factor, so they are fitted again with it.
    const inputs = sample.isPositive.flatMap((each, input) =>
      each && sample.rows > 3 * sample.inputs.length + 6 ? [input] : [],
    );
    const freed = inputs.map((input) => sample.product(slopes, sample.logs[input] as Series));
    const power = ([factor]: readonly Factor[]): Sum[] => {
      const bases = [(factor as Factor).base, ...inputs];
      return [
        to({ ...times(product, ...bases.map((base) => raised(base, 0, true))), isFree: true }),
      ];
    };
    return [
      { response, candidates: supplies.parts.monomials, grow: corrections },
      { response, candidates: this.powers, grow: power, freed },
    ];
  }

  /** Something added to an input under its power, or something else in place of a factor. */
  within(site: Site): Place[] {
    const { formula, supplies, sample } = this;
    const { product, slopes } = site;
    const effect = addScaled(sample.blank(), product.scale, slopes);
    return site.factors.flatMap((each): Place[] => {
      const { base, power, isFree } = each.factor;
      const others = product.factors.filter((factor) => factor !== each.factor);
      const to = (scale: number, ...factors: Factor[]): Sum[] => [
        replaced(formula, product, free(scale, [...others, ...factors])),
      ];
      if (typeof base === "number" && power === 1 && !isFree) return [];
      const response = slopes.map(
        (slope, row) => slope / (each.values[row] as number) ** power || 0,
      );
      const alone = [fixed(1, [each.factor])];
      const removed = { parts: [product, ...partsOf(alone)], effect, size: sizeOf(alone) };
      const swap = {
        response,
        candidates:
          removed.size > LARGE_FACTOR ? [...supplies.simple, ...supplies.shapes] : supplies.simple,
        freed: typeof base === "number" ? [] : [response],
        grow: (factors: readonly Factor[]) => [
          ...to(product.scale, ...factors),
          replaced(formula, product, free(product.scale, others), free(0, [...others, ...factors])),
        ],
        removed,
      };
      if (typeof base !== "number") return [swap];
      const grow = (factors: readonly Factor[]): Sum[] =>
        to(
          product.scale,
          applied(BRACKETS, [fixed(1, [raised(base)]), free(0, factors)], power, isFree),
        );
      const shift = {
        response: sample.copy(baseResponse(site, each, sample)),
        candidates: supplies.plain,
        grow,
      };
      return Number.isInteger(power) && Math.abs(power) < 3 ? [shift] : [shift, swap];
    });
  }
}
