// Grows a formula where it would help most. To first order, adding `c · part` anywhere in it changes
// the result by `c · part` times the response there, so one linear scan weighs every part at that place.
import { unknownsOf } from "../fit/fit.ts";
import type { Sample } from "../fit/sample.ts";
import { addScaled } from "../fit/series.ts";
import { residualsOf, sitesOf, trace } from "../fit/trace.ts";
import { BRACKETS } from "../formula/curves.ts";
import { applied, fixed, free, type Product, replaced, type Sum } from "../formula/formula.ts";
import { sizeOf } from "../formula/size.ts";
import type { Monomial } from "./parts.ts";
import { Places, type Supplies } from "./places.ts";
import { Pursuit } from "./pursuit.ts";

/** Formulas that are the same to first order, and the error that they are expected to have. */
export interface Growth {
  readonly formulas: readonly Sum[];
  readonly error: number;
  readonly addedSize: number;
}

const PICKS_AT_A_PLACE = 2;

export function* growthsOf(formula: Sum, supplies: Supplies, sample: Sample): Generator<Growth[]> {
  const whole = trace(formula, sample);
  const residuals = residualsOf(whole, sample).slice();
  const sites = sitesOf(whole, sample);
  const unknowns = unknownsOf(sites, sample).map(({ part, slopes }) => ({
    part,
    slopes: sample.copy(slopes),
  }));
  const at = new Places(formula, supplies, sample);
  const places = sites.flatMap((site, index) => {
    const { product, slopes } = site;
    const isFirst = sites.findIndex(({ response }) => response === site.response) === index;
    const to = (...products: Product[]): Sum => replaced(formula, product, ...products);
    const own =
      product.factors.length > 0
        ? [...at.multiplying(product, slopes, to), ...at.within(site)]
        : [];
    return isFirst ? [at.beside(site), ...own] : own;
  });
  if (formula.length > 1) {
    const slopes = sample.product(whole.values, sample.weights);
    places.push(
      ...at.multiplying(fixed(1, [applied(BRACKETS, formula)]), slopes, (...products) => products),
    );
  }
  for (const { response, candidates, grow, freed = [], removed } of places) {
    const given = unknowns
      .filter(({ part }) => !removed?.parts.includes(part))
      .map(({ slopes }) => slopes);
    const target = removed ? addScaled(sample.copy(residuals), 1, removed.effect) : residuals;
    const columns = candidates.map(({ values }) => values);
    const picks = Pursuit.of(sample, columns, response, target, [...given, ...freed]).best(
      PICKS_AT_A_PLACE,
    );
    yield picks.map(({ index, error }) => {
      const { factors } = candidates[index] as Monomial;
      return {
        formulas: grow(factors),
        error,
        addedSize: sizeOf([free(1, factors)]) + freed.length - (removed?.size ?? 0),
      };
    });
  }
}
