import type { Fresh } from "./types.ts";

/** Gathers the elements that share a key. Groups and their elements keep the order they came in. */
export function groupsOf<T, K>(elements: readonly T[], key: (element: T) => K): [K, Fresh<T>][] {
  const groups = new Map<K, Fresh<T>>();
  for (const element of elements) {
    const name = key(element);
    const group = groups.get(name);
    if (group) group.push(element);
    else groups.set(name, [element]);
  }
  return [...groups];
}

/** Yields windows `step` apart, up to the first one that reaches the end. */
export function* windowsOf<T, R>(
  elements: readonly T[],
  size: number,
  step: number,
  wrap: (window: T[]) => R,
): Generator<R, void> {
  for (let start = 0; start < elements.length; start += step) {
    yield wrap(elements.slice(start, start + size));
    if (start + size >= elements.length) return;
  }
}
