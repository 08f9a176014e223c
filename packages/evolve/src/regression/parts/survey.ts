import type { Sample } from "../fit/sample.ts";
import { multiply, type Series } from "../series.ts";

/** The sum of a column's squared products with four vectors. Together they read it only once. */
function squaredProducts(column: Series, vectors: readonly Series[], from: number): number {
  const first = vectors[from] as Series;
  const second = vectors[from + 1] as Series;
  const third = vectors[from + 2] as Series;
  const fourth = vectors[from + 3] as Series;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let row = 0; row < column.length; row++) {
    const value = column[row] as number;
    a += value * (first[row] as number);
    b += value * (second[row] as number);
    c += value * (third[row] as number);
    d += value * (fourth[row] as number);
  }
  return a * a + b * b + c * c + d * d;
}

/**
 * For each weighted candidate: its product with the residuals, its squared length, and what is left
 * of that apart from the directions. Most of a search's time goes here.
 */
export function survey(
  candidates: readonly Series[],
  weights: Series,
  residuals: Series,
  directions: readonly Series[],
  sample: Sample,
): [reach: Float64Array, whole: Float64Array, left: Float64Array] {
  const vectors = directions.map((each) => multiply(sample.blank(), each, weights));
  while (vectors.length % 4 > 0) vectors.push(sample.blank());
  const reach = new Float64Array(candidates.length);
  const whole = new Float64Array(candidates.length);
  const left = new Float64Array(candidates.length);
  for (let at = 0; at < candidates.length; at++) {
    const column = candidates[at] as Series;
    let product = 0;
    let length = 0;
    for (let row = 0; row < column.length; row++) {
      const value = (column[row] as number) * (weights[row] as number);
      product += value * (residuals[row] as number);
      length += value * value;
    }
    reach[at] = product;
    whole[at] = length;
    for (let from = 0; from < vectors.length; from += 4)
      length -= squaredProducts(column, vectors, from);
    left[at] = length;
  }
  return [reach, whole, left];
}

const INDEX_MASK = 2 ** 18 - 1;

/** Indices in the order of their values. Each rides in its value's last bits, for the native sort. */
export function roughOrder(values: Float64Array): Uint32Array {
  const keys = values.map((value) => (Number.isFinite(value) ? value : 0));
  const words = new Uint32Array(keys.buffer);
  for (let at = 0; at < keys.length; at++)
    words[2 * at] = ((words[2 * at] as number) & ~INDEX_MASK) | at;
  keys.sort();
  return new Uint32Array(keys.length).map((_, at) => (words[2 * at] as number) & INDEX_MASK);
}
