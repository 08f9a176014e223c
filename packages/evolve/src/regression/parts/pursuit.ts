// Chooses columns for a linear fit, one at a time, from many (orthogonal least squares).
import type { Sample } from "../fit/sample.ts";
import { apartFrom, directionOf, LeastSquares } from "../least-squares.ts";
import { addScaled, dot, multiply, type Series } from "../series.ts";
import { roughOrder, survey } from "./survey.ts";

/** A column with less than this share of its squared length left adds nothing new. */
const DEPENDENT = 1e-12;
const PARALLEL = 1e-7;

export interface Gain {
  readonly index: number;
  /** The mean square that would remain. */
  readonly error: number;
}

export class Pursuit {
  private constructor(
    private readonly sample: Sample,
    private readonly candidates: readonly Series[],
    /** Multiplies every candidate. */
    private readonly weights: Series,
    private readonly directions: readonly Series[],
    private readonly residuals: Series,
    /** For each candidate: its squared length, what is left of that, and its product with the residuals. */
    private readonly whole: Float64Array,
    private readonly left: Float64Array,
    private readonly reach: Float64Array,
    readonly chosen: readonly number[],
  ) {}

  /** The target and the `given` columns, which are part of every fit, are weighted already. */
  static of(
    sample: Sample,
    candidates: readonly Series[],
    weights: Series,
    target: Series,
    given: readonly Series[],
  ): Pursuit {
    const { directions } = new LeastSquares(given.map((column) => sample.copy(column)));
    const residuals = apartFrom(sample.copy(target), directions);
    const [reach, whole, left] = survey(candidates, weights, residuals, directions, sample);
    sample.charge(candidates.length * (2 + 0.6 * directions.length) + 2 * given.length ** 2);
    return new Pursuit(sample, candidates, weights, directions, residuals, whole, left, reach, []);
  }

  get error(): number {
    return dot(this.residuals, this.residuals) / this.sample.rows;
  }

  with(index: number): Pursuit {
    const { sample, candidates, weights, whole } = this;
    const column = multiply(sample.blank(), candidates[index] as Series, weights);
    const direction = directionOf(column, this.directions);
    if (!direction) return this;
    const share = dot(direction, this.residuals);
    const residuals = addScaled(sample.copy(this.residuals), -share, direction);
    const left = this.products(direction);
    const reach = addScaled(this.reach.slice(), -share, left);
    for (let at = 0; at < left.length; at++) {
      left[at] = (this.left[at] as number) - (left[at] as number) ** 2;
    }
    const [directions, chosen] = [
      [...this.directions, direction],
      [...this.chosen, index],
    ];
    return new Pursuit(
      sample,
      candidates,
      weights,
      directions,
      residuals,
      whole,
      left,
      reach,
      chosen,
    );
  }

  /** The candidates that would lower the error most. Of equals, the earlier comes first. */
  best(count: number): Gain[] {
    const { whole, left, reach, error, sample } = this;
    const picks: Gain[] = [];
    let bound = error * (1 - 1e-9);
    for (let index = 0; index < left.length; index++) {
      const length = left[index] as number;
      if (!(length > DEPENDENT * (whole[index] as number))) continue;
      const remaining = error - (reach[index] as number) ** 2 / length / sample.rows;
      if (!(remaining < bound)) continue;
      if (picks.some((pick) => Math.abs(pick.error - remaining) < error * 1e-9)) continue;
      picks.push({ index, error: Math.max(0, remaining) });
      picks.sort((a, b) => a.error - b.error).splice(count);
      if (picks.length === count) bound = (picks[count - 1] as Gain).error;
    }
    return picks;
  }

  /**
   * Pairs of candidates that leave no error, though neither need help alone. Apart from the residuals
   * such a pair is parallel, so sorting by the ratio of two projections brings it together.
   */
  exactPairs(count: number): (readonly [number, number])[] {
    const { sample, left, whole, reach, error } = this;
    if (sample.rows < this.directions.length + 5 || !(error > 0)) return [];
    const unit = this.residuals.map((value) => value / Math.sqrt(error * sample.rows));
    const [first, second] = [1.7, 2.9].map((stride) => {
      const probe = unit.map((_, row) => Math.sin(stride * (row + 1) ** 2));
      return this.products(apartFrom(probe, [...this.directions, unit]));
    }) as [Float64Array, Float64Array];
    const ratios = first.map((value, at) =>
      (left[at] as number) > 1e-9 * (whole[at] as number) ? value / (second[at] as number) : 0,
    );
    const order = roughOrder(ratios);
    sample.charge((80 * order.length) / sample.rows);
    const isClose = (a = 0, b = 0, share = PARALLEL): boolean => Math.abs(a / b - 1) < share;
    const lean = (at: number): number => (reach[at] as number) / (first[at] as number);
    const pairs: [number, number][] = [];
    for (let at = 1; at < order.length; at++) {
      const [a, b] = [order[at - 1], order[at]] as [number, number];
      if (!isClose(ratios[a], ratios[b]) || isClose(lean(a), lean(b), 1e-4)) continue;
      const spread = (each: number): number =>
        ((left[each] as number) - (reach[each] as number) ** 2 / (error * sample.rows)) /
        (first[each] as number) ** 2;
      if (isClose(spread(a), spread(b), 1e-4)) pairs.push([a, b]);
    }
    return pairs.sort(([a, b], [c, d]) => a + b - c - d).slice(0, count);
  }

  private products(vector: Series): Float64Array {
    const { candidates } = this;
    const weighted = multiply(this.sample.blank(), vector, this.weights);
    const products = new Float64Array(candidates.length);
    for (let at = 0; at < products.length; at++) {
      products[at] = dot(candidates[at] as Series, weighted);
    }
    this.sample.charge(1.3 * candidates.length + 4 * this.directions.length + 20);
    return products;
  }
}
