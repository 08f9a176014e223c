// Which few features give a few rows exactly. Every set is tried: its first members are projected out
// once, so the last one costs only a comparison of two short vectors.
import type { Series } from "../../regression/series.ts";

/** A vector of length 1 that has shrunk to this squared length lies in the span of the others. */
const SPANNED = 1e-18;
const EXACT = 1e-9;
const MOST_SETS = 4;
const ROUND_DIGITS = 3;

/** Whether a number that is known to within `reach` is so round that chance would seldom make it so. */
function isRound(value: number, reach: number): boolean {
  const top = 10 ** Math.floor(Math.log10(Math.abs(value)));
  for (
    let digits = 0, step = top;
    digits < ROUND_DIGITS && step > 8 * reach;
    digits++, step /= 10
  ) {
    if (Math.abs(Math.round(value / step) * step - value) <= reach) return true;
  }
  return false;
}

/** Some rows, on which to try sets of features. */
export class Seed {
  private readonly size: number;
  private readonly lengths: Float64Array;
  /** For each depth, what is left of the target and then of each feature, end to end. */
  private readonly left: Float64Array[];
  private readonly allowed: number;

  constructor(features: readonly Series[], target: Series, slack: Series, rows: readonly number[]) {
    const size = rows.length;
    const all = new Float64Array(size * (features.length + 1));
    this.lengths = new Float64Array(features.length + 1);
    for (let at = 0; at <= features.length; at++) {
      const values = features[at - 1] ?? target;
      let squares = 0;
      for (const row of rows) squares += (values[row] as number) ** 2;
      const length = at === 0 ? 1 : Math.sqrt(squares);
      for (let place = 0; place < size; place++)
        all[at * size + place] = (values[rows[place] as number] as number) / length;
      this.lengths[at] = length;
    }
    this.size = size;
    this.left = [all];
    this.allowed = 1.01 * rows.reduce((total, row) => total + (slack[row] as number) ** 2, 0);
  }

  /**
   * The first few sets of `terms` among the first `count` features that meet the target. With fewer than
   * two rows to spare, many do by chance, so the last weight must also be round.
   */
  sets(terms: number, count: number): number[][] {
    const found: number[][] = [];
    const extend = (chosen: number[]): void => {
      const from = (chosen.at(-1) ?? -1) + 1;
      const isLast = chosen.length === terms - 1;
      if (isLast) this.finish(chosen, from, count, found);
      for (let next = from; !isLast && next < count - 1 && found.length < MOST_SETS; next++) {
        if (this.projectOut(chosen.length, next, count)) extend([...chosen, next]);
      }
    };
    extend([]);
    return found.slice(0, MOST_SETS);
  }

  private projectOut(depth: number, feature: number, count: number): boolean {
    const { size } = this;
    const source = this.left[depth] as Float64Array;
    this.left[depth + 1] ??= new Float64Array(source.length);
    const result = this.left[depth + 1] as Float64Array;
    const own = (feature + 1) * size;
    let squares = 0;
    for (let row = 0; row < size; row++) squares += (source[own + row] as number) ** 2;
    if (!(squares > SPANNED)) return false;
    for (let at = 0; at <= count * size; at = at === 0 ? own + size : at + size) {
      let product = 0;
      for (let row = 0; row < size; row++)
        product += (source[at + row] as number) * (source[own + row] as number);
      const share = product / squares;
      for (let row = 0; row < size; row++)
        result[at + row] = (source[at + row] as number) - share * (source[own + row] as number);
    }
    return true;
  }

  private finish(chosen: readonly number[], from: number, count: number, found: number[][]): void {
    const { size, allowed } = this;
    const left = this.left[chosen.length] as Float64Array;
    const mustBeRound = size < chosen.length + 3;
    for (let last = from; last < count; last++) {
      const own = (last + 1) * size;
      let [product, squares, missed] = [0, 0, 0];
      for (let row = 0; row < size; row++) {
        const value = left[own + row] as number;
        product += value * (left[row] as number);
        squares += value * value;
      }
      const weight = product / squares;
      for (let row = 0; row < size && missed <= allowed; row++)
        missed += ((left[row] as number) - weight * (left[own + row] as number)) ** 2;
      // A feature that explains no more than the slack does is not needed.
      if (!(missed <= allowed && squares > SPANNED && weight * product > allowed)) continue;
      const length = this.lengths[last + 1] as number;
      // The rows may be exact, though their last digits leave room.
      const reaches = [Math.sqrt(allowed / squares), EXACT * Math.abs(weight)];
      if (!mustBeRound || reaches.some((reach) => isRound(weight / length, reach / length)))
        found.push([...chosen, last]);
    }
  }
}
