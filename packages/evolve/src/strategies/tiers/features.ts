// The terms from which pieces are made: a constant, columns, and their products and ratios.
import type { Measure } from "../../decisions/thresholds.ts";
import { literalBits } from "../../price/constants.ts";
import { INSTRUCTION_BITS } from "../../price/usage.ts";
import { type Factor, raised } from "../../regression/formula/formula.ts";
import type { Series } from "../../regression/series.ts";
import { subsets } from "./subsets.ts";

export interface Feature {
  /** Their bases index the columns. The constant has none. */
  readonly factors: readonly Factor[];
  readonly values: Series;
  readonly bits: number;
}

/** A weighted sum of features. */
export type Terms = ReadonlyMap<Feature, number>;

const MOST_FEATURES = 600;

function* factorLists(count: number): Generator<Factor[]> {
  function* products(size: number): Generator<Factor[]> {
    for (const columns of subsets(size, count)) yield columns.map((column) => raised(column));
  }
  function* ratios(): Generator<Factor[]> {
    for (const pair of subsets(2, count))
      for (const [above, below] of [pair, pair.toReversed()] as [number, number][])
        yield [raised(above), raised(below, -1)];
  }
  // Of ratios and triples, the fewer come first.
  const last = count < 8 ? [products(3), ratios()] : [ratios(), products(3)];
  for (const lists of [...[0, 1, 2].map(products), ...last]) yield* lists;
}

/** The plainest first. The constant is always the first. */
export function featuresOf(columns: readonly Measure[], rows: number): Feature[] {
  const lists: Factor[][] = [];
  for (const factors of factorLists(columns.length))
    if (lists.push(factors) === MOST_FEATURES) break;
  return lists.map((factors) => {
    const values = new Float64Array(rows).fill(1);
    let bits = INSTRUCTION_BITS * Math.max(0, factors.length - 1);
    for (const { base, power } of factors) {
      const column = columns[base as number] as Measure;
      bits += column.bits;
      for (let row = 0; row < rows; row++) {
        const value = column.values[row] as number;
        (values[row] as number) *= power > 0 ? value : 1 / value;
      }
    }
    return { factors, values, bits };
  });
}

export function isConstant({ factors }: Feature): boolean {
  return factors.length === 0;
}

/** Whether a sum is the same on every row. */
export function isFixed(terms: Terms): boolean {
  return [...terms.keys()].every(isConstant);
}

export function bitsOfTerms(terms: Terms): number {
  let bits = INSTRUCTION_BITS * (terms.size - 1);
  for (const [feature, weight] of terms) {
    const size = literalBits(Math.abs(weight));
    if (isConstant(feature)) bits += size;
    else bits += feature.bits + (Math.abs(weight) === 1 ? 0 : INSTRUCTION_BITS + size);
  }
  return terms.size > 0 ? bits : literalBits(0);
}

export function valuesOfTerms(terms: Terms, rows: number): Series {
  const sum = new Float64Array(rows);
  for (const [{ values }, weight] of terms) {
    for (let row = 0; row < rows; row++) (sum[row] as number) += weight * (values[row] as number);
  }
  return sum;
}

/** `a + times * b`, without the terms that cancel. */
export function plus(a: Terms, times: number, b: Terms): Terms {
  const sum = new Map(a);
  for (const [feature, weight] of b) {
    const before = sum.get(feature) ?? 0;
    const total = before + times * weight;
    if (Math.abs(total) <= 1e-12 * Math.abs(before)) sum.delete(feature);
    else sum.set(feature, tidied(total));
  }
  return sum;
}

/** 0.05 - 0.03 is 0.02. A fraction such as a third stays as it is. */
export function tidied(value: number): number {
  const short = Number(value.toPrecision(9));
  return Math.abs(short - value) <= 1e-13 * Math.abs(value) ? short : value;
}
