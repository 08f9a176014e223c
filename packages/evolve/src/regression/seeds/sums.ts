// Formulas from fits that are linear in their constants.

import type { Sample } from "../fit/sample.ts";
import { free, type Sum } from "../formula/formula.ts";
import { sizeOf } from "../formula/size.ts";
import { LeastSquares } from "../least-squares.ts";
import type { Monomial } from "../parts/parts.ts";
import { Pursuit } from "../parts/pursuit.ts";
import type { Series } from "../series.ts";
import { type Effort, selections } from "./selections.ts";
import type { View } from "./views.ts";

/** A formula that is not yet fitted in earnest, with the error that its linear fit promises. */
export interface Seed {
  readonly size: number;
  readonly error: number;
  /** Its constants are guesses, so a fit may do much better than promised. */
  readonly isRough?: boolean;
  /** A later one is for when the earlier fall short of the promise. */
  readonly formulas: () => Sum[];
}

export function solved(
  columns: readonly Series[],
  weights: Series,
  target: Series,
  sample: Sample,
): number[] {
  sample.charge(columns.length * (columns.length / 2 + 1200 / sample.rows));
  const system = new LeastSquares(columns.map((column) => sample.product(column, weights)));
  return system.solve(target) ?? columns.map(() => 1);
}

export function sumSeed(
  view: View,
  terms: readonly Monomial[],
  error: number,
  sample: Sample,
): Seed {
  const formula = (scales: number[] = []): Sum =>
    view.whole(terms.map(({ factors }, at) => free(scales[at] ?? 1, factors)));
  const formulas = (): Sum[] => {
    const columns = terms.map(({ values }) => values);
    return [
      formula(solved(columns, view.weights, sample.product(view.values, view.weights), sample)),
    ];
  };
  return { size: sizeOf(formula()) - 2, error, formulas };
}

/** The first monomial, which is 1, is part of every sum until a fit finds it needless. */
export function* sums(
  view: View,
  monomials: readonly Monomial[],
  effort: Effort,
  sample: Sample,
): Generator<Seed> {
  const target = sample.product(view.values, view.weights);
  const columns = monomials.map(({ values }) => values);
  const root = Pursuit.of(sample, columns, view.weights, target, [view.weights]);
  for (const { chosen, error } of selections(root, effort, sample)) {
    yield sumSeed(
      view,
      [0, ...chosen].map((index) => monomials[index] as Monomial),
      error,
      sample,
    );
  }
}
