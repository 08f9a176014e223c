// Changes to a formula that add no part to it.
import type { Sample } from "../fit/sample.ts";
import { withFixed } from "../fit/snap.ts";
import { sitesOf, trace } from "../fit/trace.ts";
import { BRACKETS, EXP } from "../formula/curves.ts";
import {
  type Factor,
  free,
  freeParts,
  isProduct,
  type Product,
  partsOf,
  raised,
  replaced,
  rewritten,
  type Sum,
  withConstants,
} from "../formula/formula.ts";
import { isPositive } from "../series.ts";

/** With a free power of each positive input in each product, so that a fit can move between monomials. */
export function relaxed(formula: Sum, sample: Sample): Sum | undefined {
  const positive = new Set<Factor>();
  const anchors = new Set<Product>();
  for (const { factors } of sitesOf(trace(formula, sample), sample)) {
    for (const { factor, values } of factors) {
      const { base } = factor;
      if (isPositive(values)) positive.add(factor);
      if (typeof base === "number" || base.curve !== BRACKETS) continue;
      if (base.sum.every((each) => each.factors.length > 0)) anchors.add(base.sum[0] as Product);
    }
  }
  const relax = (inputs: readonly number[]): Sum =>
    rewritten(formula, (product, original) => {
      const isInnerConstant = product.factors.length === 0 && !formula.includes(original);
      if (isInnerConstant || anchors.has(original)) return [product];
      const own = product.factors.map((factor, at) => {
        const isGrowth = typeof factor.base !== "number" && factor.base.curve === EXP;
        return positive.has(original.factors[at] as Factor) && !isGrowth
          ? { ...factor, isFree: true }
          : factor;
      });
      const absent = inputs.filter((input) => own.every(({ base }) => base !== input));
      return [{ ...product, factors: [...own, ...absent.map((input) => raised(input, 0, true))] }];
    });
  const inputs = sample.isPositive.flatMap((each, input) => (each ? [input] : []));
  const most = Math.min(sample.rows * 0.6, 32);
  return [relax(inputs), relax([])].find((each) => freeParts(each).length <= most);
}

/** With the constants free that a rough shape has guessed: those that are not 1 or -1. */
export function tuned(formula: Sum): Sum {
  return withConstants(formula, (part) =>
    isProduct(part) && Math.abs(part.scale) !== 1 ? [part.scale, true] : undefined,
  );
}

/** Without one of its products or factors, or with a power that no fit can change one off. */
export function reductions(formula: Sum, sample: Sample): Sum[] {
  const sites = sitesOf(trace(formula, sample), sample);
  return sites.flatMap(({ product, factors }) => {
    const changed = factors.flatMap(({ factor, values }) => {
      const powers = isPositive(values) ? [0] : [0, factor.power + 1, factor.power - 1];
      return powers.map((power) => withFixed(formula, new Map([[factor, power]]), sample));
    });
    return sites.length > 1 ? [replaced(formula, product), ...changed] : changed;
  });
}

/** With a scale for each label of a category, in one product or in all the outermost. */
export function splits(formula: Sum, labels: readonly number[]): Sum[] {
  const split = (product: Product): Product[] => [
    product,
    ...labels
      .slice(labels.length > 1 ? 1 : 0)
      .map((label) => free(0, [...product.factors, raised(label)])),
  ];
  const products = partsOf(formula)
    .filter(isProduct)
    .filter(
      ({ isFree, factors }) =>
        isFree && !factors.some(({ base }) => labels.includes(base as number)),
    );
  const each = products.map((product) => replaced(formula, product, ...split(product)));
  const outermost = formula.filter((product) => products.includes(product));
  return outermost.length > 1 && outermost.length === formula.length
    ? [...each, formula.flatMap(split)]
    : each;
}
