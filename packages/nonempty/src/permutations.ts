import { groupsOf } from "./grouping.ts";
import { identity } from "./order.ts";

/** Yields each distinct order once, lexicographically, ranking elements by first appearance. */
export function* permutationsOf<T, R>(
  elements: readonly T[],
  wrap: (permutation: T[]) => R,
): Generator<R, void> {
  const groups = groupsOf(elements, identity);
  let ranks = groups.flatMap(([, group], rank) => group.map(() => rank));
  const rankAt = (index: number) => ranks[index] ?? -1;
  for (;;) {
    yield wrap(ranks.map((rank) => groups[rank]?.[0] as T));
    // The next order changes the last place that has a higher rank after it. That place takes the
    // least such rank, and what follows it, which was descending, starts again ascending.
    const pivot = ranks.findLastIndex((rank, index) => rank < rankAt(index + 1));
    if (pivot < 0) return;
    const successor = ranks.findLastIndex((rank) => rank > rankAt(pivot));
    [ranks[pivot], ranks[successor]] = [rankAt(successor), rankAt(pivot)];
    ranks = ranks.concat(ranks.splice(pivot + 1).reverse());
  }
}
