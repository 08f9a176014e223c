// Other ways to write the same formula.
import { BRACKETS } from "./curves.ts";
import {
  applied,
  baseKey,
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
  sizeOf,
} from "./formula.ts";
import { loosened, tidy } from "./tidy.ts";

function powered(factors: readonly Factor[], exponent: number): Factor[] {
  return factors.map(({ base, power, isFree }) => raised(base, power * exponent, isFree));
}

function timesEach(sum: Sum, { scale, factors }: Product): Product[] {
  return sum.map((each) => free(each.scale * scale, [...each.factors, ...factors]));
}

/** What one pair of brackets in a product may become. */
function* rewritings(product: Product, factor: Factor): Generator<Product[]> {
  const { base, power, isFree } = factor;
  if (!isBracketed(base)) return;
  const others = product.factors.filter((each) => each !== factor);
  const beside = (sum: Sum, rest: readonly Factor[], by = 1): Product[] => [
    free(product.scale * by, [...rest, applied(base.curve, sum, power, isFree)]),
  ];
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

/** With brackets multiplied out or together, or with a factor moved into or out of them. */
export function rearrangements(formula: Sum): Sum[] {
  return partsOf(formula)
    .filter(isProduct)
    .flatMap((product) =>
      product.factors.flatMap((factor) =>
        [...rewritings(product, factor)].map((products) => replaced(formula, product, ...products)),
      ),
    );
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
  const current = loosened(formula);
  const [next] = rearrangements(current)
    .map(loosened)
    .sort((a, b) => sizeOf(a) - sizeOf(b));
  return next && sizeOf(next) < sizeOf(current) ? smallestForm(next) : current;
}
