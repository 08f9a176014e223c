// Other ways to write the same formula.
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
} from "./formula.ts";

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
  const beside = (sum: Sum, rest: readonly Factor[]): Product[] => [
    free(product.scale, [...rest, applied(base.curve, sum, power, isFree)]),
  ];
  if (power === 1) yield timesEach(base.sum, fixed(product.scale, others));
  const below = base.sum.map(({ factors }) => factors.filter((each) => each.power < 0));
  const within = others.flatMap((each) =>
    Number.isInteger(each.power / power) ? [powered([each], -1 / power)] : [],
  );
  for (const common of [...base.sum.map(({ factors }) => factors), ...below, ...within]) {
    if (common.length === 0 || isFree) continue;
    yield beside(timesEach(base.sum, fixed(1, powered(common, -1))), [
      ...others,
      ...powered(common, power),
    ]);
  }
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
