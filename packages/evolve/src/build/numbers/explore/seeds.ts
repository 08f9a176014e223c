// First formulas, from fits that are linear: sums of monomials, and products of powers in logarithms.
import type { Work } from "../../meter.ts";
import { LeastSquares } from "../fit/least-squares.ts";
import type { Sample } from "../fit/sample.ts";
import { logsOf, multiply, type Series } from "../fit/series.ts";
import { EXP } from "../formula/curves.ts";
import { applied, type Factor, free, raised, type Sum, sizeOf } from "../formula/formula.ts";
import { tidy } from "../formula/tidy.ts";
import type { Archive } from "./archive.ts";
import type { Atom, Monomial } from "./bank.ts";
import { Pursuit } from "./pursuit.ts";
import type { Parts } from "./shapes.ts";
import type { View } from "./views.ts";

export interface Effort {
  /** How many first choices are followed up. */
  readonly width: number;
  readonly depth: number;
}

interface Selection {
  readonly chosen: readonly number[];
  readonly error: number;
}

/** Greedy selections from several starts, and those that an exact pair completes. */
function* selections(
  root: Pursuit,
  { width, depth }: Effort,
  sample: Sample,
): Generator<Selection> {
  yield root;
  const starts = root.best(2 * width);
  for (const { index, error } of starts) yield { chosen: [index], error };
  if (depth < 2 || (starts[0]?.error ?? 0) <= sample.floor) return;
  for (const chosen of root.exactPairs(2)) yield { chosen, error: 0 };
  for (const [rank, { index }] of starts.slice(0, width).entries()) {
    let pursuit = root.with(index);
    for (const pair of rank < 1 && depth > 2 ? pursuit.exactPairs(1) : []) {
      yield { chosen: [index, ...pair], error: 0 };
    }
    for (let count = 2; count <= depth && !sample.meter.isSpent; count++) {
      const [next] = pursuit.best(1);
      if (!next) break;
      if (count < depth) pursuit = pursuit.with(next.index);
      const chosen = count < depth ? pursuit.chosen : [...pursuit.chosen, next.index];
      const error = count < depth ? pursuit.error : next.error;
      if (count <= MOST_ROUGH_TERMS || error <= sample.floor) yield { chosen, error };
      if (error <= sample.floor) return;
    }
  }
}

/** A longer selection is of use only if it is exact. */
const MOST_ROUGH_TERMS = 6;

function weighted(values: Series, weights: Series): Series {
  return multiply(values.slice(), values, weights);
}

function solved(columns: readonly Series[], weights: Series, target: Series, sample: Sample) {
  sample.charge(columns.length * (columns.length / 2 + 1200 / sample.rows));
  return new LeastSquares(columns.map((column) => weighted(column, weights))).solve(target);
}

/** The first monomial, which is 1, is part of every sum until a fit finds it needless. */
export function* seedSums(
  view: View,
  monomials: readonly Monomial[],
  effort: Effort,
  archive: Archive,
  sample: Sample,
): Work<void> {
  const target = weighted(view.values, view.weights);
  const columns = monomials.map(({ values }) => values);
  const root = Pursuit.of(sample, columns, view.weights, target, [view.weights]);
  for (const { chosen, error } of selections(root, effort, sample)) {
    const terms = [0, ...chosen].map((index) => monomials[index] as Monomial);
    const formula = (scales: number[] = []): Sum =>
      view.whole(terms.map(({ factors }, at) => free(scales[at] ?? 1, factors)));
    if (archive.wants(sizeOf(formula()) - 4, error, SEED_ALLOWANCE)) {
      const scales = solved(
        terms.map(({ values }) => values),
        view.weights,
        target,
        sample,
      );
      if (scales) archive.consider(formula(scales));
    }
    yield;
  }
}

const SEED_ALLOWANCE = 2;

/**
 * Powers of the `given` atoms, times powers of a few more and the exponentials of monomials. It
 * returns the products that it tried, with the powers as they came out.
 */
export function* seedProducts(
  view: View,
  given: readonly Atom[],
  { atoms, monomials }: Parts,
  effort: Effort,
  archive: Archive,
  sample: Sample,
): Work<Factor[][]> {
  const weights = weighted(view.values, view.weights).map(Math.abs);
  const target = weighted(logsOf(weights.slice(), view.values), weights);
  const ones = weights.map(() => 1);
  const fixedColumns = [ones, ...given.map(({ logs }) => logs)];
  const columns = [...atoms.map(({ logs }) => logs), ...monomials.map(({ values }) => values)];
  const root = Pursuit.of(
    sample,
    columns,
    weights,
    target,
    fixedColumns.map((column) => weighted(column, weights)),
  );
  const tried: Factor[][] = [];
  for (const { chosen, error } of selections(root, effort, sample)) {
    const used = [...fixedColumns, ...chosen.map((index) => columns[index] as Series)];
    const [level, ...powers] = solved(used, weights, target, sample) ?? [];
    if (level === undefined) continue;
    const parts = [
      ...given,
      ...chosen.map((index) => atoms[index] ?? (monomials[index - atoms.length] as Monomial)),
    ];
    const product = (isRounded: boolean): Sum => {
      let logScale = level;
      const factors = parts.map((part, at) => {
        const power = powers[at] as number;
        if (!("base" in part)) return applied(EXP, [free(power, part.factors)]);
        if (part.isPositive && !isRounded) return raised(part.base, power, true);
        const usual = part.isPositive ? Math.round(2 * power) / 2 : Math.round(power);
        logScale += ((power - usual) * part.logs.reduce((a, b) => a + b)) / sample.rows;
        return raised(part.base, usual);
      });
      return [free(Math.exp(logScale), factors)];
    };
    const [rounded, loose] = [true, false].map((each) => view.whole(product(each))) as [Sum, Sum];
    tried.push([...(product(false)[0]?.factors ?? [])]);
    if (chosen.length === 0 || archive.wants(sizeOf(tidy(rounded)), error, SEED_ALLOWANCE)) {
      const reached = archive.consider(rounded)?.error ?? 0;
      if (reached > 1.3 * error + sample.floor) archive.consider(loose);
    }
    yield;
  }
  return tried;
}
