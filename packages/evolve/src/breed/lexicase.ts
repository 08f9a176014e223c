import type { Random } from "@pushvm/core";
import { mix } from "../data/hash.ts";
import { NO_ANSWER } from "../data/judge.ts";
import { groupTwins } from "./twins.ts";

/** How often a parent is the cheaper of two selected individuals. */
const THRIFT = 0.3;
/** Of individuals with the same errors, the cheapest of this many is selected. */
const TWIN_TOURNAMENT = 4;

const WORD_BITS = 32;

/**
 * Lexicase selection over a matrix with a row of errors for each individual. Sets of individuals are
 * bits, since on most columns the best of any set are those of it that are among the best of all.
 */
export class Lexicase {
  private readonly order: Int32Array;
  private readonly epsilons: number[];
  /** Groups of individuals with the same errors, which cases cannot part. A bit stands for a group. */
  private readonly twins: readonly (readonly number[])[];
  /** For each column in turn, each group's error. */
  private readonly columns: Float64Array;
  private readonly words: number;
  private readonly everyone: Int32Array;
  /** For each column, those who survive it when it comes first. */
  private readonly elites: Int32Array;
  /** For each column, whether its elite is tied exactly, and so beats all others in any company. */
  private readonly isSharp: boolean[];
  private readonly survivors: Int32Array;

  /**
   * `continuous` tells, for each column in rotation, whether near misses count as ties. A lower
   * cost gives better odds, which keeps programs from bloating.
   */
  constructor(
    errors: Float64Array,
    private readonly width: number,
    continuous: readonly boolean[],
    private readonly costs: readonly number[],
  ) {
    this.twins = groupTwins(errors, width, costs.length);
    const count = this.twins.length;
    const words = Math.ceil(count / WORD_BITS);
    this.words = words;
    this.columns = new Float64Array(width * count);
    this.everyone = new Int32Array(words);
    for (let group = 0; group < count; group++) {
      const first = (this.twins[group]?.[0] as number) * width;
      for (let at = 0; at < width; at++)
        this.columns[at * count + group] = errors[first + at] as number;
      (this.everyone[group >> 5] as number) |= 1 << group;
    }
    this.order = new Int32Array(width).map((_, column) => column);
    this.epsilons = Array.from(this.order, (column) =>
      continuous[column % continuous.length]
        ? medianDeviation(this.columns.slice(column * count, (column + 1) * count))
        : 0,
    );
    this.survivors = new Int32Array(words);
    this.elites = new Int32Array(width * words);
    this.isSharp = this.epsilons.map((epsilon, column) => {
      for (let word = 0; word < words; word++) this.survivors[word] = this.everyone[word] as number;
      const least = this.filter(column);
      for (let word = 0; word < words; word++)
        this.elites[column * words + word] = this.survivors[word] as number;
      return least === 0 || epsilon === 0;
    });
  }

  select(random: Random): number {
    const first = this.selectOnce(random);
    if (random.float() >= THRIFT) return first;
    const second = this.selectOnce(random);
    return (this.costs[second] as number) < (this.costs[first] as number) ? second : first;
  }

  private selectOnce(random: Random): number {
    const { width, words, order, survivors, costs } = this;
    for (let word = 0; word < words; word++) survivors[word] = this.everyone[word] as number;
    // One draw serves the whole shuffle, which goes only as far as the selection does.
    let draw = random.below(2 ** 32) | 0;
    for (let used = 0; used < width && !this.isDecided(); used++) {
      draw = mix(draw, used);
      const chosen = used + (((draw >>> 16) * (width - used)) >>> 16);
      const column = order[chosen] as number;
      order[chosen] = order[used] as number;
      order[used] = column;
      if (!((used === 0 || this.isSharp[column]) && this.keepElite(column))) this.filter(column);
    }
    const twins = this.twins[this.anySurvivor(random)] as number[];
    if (twins.length === 1) return twins[0] as number;
    let chosen = twins[random.below(twins.length)] as number;
    for (let left = TWIN_TOURNAMENT; left > 1; left--) {
      const rival = twins[random.below(twins.length)] as number;
      if ((costs[rival] as number) < (costs[chosen] as number)) chosen = rival;
    }
    return chosen;
  }

  private isDecided(): boolean {
    let others = 0;
    let filled = 0;
    for (let word = 0; word < this.words; word++) {
      const bits = this.survivors[word] as number;
      others |= bits & (bits - 1);
      if (bits !== 0) filled++;
    }
    return others === 0 && filled === 1;
  }

  private anySurvivor(random: Random): number {
    let [chosen, seen] = [0, 0];
    for (let word = 0; word < this.words; word++) {
      for (let bits = this.survivors[word] as number; bits !== 0; bits &= bits - 1) {
        if (++seen === 1 || random.below(seen) === 0) chosen = lowestOf(bits, word);
      }
    }
    return chosen;
  }

  /** Keeps the survivors that are in a column's elite, if there are any. */
  private keepElite(column: number): boolean {
    const { words, survivors, elites } = this;
    const first = column * words;
    let any = 0;
    for (let word = 0; word < words; word++)
      any |= (survivors[word] as number) & (elites[first + word] as number);
    if (any === 0) return false;
    for (let word = 0; word < words; word++)
      (survivors[word] as number) &= elites[first + word] as number;
    return true;
  }

  /** Keeps the best of the survivors on a column, and returns their least error. */
  private filter(column: number): number {
    const { words, survivors, columns } = this;
    const first = column * this.twins.length;
    let least = Number.POSITIVE_INFINITY;
    for (let word = 0; word < words; word++) {
      for (let bits = survivors[word] as number; bits !== 0; bits &= bits - 1) {
        const error = columns[first + lowestOf(bits, word)] as number;
        if (error < least) least = error;
      }
    }
    // A right answer is never tied with a near miss.
    const bar = least === 0 ? 0 : least + (this.epsilons[column] as number);
    for (let word = 0; word < words; word++) {
      let kept = 0;
      for (let bits = survivors[word] as number; bits !== 0; bits &= bits - 1) {
        kept |= bits & -bits & -Number((columns[first + lowestOf(bits, word)] as number) <= bar);
      }
      survivors[word] = kept;
    }
    return least;
  }
}

function lowestOf(bits: number, word: number): number {
  return word * WORD_BITS + 31 - Math.clz32(bits & -bits);
}

/** The median absolute deviation of the answers among some errors, which it reorders. */
function medianDeviation(errors: Float64Array): number {
  errors.sort();
  const count = errors.includes(NO_ANSWER) ? errors.indexOf(NO_ANSWER) : errors.length;
  const answers = errors.subarray(0, count);
  const median = answers[count >> 1] ?? 0;
  for (let at = 0; at < count; at++) answers[at] = Math.abs((answers[at] as number) - median);
  return answers.sort()[count >> 1] ?? 0;
}
