import type { Sample } from "../fit/sample.ts";
import { EXP } from "../formula/curves.ts";
import { applied, type Factor, free, raised, type Sum } from "../formula/formula.ts";
import { sizeOf } from "../formula/size.ts";
import { apartFrom, LeastSquares } from "../least-squares.ts";
import type { Atom, Monomial, Parts } from "../parts/parts.ts";
import { Pursuit } from "../parts/pursuit.ts";
import { addScaled, dot, logsOf, type Series } from "../series.ts";
import { curvingMonomials } from "./curvature.ts";
import { type Effort, selections } from "./selections.ts";
import { type Seed, solved } from "./sums.ts";
import type { View } from "./views.ts";

/** A view in logarithms, with a power of each of the `given` atoms in every fit. */
export class PowerLaw {
  private readonly weights: Series;
  private readonly target: Series;
  private readonly columns: readonly Series[];
  private readonly directions: readonly Series[];

  constructor(
    private readonly view: View,
    private readonly given: readonly Atom[],
    private readonly sample: Sample,
  ) {
    const weights = sample.product(view.values, view.weights).map(Math.abs);
    this.weights = weights;
    this.target = sample.product(logsOf(sample.blank(), view.values), weights);
    this.columns = [weights.map(() => 1), ...given.map(({ logs }) => logs)];
    this.directions = new LeastSquares(
      this.columns.map((column) => sample.product(column, weights)),
    ).directions;
  }

  /** Times one more atom or its reciprocal. A free power would trade off against a rough constant. */
  withShape(atoms: readonly Atom[]): Seed | undefined {
    const { sample, weights } = this;
    const [best] = atoms
      .flatMap((atom) =>
        [1, -1].map((power) => {
          const target = addScaled(
            sample.copy(this.target),
            -power,
            sample.product(atom.logs, weights),
          );
          const left = apartFrom(sample.copy(target), this.directions);
          return { atom, power, target, error: dot(left, left) / sample.rows };
        }),
      )
      .sort((a, b) => a.error - b.error);
    sample.charge(atoms.length * (8 * this.columns.length + 600 / sample.rows));
    if (!best) return undefined;
    const [level = 0, ...powers] = solved(this.columns, weights, best.target, sample);
    const factors = this.given.map(({ base, isPositive }, at) =>
      isPositive ? raised(base, powers[at], true) : raised(base, Math.round(powers[at] as number)),
    );
    const formula = this.view.whole([
      free(Math.exp(level), [...factors, raised(best.atom.base, best.power)]),
    ]);
    const size = sizeOf(formula) - 4 * factors.length;
    return { size, error: best.error, isRough: true, formulas: () => [formula] };
  }

  curvingMonomials(): Monomial[] {
    return curvingMonomials(this.sample, this.weights, this.target, this.directions);
  }

  /** Times powers of a few more atoms, and exponentials of monomials. */
  *products(
    { atoms, monomials }: Parts,
    effort: Effort,
  ): Generator<Seed & { readonly factors: readonly Factor[] }> {
    const { sample, weights, target, view } = this;
    const candidates = [...atoms.map(({ logs }) => logs), ...monomials.map(({ values }) => values)];
    const root = Pursuit.of(sample, candidates, weights, target, this.directions);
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
