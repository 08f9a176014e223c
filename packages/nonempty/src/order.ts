import { show } from "./errors.ts";

/** Gives a negative number if `a` comes first, a positive one if `b` does, and zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

/** Elements that need no comparator. A mix, such as numbers with strings, needs one. */
export type NaturallyOrdered =
  Iterable<number | bigint> | Iterable<string> | Iterable<boolean> | Iterable<Date>;

/** A function whose results need no comparator. */
export type NaturalKey<T> =
  | ((element: T) => number | bigint)
  | ((element: T) => string)
  | ((element: T) => boolean)
  | ((element: T) => Date);

/** Ascending order. What `<` cannot place (NaN, an invalid date, undefined) comes last. */
export function naturalOrder(a: unknown, b: unknown): number {
  const x = primitive(a);
  const y = primitive(b);
  // biome-ignore lint/suspicious/noSelfCompare: it fails for exactly the values that have no place
  return x < y ? -1 : x > y ? 1 : +!(x >= x) - +!(y >= y);
}

// Typed as a number only so that `<` compiles.
function primitive(value: unknown): number {
  if (Object(value) !== value) return value as number;
  if (value instanceof Date) return +value;
  throw new TypeError(`${show(value)} has no natural order: pass a comparator`);
}

/** The first element with the least key, or with the greatest when `direction` is -1. */
export function leastBy<T, K>(
  elements: readonly T[],
  key: (element: T) => K,
  compare: Comparator<K> = naturalOrder,
  direction = 1,
): T {
  const keys = elements.map((element) => key(element));
  const least = keys.reduce<number>(
    (best, candidate, index) =>
      direction * compare(candidate, keys[best] as K) < 0 ? index : best,
    0,
  );
  return elements[least] as T;
}

/** A stably sorted copy, with each key computed once. */
export function sortedBy<T, K>(
  elements: readonly T[],
  key: (element: T) => K,
  compare: Comparator<K> = naturalOrder,
): T[] {
  const keys = elements.map((element) => key(element));
  // Indices are sorted because the built-in sort hides `undefined` from the comparator.
  return keys
    .map((_, index) => index)
    .sort((a, b) => compare(keys[a] as K, keys[b] as K))
    .map((index) => elements[index] as T);
}

/** The key of an element that is ordered by itself. */
export function identity<T>(value: T): T {
  return value;
}
