import { groupsOf } from "./grouping.ts";
import { identity } from "./order.ts";

/** Yields each distinct order once, lexicographically, ranking elements by first appearance. */
export function* permutationsOf<T, R>(
  elements: readonly T[],
  wrap: (permutation: T[]) => R,
): Generator<R, void> {
  let order = groupsOf(elements, identity).flatMap(([, group], rank) =>
    group.map((element) => ({ element, rank })),
  );
  const rankAt = (index: number) => order[index]?.rank ?? -1;
  for (;;) {
    yield wrap(order.map(({ element }) => element));
    // The next order changes the last place that has a higher rank after it. That place takes the
    // least such rank, and what follows it, which was descending, starts again ascending.
    const pivot = order.findLastIndex(({ rank }, index) => rank < rankAt(index + 1));
    if (pivot < 0) return;
    const successor = order.findLastIndex(({ rank }) => rank > rankAt(pivot));
    [order[pivot], order[successor]] = [order[successor], order[pivot]] as [never, never];
    order = order.concat(order.splice(pivot + 1).reverse());
  }
}
