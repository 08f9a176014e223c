// Grows a formula where it would help most. To first order, adding `c · part` anywhere in it changes
// the result by `c · part` times the response there, so one linear scan weighs every part at that place.

import { unknownsOf } from "../fit/fit.ts";
import type { Sample } from "../fit/sample.ts";
import { residualsOf, type SumTrace, sitesOf, trace } from "../fit/trace.ts";
import { BRACKETS } from "../formula/curves.ts";
import { applied, fixed, free, replaced, type Sum } from "../formula/formula.ts";
import { sizeOf } from "../formula/size.ts";
import type { Monomial } from "../parts/parts.ts";
import { Pursuit } from "../parts/pursuit.ts";
import { addScaled } from "../series.ts";
import { TUNING } from "../tuning.ts";
import { PLACINGS, type Stem, type Supplies } from "./places.ts";

/** Formulas that are the same to first order, and the error that they are expected to have. */
export interface Growth {
  readonly formulas: readonly Sum[];
  readonly error: number;
  readonly addedSize: number;
}

function wholeStem(formula: Sum, { values }: SumTrace, sample: Sample): Stem {
  const product = fixed(1, [applied(BRACKETS, formula)]);
  const response = sample.weights;
  const slopes = sample.product(values, response);
  const site = { product, values, factors: [], response, slopes, owner: undefined };
  return { site, isFirst: false, to: (...products) => products };
}

export function* growthsOf(formula: Sum, supplies: Supplies, sample: Sample): Generator<Growth[]> {
  const whole = trace(formula, sample);
  const residuals = residualsOf(whole, sample).slice();
  const sites = sitesOf(whole, sample);
  const unknowns = unknownsOf(sites, sample).map(({ part, slopes }) => ({
    part,
    slopes: sample.copy(slopes),
  }));
  const stems = sites.map(
    (site, index): Stem => ({
      site,
      isFirst: sites.findIndex(({ response }) => response === site.response) === index,
      to: (...products) => replaced(formula, site.product, ...products),
    }),
  );
  if (formula.length > 1) stems.push(wholeStem(formula, whole, sample));
  const placings = Object.values(PLACINGS);
  const places = stems.flatMap((stem) => placings.flatMap((each) => each(stem, supplies, sample)));
  for (const { response, candidates, grow, freed = [], removed } of places) {
    const given = unknowns
      .filter(({ part }) => !removed?.parts.includes(part))
      .map(({ slopes }) => slopes);
    const target = removed ? addScaled(sample.copy(residuals), 1, removed.effect) : residuals;
    const columns = candidates.map(({ values }) => values);
    const picks = Pursuit.of(sample, columns, response, target, [...given, ...freed]).best(
      TUNING.partsAtAPlace,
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
