import type { Random } from "@pushvm/core";
import { NO_ANSWER } from "../data/cases.ts";
import { mix } from "../data/hash.ts";

/** How often a parent is the cheaper of two selected individuals. */
const THRIFT = 0.3;
/** Of individuals with the same errors, the cheapest of this many is selected. */
const TWIN_TOURNAMENT = 4;

/** Lexicase selection over a matrix with a row of errors for each individual. */
export class Lexicase {
  private readonly order: number[];
  private readonly epsilons: number[];
  /** The individuals that have the same errors, under the first of them. Cases cannot part them. */
  private readonly twins: number[][] = [];
  /** For each column, those who survive it when it comes first. */
  private readonly elites: number[][];
  private readonly survivors: number[] = [];

  /**
   * `continuous` tells, for each column in rotation, whether near misses count as ties. A lower
   * cost gives better odds, which keeps programs from bloating.
   */
  constructor(
    private readonly errors: Float64Array,
    private readonly width: number,
    continuous: readonly boolean[],
    private readonly costs: readonly number[],
  ) {
    const distinct = this.groupTwins();
    this.order = [...Array(width).keys()];
    this.epsilons = this.order.map((column) =>
      continuous[column % continuous.length] ? this.medianDeviation(distinct, column) : 0,
    );
    this.elites = this.order.map((column) => {
      const elite: number[] = [];
      this.filter(distinct, distinct.length, column, elite);
      return elite;
    });
  }

  select(random: Random): number {
    const first = this.selectOnce(random);
    if (random.float() >= THRIFT) return first;
    const second = this.selectOnce(random);
    return (this.costs[second] as number) < (this.costs[first] as number) ? second : first;
  }

  private selectOnce(random: Random): number {
    const { width, survivors, costs } = this;
    let candidates = this.elites[this.nextColumn(0, random)] as number[];
    let count = candidates.length;
    for (let used = 1; used < width && count > 1; used++) {
      count = this.filter(candidates, count, this.nextColumn(used, random), survivors);
      candidates = survivors;
    }
    const twins = this.twins[candidates[count > 1 ? random.below(count) : 0] as number] as number[];
    if (twins.length === 1) return twins[0] as number;
    let chosen = twins[random.below(twins.length)] as number;
    for (let left = TWIN_TOURNAMENT; left > 1; left--) {
      const rival = twins[random.below(twins.length)] as number;
      if ((costs[rival] as number) < (costs[chosen] as number)) chosen = rival;
    }
    return chosen;
  }

  /** Fills `twins`, and returns the first of each group. */
  private groupTwins(): number[] {
    const { errors, width, twins } = this;
    const words = new Int32Array(errors.buffer, errors.byteOffset, 2 * errors.length);
    const firsts = new Map<number, number>();
    const distinct: number[] = [];
    for (let individual = 0; individual < this.costs.length; individual++) {
      let hash = 0;
      for (let at = 2 * individual * width, end = at + 2 * width; at < end; at++) {
        hash = mix(hash, words[at] as number);
      }
      const first = firsts.get(hash >> 2);
      twins.push([individual]);
      if (first !== undefined && this.areTwins(first, individual)) twins[first]?.push(individual);
      else {
        firsts.set(hash >> 2, individual);
        distinct.push(individual);
      }
    }
    return distinct;
  }

  private areTwins(a: number, b: number): boolean {
    const { errors, width } = this;
    for (let column = 0; column < width; column++) {
      if (errors[a * width + column] !== errors[b * width + column]) return false;
    }
    return true;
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

  /** The median absolute deviation of the answers in a column. */
  private medianDeviation(individuals: readonly number[], column: number): number {
    const { errors, width } = this;
    const all = new Float64Array(individuals.length);
    let count = 0;
    for (const individual of individuals) {
      const error = errors[individual * width + column] as number;
      if (error < NO_ANSWER) all[count++] = error;
    }
    const answers = all.subarray(0, count).sort();
    const median = answers[count >> 1] ?? 0;
    for (let at = 0; at < count; at++) answers[at] = Math.abs((answers[at] as number) - median);
    return answers.sort()[count >> 1] ?? 0;
  }
}
