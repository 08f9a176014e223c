// Tests that compare a number with a threshold, which is the roundest number in its gap.
import { type Expression, literal } from "@pushvm/expression";
import type { Term } from "../data/task.ts";
import { nearestMultiple, stepsBelow, thresholdBits } from "../price/picked.ts";
import { INSTRUCTION_BITS } from "../price/usage.ts";
import type { Leaf, Test } from "./parts.ts";
import { has, type RowSet, rowsWhere } from "./row-set.ts";

/** A number that each row has, and what it takes to name it. */
export interface Measure extends Term {
  readonly bits: number;
}

/** It holds above a gap: for `high` and beyond, and not for `low`. */
export interface Threshold extends Test {
  readonly scale: Scale;
  readonly low: number;
  readonly high: number;
  readonly at: number;
}

/** Values that are nearer than this share of their size differ only by arithmetic. */
const NOISE = 1e-9;
/** Where rows may be missed, a stretch of one leaf must hold this many right rows for each. */
const RIGHT_PER_MISS = 3;

export function isThreshold(test: Test): test is Threshold {
  return "scale" in test;
}

/** The multiple of the largest step from `low` to `high`, and of several the nearest to the middle. */
export function roundestBetween(low: number, high: number): number {
  if (low <= 0 && high >= 0) return 0;
  const middle = low / 2 + high / 2;
  for (const step of stepsBelow(Math.max(-low, high))) {
    const near = nearestMultiple(middle, step);
    if (near >= low && near <= high) return near;
  }
  return high;
}

/** `measure > at` or `measure >= at`, and its opposite. */
export function comparisons(
  measure: Expression,
  other: Expression,
  isStrict: boolean,
): { expression: Expression; opposite: Expression } {
  const compared = (symbol: string): Expression => ({
    kind: "call",
    stack: "BOOLEAN",
    instruction: `${measure.stack}.${symbol}`,
    args: [measure, other],
  });
  return { expression: compared(isStrict ? ">" : ">="), opposite: compared(isStrict ? "<=" : "<") };
}

const weighed = (count: number): number => (count > 0 ? count * Math.log2(count) : 0);

/** A measure, with the rows in its order. */
export class Scale {
  private readonly values: readonly number[];
  private readonly order: readonly number[];
  private readonly domain: RowSet | undefined;
  private readonly known = new Map<string, Threshold>();

  constructor(readonly measure: Measure) {
    const values = measure.values as readonly number[];
    const isKnown = (row: number): boolean => Number.isFinite(values[row]);
    this.values = values;
    this.order = [...values.keys()]
      .filter(isKnown)
      .sort((a, b) => (values[a] as number) - (values[b] as number));
    this.domain = this.order.length < values.length ? rowsWhere(values.length, isKnown) : undefined;
  }

  /**
   * The thresholds that may suit some rows: where the longest stretch of one piece ends, from either
   * side, and the one that sorts the rows best by their `owners`, which index the pieces.
   */
  thresholds(
    rows: RowSet,
    pieces: readonly Leaf[],
    owners: Int32Array,
    mayMiss: boolean,
  ): Threshold[] {
    const order = this.order.filter((row) => has(rows, row));
    const places = new Set([
      this.stretch(order, pieces, mayMiss),
      order.length - this.stretch(order.toReversed(), pieces, mayMiss),
      this.clearestPlace(order, owners, pieces.length),
    ]);
    return [...places]
      .filter((place) => place > 0 && place < order.length)
      .map((place) => this.between(this.valueAt(order, place - 1), this.valueAt(order, place)));
  }

  /**
   * A threshold moved to the roundest number that its two branches allow. `above` and `below` are the
   * rows that only that branch gets right, and which it gets now.
   */
  widened({ low, high }: Threshold, above: RowSet, below: RowSet): Threshold {
    const { order, values } = this;
    return this.between(
      values[order.findLast((row) => has(below, row)) ?? -1] ?? low,
      values[order.find((row) => has(above, row)) ?? -1] ?? high,
    );
  }

  between(low: number, high: number, at: number = roundestBetween(low, high)): Threshold {
    const key = `${low} ${high} ${at}`;
    const known = this.known.get(key);
    if (known) return known;
    const { measure, values, order, domain } = this;
    const isStrict = at === low;
    const isAbove = (value: number): boolean => (isStrict ? value > at : value >= at);
    const range = this.valueAt(order, order.length - 1) - this.valueAt(order, 0);
    const gap = { range, count: order.length, width: high - low };
    const threshold = {
      ...comparisons(measure.expression, literal(measure.expression.stack, at), isStrict),
      bits: measure.bits + INSTRUCTION_BITS + thresholdBits(at, gap),
      rows: rowsWhere(values.length, (row) => isAbove(values[row] as number)),
      domain,
      scale: this,
      low,
      high,
      at,
    };
    this.known.set(key, threshold);
    return threshold;
  }

  private valueAt(order: readonly number[], place: number): number {
    return this.values[order[place] as number] as number;
  }

  private hasGapBefore(order: readonly number[], place: number): boolean {
    const value = this.valueAt(order, place);
    return Math.abs(value - this.valueAt(order, place - 1)) > NOISE * Math.abs(value);
  }

  /** How many of the first rows one piece accounts for. */
  private stretch(order: readonly number[], pieces: readonly Leaf[], mayMiss: boolean): number {
    let [best, bestScore] = [0, 0];
    for (const { rows } of pieces) {
      let score = 0;
      for (let place = 1; place < order.length && score >= -RIGHT_PER_MISS; place++) {
        if (has(rows, order[place - 1] as number)) score++;
        else if (mayMiss) score -= RIGHT_PER_MISS;
        else break;
        if (score > bestScore && this.hasGapBefore(order, place))
          [best, bestScore] = [place, score];
      }
    }
    return best;
  }

  /** The place at which the owners on both sides take the fewest bits to write. */
  private clearestPlace(order: readonly number[], owners: Int32Array, kinds: number): number {
    const [before, after] = [new Int32Array(kinds + 1), new Int32Array(kinds + 1)];
    for (const row of order) (after[owners[row] as number] as number)++;
    let [best, fewest, known] = [0, Number.POSITIVE_INFINITY, 0];
    for (let place = 1; place < order.length; place++) {
      const owner = owners[order[place - 1] as number] as number;
      const [had, left] = [(before[owner] as number)++, (after[owner] as number)--];
      known += weighed(had + 1) - weighed(had) + weighed(left - 1) - weighed(left);
      const bits = weighed(place) + weighed(order.length - place) - known;
      if (bits < fewest && this.hasGapBefore(order, place)) [best, fewest] = [place, bits];
    }
    return best;
  }
}
