// Formulas from fits that are linear: sums of monomials, and products of powers in logarithms.
import { LeastSquares } from "../fit/least-squares.ts";
import type { Sample } from "../fit/sample.ts";
import { logsOf, multiply, type Series } from "../fit/series.ts";
import { EXP } from "../formula/curves.ts";
import { applied, type Factor, free, raised, type Sum, sizeOf } from "../formula/formula.ts";
import type { Atom, Monomial } from "./bank.ts";
import { bendingMonomials } from "./bend.ts";
import { Pursuit } from "./pursuit.ts";
import { type Effort, selections } from "./selections.ts";
import type { Parts } from "./shapes.ts";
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

function weighted(values: Series, weights: Series): Series {
  return multiply(values.slice(), values, weights);
}

function solved(
  columns: readonly Series[],
  weights: Series,
  target: Series,
  sample: Sample,
): number[] {
  sample.charge(columns.length * (columns.length / 2 + 1200 / sample.rows));
  const system = new LeastSquares(columns.map((column) => weighted(column, weights)));
  return system.solve(target) ?? columns.map(() => 1);
}

/** The first monomial, which is 1, is part of every sum until a fit finds it needless. */
export function* sums(
  view: View,
  monomials: readonly Monomial[],
  effort: Effort,
  sample: Sample,
): Generator<Seed> {
  const target = weighted(view.values, view.weights);
  const columns = monomials.map(({ values }) => values);
  const root = Pursuit.of(sample, columns, view.weights, target, [view.weights]);
  for (const { chosen, error } of selections(root, effort, sample)) {
    const terms = [0, ...chosen].map((index) => monomials[index] as Monomial);
    const formula = (scales: number[] = []): Sum =>
      view.whole(terms.map(({ factors }, at) => free(scales[at] ?? 1, factors)));
    const formulas = (): Sum[] => [
      formula(
        solved(
          terms.map(({ values }) => values),
          view.weights,
          target,
          sample,
        ),
      ),
    ];
    yield { size: sizeOf(formula()) - 2, error, formulas };
  }
}

/** A view in logarithms, with a power of each of the `given` atoms in every fit. */
export class PowerLaw {
  private readonly weights: Series;
  private readonly target: Series;
  private readonly columns: readonly Series[];
  private readonly weightedColumns: readonly Series[];

  constructor(
    private readonly view: View,
    private readonly given: readonly Atom[],
    private readonly sample: Sample,
  ) {
    const weights = weighted(view.values, view.weights).map(Math.abs);
    this.weights = weights;
    this.target = weighted(logsOf(weights.slice(), view.values), weights);
    this.columns = [weights.map(() => 1), ...given.map(({ logs }) => logs)];
    this.weightedColumns = this.columns.map((column) => weighted(column, weights));
  }

  bends(): Monomial[] {
    return bendingMonomials(this.sample, this.weights, this.target, this.weightedColumns);
  }

  /** Times powers of a few more atoms, and exponentials of monomials. */
  *products(
    { atoms, monomials }: Parts,
    effort: Effort,
  ): Generator<Seed & { readonly factors: readonly Factor[] }> {
    const { sample, weights, target, view } = this;
    const candidates = [...atoms.map(({ logs }) => logs), ...monomials.map(({ values }) => values)];
    const root = Pursuit.of(sample, candidates, weights, target, this.weightedColumns);
    for (const { chosen, error } of selections(root, effort, sample)) {
      const used = [...this.columns, ...chosen.map((index) => candidates[index] as Series)];
      const [level = 0, ...powers] = solved(used, weights, target, sample);
      const parts = [
        ...this.given,
        ...chosen.map((index) => atoms[index] ?? (monomials[index - atoms.length] as Monomial)),
      ];
      let roundedLevel = level;
      const pairs = parts.map((part, at): readonly [Factor, Factor] => {
        const power = powers[at] as number;
        if (!("base" in part)) {
          const growth = applied(EXP, [free(power, part.factors)]);
          return [growth, growth];
        }
        const usual = part.isPositive ? Math.round(2 * power) / 2 : Math.round(power);
        roundedLevel += ((power - usual) * part.logs.reduce((a, b) => a + b)) / sample.rows;
        return [
          raised(part.base, usual),
          part.isPositive ? raised(part.base, power, true) : raised(part.base, usual),
        ];
      });
      const factors = pairs.map(([, loose]) => loose);
      const usual = pairs.map(([each]) => each).filter(({ power }) => power !== 0);
      const forms = [free(Math.exp(roundedLevel), usual), free(Math.exp(level), factors)].map(
        (each) => view.whole([each]),
      );
      yield { size: sizeOf(forms[0] as Sum), error, formulas: () => forms, factors };
    }
  }
}
