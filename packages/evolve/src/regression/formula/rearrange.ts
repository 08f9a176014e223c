// Other ways to write the same formula.
import { BRACKETS } from "./curves.ts";
import {
  applied,
  type Factor,
  fixed,
  free,
  isBracketed,
  isProduct,
  type Product,
  partsOf,
  raised,
  replaced,
  type Sum,
  scaled,
} from "./formula.ts";
import { loosened } from "./freedom.ts";
import { baseKey, factorsKey } from "./key.ts";
import { sizeOf } from "./size.ts";
import { tidy } from "./tidy.ts";

function powered(factors: readonly Factor[], exponent: number): Factor[] {
  return factors.map(({ base, power, isFree }) => raised(base, power * exponent, isFree));
}

function timesEach(sum: Sum, { scale, factors }: Product): Product[] {
  return sum.map((each) => free(each.scale * scale, [...each.factors, ...factors]));
}

/** What one pair of brackets in a product may become. */
function* rewritings(product: Product, factor: Factor): Generator<Product[]> {
  const { base, power, isFree } = factor;
  if (typeof base === "number") return;
  const others = product.factors.filter((each) => each !== factor);
  const beside = (sum: Sum, rest: readonly Factor[], by = 1): Product[] => [
    free(product.scale * by, [...rest, applied(base.curve, sum, power, isFree)]),
  ];
  for (const sum of squarings(base.sum)) yield beside(sum, others);
  if (base.curve !== BRACKETS) return;
  if (power === 1) yield timesEach(base.sum, fixed(product.scale, others));
  const below = base.sum.map(({ factors }) => factors.filter((each) => each.power < 0));
  const within = others.flatMap((each) =>
    Number.isInteger(each.power / power) ? [powered([each], -1 / power)] : [],
  );
  for (const common of [
    ...base.sum.map(({ factors }) => factors),
    ...below,
    below.flat(),
    ...within,
  ]) {
    if (common.length === 0 || isFree) continue;
    yield beside(timesEach(base.sum, fixed(1, powered(common, -1))), [
      ...others,
      ...powered(common, power),
    ]);
  }
  for (const scale of new Set([-1, ...base.sum.map((each) => each.scale)])) {
    if (scale !== 1 && Number.isFinite(scale ** power))
      yield beside(scaled(base.sum, 1 / scale), others, scale ** power);
  }
  const inward = Math.abs(product.scale) ** (1 / power);
  if (inward !== 1) yield beside(scaled(base.sum, inward), others, 1 / Math.abs(product.scale));
  for (const other of others.slice(product.factors.indexOf(factor))) {
    if (!isBracketed(other.base) || other.power !== power) continue;
    const sum = other.base.sum.flatMap((each) => timesEach(base.sum, each));
    yield beside(
      sum,
      others.filter((each) => each !== other),
    );
  }
}

/** Three terms of a sum as the square that they are, in every way that there is. */
function* squarings(sum: Sum): Generator<Sum> {
  const evens = sum.filter(({ factors }) => factors.every(({ power }) => power % 2 === 0));
  for (const [at, a] of evens.entries()) {
    for (const b of evens.slice(at + 1)) {
      const [first, second] = [powered(a.factors, 0.5), powered(b.factors, 0.5)];
      const key = factorsKey(tidy([fixed(1, [...first, ...second])])[0]?.factors ?? []);
      const cross = sum.find(
        (each) => each !== a && each !== b && factorsKey(each.factors) === key,
      );
      if (!cross || !(Math.abs(cross.scale ** 2 / (4 * a.scale * b.scale) - 1) < 1e-11)) continue;
      const root = [fixed(1, first), free(cross.scale / (2 * a.scale), second)];
      yield [
        ...sum.filter((each) => ![a, b, cross].includes(each)),
        free(a.scale, [applied(BRACKETS, root, 2)]),
      ];
    }
  }
}

/** With brackets multiplied out or together, or with a factor moved into or out of them. */
export function rearrangements(formula: Sum): Sum[] {
  const within = (product: Product): Sum[] =>
    product.factors
      .flatMap((factor) => [...rewritings(product, factor)])
      .map((products) => replaced(formula, product, ...products));
  return [...squarings(formula), ...partsOf(formula).filter(isProduct).flatMap(within)];
}

/** The factors that all products have, at the least of their powers. */
function commonFactors(sum: Sum): Factor[] {
  return (sum[0]?.factors ?? []).flatMap(({ base, power }) => {
    const key = baseKey(base);
    const powers = sum.map(
      ({ factors }) => factors.find((each) => baseKey(each.base) === key)?.power ?? 0,
    );
    const least = Math.min(...powers.map((each) => each * Math.sign(power)));
    return least > 0 ? [raised(base, least * Math.sign(power))] : [];
  });
}

/** The sum as one product, with what is common outside brackets, for each scale that might go there. */
export function factorings(sum: Sum): Sum[] {
  if (sum.length < 2) return [];
  const common = commonFactors(sum);
  const inverse = common.map(({ base, power }) => raised(base, -power));
  const rest = tidy(sum.map(({ scale, factors }) => fixed(scale, [...factors, ...inverse])));
  const scales = new Set([
    ...(common.length > 0 ? [1] : []),
    ...sum.map(({ scale }) => Math.abs(scale)),
  ]);
  if (common.length === 0) scales.delete(1);
  const sign = sum.every(({ scale }) => scale < 0) ? -1 : 1;
  return [...scales].map((scale) =>
    tidy([fixed(sign * scale, [...common, applied(BRACKETS, scaled(rest, sign / scale))])]),
  );
}

/** The smallest form that rearranging reaches, with its scales free. */
export function smallestForm(formula: Sum): Sum {
  let best = loosened(formula);
  for (let last: Sum | undefined; best !== last; ) {
    last = best;
    for (const form of rearrangements(last).map(loosened))
      if (sizeOf(form) < sizeOf(best)) best = form;
  }
  return best;
}
