// Sums of the form `polynomial + polynomial · atom`. Their terms often cancel, so that none helps alone.
import type { Sample } from "../fit/sample.ts";
import { raised } from "../formula/formula.ts";
import type { Atom, Monomial } from "../parts/parts.ts";
import { polynomialTerms } from "../parts/polynomials.ts";
import { Pursuit } from "../parts/pursuit.ts";
import type { Effort } from "./selections.ts";
import { type Seed, sums } from "./sums.ts";
import type { View } from "./views.ts";

/** Tries the `count` atoms that best explain what a low polynomial leaves, with `extra` terms beside its own. */
export function* modulatedSums(
  view: View,
  atoms: readonly Atom[],
  extra: readonly Monomial[],
  count: number,
  effort: Effort,
  sample: Sample,
): Generator<Seed> {
  const quadratic = polynomialTerms(sample, 2, [1]);
  if (quadratic.length === 0) return;
  const given = quadratic
    .slice(0, sample.rows / 2)
    .map(({ values }) => sample.product(values, view.weights));
  const target = sample.product(view.values, view.weights);
  const columns = atoms.map(({ values }) => values);
  const terms = [...quadratic, ...extra];
  // An atom that multiplies a large term matters most where the target is large.
  const picks = [view.weights, target].flatMap((weights) =>
    Pursuit.of(sample, columns, weights, target, given).best(count),
  );
  for (const index of new Set(picks.map(({ index }) => index))) {
    const atom = atoms[index] as Atom;
    const modulated = terms.map(({ factors, values }) => ({
      factors: [...factors, raised(atom.base)],
      values: sample.product(values, atom.values),
    }));
    sample.charge(terms.length * (1 + 400 / sample.rows));
    yield* sums(view, [...terms, ...modulated], effort, sample);
  }
}
