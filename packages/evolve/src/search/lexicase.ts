import type { Random } from "@pushvm/core";

/** Lexicase selection over a matrix with a row of errors for each individual. */
export class Lexicase {
  private readonly order: number[];
  private readonly epsilons: number[];
  /** For each column, those who survive it when it comes first. */
  private readonly elites: number[][];
  private readonly survivors: number[] = [];

  /** `continuous` tells, for each column in rotation, whether near misses count as ties. */
  constructor(
    private readonly errors: Float64Array,
    private readonly width: number,
    continuous: readonly boolean[],
  ) {
    const everyone = Array.from({ length: errors.length / width }, (_, index) => index);
    this.order = Array.from({ length: width }, (_, column) => column);
    this.epsilons = this.order.map((column) =>
      continuous[column % continuous.length] ? this.medianDeviation(column) : 0,
    );
    this.elites = this.order.map((column) => {
      const elite: number[] = [];
      this.filter(everyone, everyone.length, column, elite);
      return elite;
    });
  }

  select(random: Random): number {
    const { order, width, survivors } = this;
    let candidates = this.elites[this.nextColumn(0, random)] as number[];
    let count = candidates.length;
    for (let used = 1; used < width && count > 1; used++) {
      this.nextColumn(used, random);
      count = this.filter(candidates, count, order[used] as number, survivors);
      candidates = survivors;
    }
    return candidates[random.below(count)] as number;
  }

  /** One step of a shuffle, since most selections end after a few columns. */
  private nextColumn(used: number, random: Random): number {
    const { order } = this;
    const chosen = used + random.below(order.length - used);
    const column = order[chosen] as number;
    order[chosen] = order[used] as number;
    order[used] = column;
    return column;
  }

  /** Copies the best of the first `count` candidates to `kept`, and returns how many they are. */
  private filter(candidates: number[], count: number, column: number, kept: number[]): number {
    const { errors, width } = this;
    let least = Number.POSITIVE_INFINITY;
    for (let index = 0; index < count; index++) {
      const error = errors[(candidates[index] as number) * width + column] as number;
      if (error < least) least = error;
    }
    // A right answer is never tied with a near miss.
    const bar = least === 0 ? 0 : least + (this.epsilons[column] as number);
    let size = 0;
    for (let index = 0; index < count; index++) {
      const candidate = candidates[index] as number;
      if ((errors[candidate * width + column] as number) <= bar) kept[size++] = candidate;
    }
    return size;
  }

  private medianDeviation(column: number): number {
    const { errors, width } = this;
    const values = new Float64Array(errors.length / width);
    for (let row = 0; row < values.length; row++)
      values[row] = errors[row * width + column] as number;
    const median = values.sort()[values.length >> 1] as number;
    return values.map((value) => Math.abs(value - median)).sort()[values.length >> 1] as number;
  }
}
