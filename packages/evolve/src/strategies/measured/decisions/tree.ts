// Grows a tree of thresholds greedily, and prunes it to the fewest errors at each number of leaves.
import { type Feature, thresholdBetween } from "./tests.ts";

export type Tree = Leaf | Fork;

interface Leaf {
  readonly label: number;
}

export interface Fork {
  readonly feature: Feature;
  readonly threshold: number;
  /** What it takes to pick this test. */
  readonly bits: number;
  readonly below: Tree;
  readonly above: Tree;
}

export interface Pruned {
  readonly tree: Tree;
  readonly errors: number;
  readonly bits: number;
}

const MOST_LEAVES = 10;
const DEEPEST = 7;
const BITS_OF_A_FORK = 5;

function tally(rows: readonly number[], labels: readonly number[], kinds: number): Float64Array {
  const counts = new Float64Array(kinds);
  for (const row of rows) (counts[labels[row] as number] as number)++;
  return counts;
}

/** What it takes to write the labels of some rows, given how many have each. */
function entropy(counts: Float64Array, total: number): number {
  let bits = total * Math.log2(total);
  for (const count of counts) if (count > 0) bits -= count * Math.log2(count);
  return bits;
}

export class Trees {
  private readonly kinds: number;

  /** `labels` are numbered from 0. */
  constructor(
    private readonly features: readonly Feature[],
    private readonly labels: readonly number[],
  ) {
    this.kinds = Math.max(...labels) + 1;
  }

  /** The best tree with one leaf, with two, and so on. There are gaps where a size has none. */
  *pruned(
    rows: readonly number[] = [...this.labels.keys()],
    depth = 0,
  ): Generator<void, (Pruned | undefined)[]> {
    const counts = tally(rows, this.labels, this.kinds);
    const most = Math.max(...counts);
    const leaf = {
      tree: { label: counts.indexOf(most) },
      errors: rows.length - most,
      bits: Math.log2(this.kinds),
    };
    const split = leaf.errors > 0 && depth < DEEPEST ? this.bestSplit(rows, counts) : undefined;
    yield;
    if (!split) return [leaf];
    const isBelow = (row: number): boolean =>
      (split.feature.values[row] as number) < split.threshold;
    const lower = yield* this.pruned(rows.filter(isBelow), depth + 1);
    const upper = yield* this.pruned(
      rows.filter((row) => !isBelow(row)),
      depth + 1,
    );
    const best: (Pruned | undefined)[] = [leaf];
    for (const [first, below] of lower.entries()) {
      for (const [second, above] of upper.entries()) {
        const at = first + second + 1;
        if (!below || !above || at >= MOST_LEAVES) continue;
        const errors = below.errors + above.errors;
        if (errors >= (best[at] ?? leaf).errors) continue;
        const tree = { ...split, below: below.tree, above: above.tree };
        best[at] = { tree, errors, bits: split.bits + below.bits + above.bits };
      }
    }
    return best;
  }

  private bestSplit(rows: readonly number[], counts: Float64Array) {
    let best: { feature: Feature; threshold: number; bits: number; total: number } | undefined;
    for (const feature of this.features) {
      const at = (row: number | undefined): number => feature.values[row as number] as number;
      const sorted = rows.toSorted((a, b) => at(a) - at(b));
      const gaps = sorted.filter(
        (row, place) => place > 0 && at(row) > at(sorted[place - 1]),
      ).length;
      const bits = BITS_OF_A_FORK + feature.bits + Math.log2(gaps);
      const [below, above] = [new Float64Array(this.kinds), counts.slice()];
      for (let place = 1; place < sorted.length; place++) {
        const label = this.labels[sorted[place - 1] as number] as number;
        (below[label] as number)++;
        (above[label] as number)--;
        const [lower, upper] = [at(sorted[place - 1]), at(sorted[place])];
        if (upper - lower <= 1e-9 * Math.abs(upper)) continue;
        const total = bits + entropy(below, place) + entropy(above, sorted.length - place);
        if (best && total >= best.total) continue;
        best = { feature, threshold: thresholdBetween(lower, upper, feature), bits, total };
      }
    }
    return best;
  }
}

export function labelAt(tree: Tree, row: number): number {
  if ("label" in tree) return tree.label;
  return labelAt(
    (tree.feature.values[row] as number) < tree.threshold ? tree.below : tree.above,
    row,
  );
}
