import type { Sample } from "../fit/sample.ts";
import { valuesOf } from "../fit/trace.ts";
import { type Factor, raised } from "../formula/formula.ts";
import type { Monomial } from "./parts.ts";

const MOST_TERMS = 500;

function* productsOf(
  input: number,
  degree: number,
  signs: readonly number[],
  sample: Sample,
): Generator<Factor[]> {
  if (degree === 0) yield [];
  if (degree === 0 || input === sample.inputs.length) return;
  for (let power = degree; power > 0; power--) {
    for (const sign of signs) {
      for (const rest of productsOf(input + 1, degree - power, signs, sample)) {
        yield [raised(input, sign * power), ...rest];
      }
    }
  }
  yield* productsOf(input + 1, degree, signs, sample);
}

/** All monomials up to a degree, 1 first, with powers of the given signs; none if they are too many. */
export function polynomialTerms(
  sample: Sample,
  degree: number,
  signs: readonly number[],
): Monomial[] {
  const products: Factor[][] = [];
  for (let each = 0; each <= degree; each++) {
    for (const factors of productsOf(0, each, signs, sample)) {
      if (products.push(factors) > MOST_TERMS) return [];
    }
  }
  return products.map((factors) => ({ factors, values: valuesOf(factors, sample) }));
}
