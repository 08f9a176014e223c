// Grows a formula where it would help most. To first order, adding `c · part` anywhere in it changes
// the result by `c · part` times the response there, so one linear scan weighs every part at that place.
import { unknownsOf } from "../fit/fit.ts";
import type { Sample } from "../fit/sample.ts";
import { multiply, type Series } from "../fit/series.ts";
import { baseResponse, residualsOf, type Site, sitesOf, trace } from "../fit/trace.ts";
import { BRACKETS, EXP } from "../formula/curves.ts";
import {
  applied,
  type Factor,
  fixed,
  free,
  ONE,
  type Product,
  raised,
  replaced,
  type Sum,
  sizeOf,
  times,
} from "../formula/formula.ts";
import type { Atom, Monomial } from "./bank.ts";
import { Pursuit } from "./pursuit.ts";
import type { Parts } from "./shapes.ts";

/** Formulas that are the same to first order, and the error that they are expected to have. */
export interface Growth {
  readonly formulas: readonly Sum[];
  readonly error: number;
  readonly addedSize: number;
}

interface Place {
  readonly response: Series;
  readonly columns: readonly Series[];
  readonly grow: (index: number) => { readonly added: readonly Factor[]; readonly formulas: Sum[] };
}

const PICKS_AT_A_PLACE = 3;

function withPart(
  response: Series,
  monomials: readonly Monomial[],
  grow: (part: Product) => Sum[],
): Place {
  return {
    response: response.slice(),
    columns: monomials.map(({ values }) => values),
    grow(index) {
      const { factors } = monomials[index] as Monomial;
      return { added: factors, formulas: grow(free(0, factors)) };
    },
  };
}

function withPower(response: Series, atoms: readonly Atom[], grow: (factor: Factor) => Sum): Place {
  return {
    response: response.slice(),
    columns: atoms.map(({ logs }) => logs),
    grow(index) {
      const factor = raised((atoms[index] as Atom).base, 0, true);
      return { added: [raised(factor.base)], formulas: [grow(factor)] };
    },
  };
}

function corrections(part: Product, mayUseExp: boolean): Factor[] {
  const quotient = applied(BRACKETS, [ONE, part], -1);
  return [applied(BRACKETS, [ONE, part]), quotient, ...(mayUseExp ? [applied(EXP, [part])] : [])];
}

function placesAt(
  site: Site,
  formula: Sum,
  parts: Parts,
  plain: readonly Monomial[],
  mayUseExp: boolean,
  sample: Sample,
): Place[] {
  const { product, slopes } = site;
  if (product.factors.length === 0) return [];
  const to = (...products: Product[]): Sum => replaced(formula, product, ...products);
  const positive = parts.atoms.filter(({ isPositive }) => isPositive);
  const shifts = site.factors.flatMap((each) => {
    const { base, power, isFree } = each.factor;
    if (typeof base !== "number" || (power === 1 && !isFree)) return [];
    const others = product.factors.filter((factor) => factor !== each.factor);
    return withPart(baseResponse(site, each, sample), plain, (part) => {
      const moved = applied(BRACKETS, [fixed(1, [raised(base)]), part], power, isFree);
      return [to({ ...product, factors: [...others, moved] })];
    });
  });
  return [
    withPart(slopes, parts.monomials, (part) => [
      to(product, times(part, ...product.factors)),
      ...corrections(part, mayUseExp).map((factor) => to(times(product, factor))),
    ]),
    withPower(slopes, positive, (factor) => to(times(product, factor))),
    ...shifts,
  ];
}

/** `plain` are the few monomials that may be added to an input. */
export function* growthsOf(
  formula: Sum,
  parts: Parts,
  plain: readonly Monomial[],
  mayUseExp: boolean,
  sample: Sample,
): Generator<Growth[]> {
  const whole = trace(formula, sample);
  const residuals = residualsOf(whole, sample).slice();
  const sites = sitesOf(whole, sample);
  const given = unknownsOf(sites, sample).map(({ slopes }) => slopes.slice());
  const places = sites.flatMap((site, at) => {
    const own = placesAt(site, formula, parts, plain, mayUseExp, sample);
    if (sites.findIndex(({ response }) => response === site.response) < at) return own;
    const { product, response } = site;
    return [
      ...own,
      withPart(response, parts.monomials, (part) => [replaced(formula, product, product, part)]),
    ];
  });
  if (formula.length > 1) {
    const response = multiply(whole.values.slice(), whole.values, sample.weights);
    const all = fixed(1, [applied(BRACKETS, formula)]);
    places.push(
      withPower(
        response,
        parts.atoms.filter(({ isPositive }) => isPositive),
        (factor) => [times(all, factor)],
      ),
      withPart(response, parts.monomials, (part) =>
        corrections(part, mayUseExp).map((factor) => [times(all, factor)]),
      ),
    );
  }
  for (const { response, columns, grow } of places) {
    const picks = Pursuit.of(sample, columns, response, residuals, given).best(PICKS_AT_A_PLACE);
    yield picks.map(({ index, error }) => {
      const { added, formulas } = grow(index);
      return { formulas, error, addedSize: sizeOf([free(1, added)]) };
    });
  }
}
