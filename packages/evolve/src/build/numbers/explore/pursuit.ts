// Chooses columns for a linear fit, one at a time, from many (orthogonal least squares).
import type { Sample } from "../fit/sample.ts";
import { addScaled, dot, multiply, type Series } from "../fit/series.ts";

/** A column with less than this share of its squared length left adds nothing new. */
const DEPENDENT = 1e-12;
const PARALLEL = 1e-7;

export interface Pick {
  readonly index: number;
  /** The mean square that would remain. */
  readonly error: number;
}

/** What is left of a vector, apart from some directions of length 1. It is changed in place. */
function apartFrom(vector: Series, directions: readonly Series[]): Series {
  // The second pass removes the rounding errors of the first.
  for (let pass = 0; pass < 2; pass++) {
    for (const each of directions) addScaled(vector, -dot(vector, each), each);
  }
  return vector;
}

const INDEX_MASK = 2 ** 18 - 1;

/** Indices in the order of their values. Each rides in its value's last bits, for the native sort. */
function roughOrder(values: Float64Array): Uint32Array {
  const keys = values.map((value) => (Number.isFinite(value) ? value : 0));
  const words = new Uint32Array(keys.buffer);
  for (let at = 0; at < keys.length; at++)
    words[2 * at] = ((words[2 * at] as number) & ~INDEX_MASK) | at;
  keys.sort();
  return new Uint32Array(keys.length).map((_, at) => (words[2 * at] as number) & INDEX_MASK);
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
    const weighted = new Float64Array(sample.rows);
    const whole = new Float64Array(candidates.length);
    const reach = new Float64Array(candidates.length);
    candidates.forEach((column, at) => {
      whole[at] = dot(multiply(weighted, column, weights), weighted);
      reach[at] = dot(weighted, target);
    });
    sample.charge(3 * candidates.length);
    const start = new Pursuit(sample, candidates, weights, [], target, whole, whole, reach, []);
    return given.reduce((pursuit, column) => pursuit.along(column.slice(), []), start);
  }

  get error(): number {
    return dot(this.residuals, this.residuals) / this.sample.rows;
  }

  with(index: number): Pursuit {
    const column = (this.candidates[index] as Series).slice();
    return this.along(multiply(column, column, this.weights), [...this.chosen, index]);
  }

  /** The candidates that would lower the error most. Of equals, the earlier comes first. */
  best(count: number): Pick[] {
    const { whole, left, reach, error, sample } = this;
    const picks: Pick[] = [];
    let bound = error * (1 - 1e-9);
    for (let index = 0; index < left.length; index++) {
      const length = left[index] as number;
      if (!(length > DEPENDENT * (whole[index] as number))) continue;
      const remaining = error - (reach[index] as number) ** 2 / length / sample.rows;
      if (!(remaining < bound)) continue;
      if (picks.some((pick) => Math.abs(pick.error - remaining) < error * 1e-9)) continue;
      picks.push({ index, error: Math.max(0, remaining) });
      picks.sort((a, b) => a.error - b.error).splice(count);
      if (picks.length === count) bound = (picks[count - 1] as Pick).error;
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
    const weighted = multiply(vector.slice(), vector, this.weights);
    const products = new Float64Array(candidates.length);
    for (let at = 0; at < products.length; at++) {
      products[at] = dot(candidates[at] as Series, weighted);
    }
    this.sample.charge(candidates.length + 4 * this.directions.length + 20);
    return products;
  }

  private along(column: Series, chosen: readonly number[]): Pursuit {
    const { sample, candidates, weights, whole } = this;
    const before = dot(column, column);
    const length = dot(apartFrom(column, this.directions), column);
    if (!(length > before * 1e-22)) return this;
    const direction = column.map((value) => value / Math.sqrt(length));
    const share = dot(direction, this.residuals);
    const residuals = addScaled(this.residuals.slice(), -share, direction);
    const left = this.products(direction);
    const reach = addScaled(this.reach.slice(), -share, left);
    for (let at = 0; at < left.length; at++) {
      left[at] = (this.left[at] as number) - (left[at] as number) ** 2;
    }
    const directions = [...this.directions, direction];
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
}
