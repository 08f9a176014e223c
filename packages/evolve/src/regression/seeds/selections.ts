import type { Sample } from "../fit/sample.ts";
import type { Pursuit } from "../parts/pursuit.ts";

export interface Effort {
  /** How many first choices are followed up. */
  readonly width: number;
  /** The most columns in a selection. */
  readonly depth: number;
}

export interface Selection {
  readonly chosen: readonly number[];
  readonly error: number;
}

/** A longer selection is of use only if it is exact, and not by creeping up on the target. */
const MOST_ROUGH_COLUMNS = 6;

/** Greedy selections from several starts, and those that an exact pair completes. */
export function* selections(
  root: Pursuit,
  { width, depth }: Effort,
  sample: Sample,
): Generator<Selection> {
  yield root;
  if (depth < 1 || root.error <= sample.floor) return;
  const starts = root.best(2 * width);
  for (const { index, error } of starts) yield { chosen: [index], error };
  if (depth < 2 || (starts[0]?.error ?? 0) <= sample.floor) return;
  const pairsOf = (pursuit: Pursuit): Selection[] =>
    (sample.isPrecise ? pursuit.exactPairs(2) : []).map((pair) => ({
      chosen: [...pursuit.chosen, ...pair],
      error: 0,
    }));
  yield* pairsOf(root);
  for (const [rank, { index }] of starts.slice(0, Math.ceil(width)).entries()) {
    let pursuit = root.with(index);
    if (rank === 0 && width > 1 && depth > 2) yield* pairsOf(pursuit);
    for (let count = 2; count <= depth && !sample.meter.isSpent; count++) {
      const [next] = pursuit.best(1);
      if (!next) break;
      const chosen = [...pursuit.chosen, next.index];
      // The estimate cannot tell a very small error from none.
      const before = pursuit.error;
      const isLast = count === depth && next.error > 1e-9 * pursuit.error;
      if (!isLast) pursuit = pursuit.with(next.index);
      const { error } = isLast ? next : pursuit;
      const isSudden = error <= sample.floor && error < before * (sample.isPrecise ? 1e-5 : 0.1);
      if (count <= MOST_ROUGH_COLUMNS || isSudden) yield { chosen, error };
      if (error <= sample.floor) return;
    }
  }
}
