// Builds a sum of terms that are too large for any catalogue, by multiplying one term at a time by what
// helps most. Every fit is linear, so a step costs far less than one of growth.

import type { Sample } from "../fit/sample.ts";
import { valuesOf } from "../fit/trace.ts";
import { type Factor, fixed } from "../formula/formula.ts";
import { sizeOf } from "../formula/size.ts";
import { tidy } from "../formula/tidy.ts";
import type { Monomial } from "../parts/parts.ts";
import { Pursuit } from "../parts/pursuit.ts";
import type { Series } from "../series.ts";
import { TUNING } from "../tuning.ts";
import { type Seed, sumSeed } from "./sums.ts";
import type { View } from "./views.ts";

const MOST_SWEEPS = 10;

export class StepwiseSum {
  private readonly target: Series;
  private terms: Monomial[] = [];
  private error = Number.POSITIVE_INFINITY;

  constructor(
    private readonly view: View,
    private readonly multipliers: readonly (readonly Monomial[])[],
    private readonly sample: Sample,
    /** The most groups in a term. With more, a term can imitate what another should supply. */
    private readonly mostGroups: number,
  ) {
    this.target = sample.product(view.values, view.weights);
  }

  /** A seed for each number of terms. The first monomial is 1, which is in every sum. */
  *seeds(
    start: Monomial | undefined,
    monomials: readonly Monomial[],
    most: number,
  ): Generator<Seed> {
    const { view, sample } = this;
    const one = monomials[0] as Monomial;
    for (
      let count = 1;
      count <= most && this.error > sample.floor && !sample.meter.isSpent;
      count++
    ) {
      const siblings = this.terms.map((term) => [term, this.multipliers[0] as Monomial[]] as const);
      const added = this.best(this.terms, [[one, monomials], ...siblings]);
      if (!added) return;
      this.terms.push(count === 1 && start ? start : added.term);
      this.error = count === 1 && start ? Number.POSITIVE_INFINITY : added.error;
      for (let sweep = 0; sweep < MOST_SWEEPS && this.error > sample.floor; sweep++) {
        if (!this.sweep(0) && !this.sweep(1)) break;
      }
      yield sumSeed(view, [one, ...this.terms], this.error, sample);
    }
  }

  /** Tries each term times each multiplier of a tier, with and without its groups. Tells if any gained. */
  private sweep(tier: number): boolean {
    const multipliers = this.multipliers[tier] as Monomial[];
    let hasGained = false;
    for (const [at, term] of this.terms.entries()) {
      const groups = term.factors.filter(({ base }) => typeof base !== "number");
      const stems = [
        ...(tier > 0 && groups.length >= this.mostGroups ? [] : [term]),
        ...groups.map((group) => this.monomial(term.factors.filter((each) => each !== group))),
      ];
      const next = this.best(
        this.terms.toSpliced(at, 1),
        stems.map((stem) => [stem, multipliers]),
      );
      if (!next || next.score > this.scoreOf(term.factors, this.error) - 0.01) continue;
      this.terms[at] = next.term;
      this.error = next.error;
      hasGained = true;
    }
    return hasGained;
  }

  private scoreOf(factors: readonly Factor[], error: number): number {
    return (
      Math.log2(error + this.sample.floor) +
      TUNING.gainForANode.stepwise * sizeOf([fixed(1, factors)])
    );
  }

  private monomial(factors: readonly Factor[]): Monomial {
    return { factors, values: valuesOf(factors, this.sample) };
  }

  private best(
    others: readonly Monomial[],
    choices: readonly (readonly [Monomial, readonly Monomial[]])[],
  ) {
    const { view, sample, target } = this;
    const given = [
      view.weights,
      ...others.map(({ values }) => sample.product(values, view.weights)),
    ];
    const tried = choices.flatMap(([stem, multipliers]) => {
      const columns = multipliers.map(({ values }) => values);
      const pursuit = Pursuit.of(
        sample,
        columns,
        sample.product(stem.values, view.weights),
        target,
        given,
      );
      return pursuit.best(3).map(({ index, error }) => {
        const by = multipliers[index] as Monomial;
        const factors = tidy([fixed(1, [...stem.factors, ...by.factors])])[0]?.factors ?? [];
        return { factors, stem, by, error, score: this.scoreOf(factors, error) };
      });
    });
    sample.charge((2000 * tried.length) / sample.rows);
    const [best] = tried.sort((a, b) => a.score - b.score);
    if (!best) return undefined;
    const { factors, stem, by, score } = best;
    const term = { factors, values: sample.product(stem.values, by.values) };
    // The scan's estimate cannot tell a very small error from none.
    const { error } = Pursuit.of(sample, [], view.weights, target, [
      ...given,
      sample.product(term.values, view.weights),
    ]);
    return { term, error, score };
  }
}
