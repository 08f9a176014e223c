import { Size0Error } from "./errors.ts";
import { groupsOf } from "./grouping.ts";
import { NonEmptyMap } from "./map.ts";
import {
  type Comparator,
  identity,
  leastBy,
  type NaturalKey,
  type NaturallyOrdered,
  sortedBy,
} from "./order.ts";
import type { Fresh, NonEmptyArray, NonEmptyIterable } from "./types.ts";

/** Tells whether an array holds an element, and narrows its type if so. */
export function isNonEmpty<T>(array: T[]): array is Fresh<T>;
/** Tells whether a read-only array holds an element, and narrows its type if so. */
export function isNonEmpty<T>(array: readonly T[]): array is NonEmptyArray<T>;
export function isNonEmpty(array: readonly unknown[]): boolean {
  return array.length > 0;
}

/** The type is no proof: the array may have been emptied through an alias. */
function checked<T>(array: readonly T[]): NonEmptyArray<T> {
  if (isNonEmpty(array)) return array;
  throw new Size0Error("The array");
}

/** A callback may hold such an alias too, so it runs over a copy. */
function copyOf<T>(array: readonly T[]): Fresh<T> {
  return [...checked(array)];
}

/** The first element. */
export function head<A extends NonEmptyArray<unknown>>(array: A): A[0] {
  return checked(array)[0];
}

/** The last element. */
export function last<A extends NonEmptyArray<unknown>>(array: A): A[number] {
  return checked(array)[array.length - 1];
}

/** Applies a function to each element. */
export function map<A extends NonEmptyArray<unknown>, U>(
  array: A,
  transform: (element: A[number], index: number) => U,
): Fresh<U> {
  return copyOf(array).map((element, index) => transform(element, index)) as Fresh<U>;
}

/** Joins the non-empty results of applying a function to each element. */
export function flatMap<A extends NonEmptyArray<unknown>, U>(
  array: A,
  expand: (element: A[number], index: number) => NonEmptyIterable<U>,
): Fresh<U> {
  const joined = copyOf(array).flatMap<U>((element, index) => [...expand(element, index)]);
  if (isNonEmpty(joined)) return joined;
  throw new Size0Error("The result of flatMap");
}

/** A copy in reverse order. */
export function reverse<A extends NonEmptyArray<unknown>>(array: A): Fresh<A[number]> {
  return copyOf(array).reverse() as Fresh<A[number]>;
}

/** A stably sorted copy, in natural order. */
export function sort<A extends NonEmptyArray<unknown> & NaturallyOrdered>(
  array: A,
): Fresh<A[number]>;
/** A stably sorted copy, in the comparator's order. */
export function sort<A extends NonEmptyArray<unknown>>(
  array: A,
  compare: Comparator<A[number]>,
): Fresh<A[number]>;
export function sort<T>(array: NonEmptyArray<T>, compare?: Comparator<T>): T[] {
  return sortedBy(copyOf(array), identity, compare);
}

/** Gathers the elements that share a key. */
export function groupBy<A extends NonEmptyArray<unknown>, K>(
  array: A,
  key: (element: A[number]) => K,
): NonEmptyMap<K, Fresh<A[number]>> {
  return NonEmptyMap.from(groupsOf(copyOf(array), key) as Fresh<[K, Fresh<A[number]>]>);
}

/** The first element with the least key. */
export function minBy<A extends NonEmptyArray<unknown>>(
  array: A,
  key: NaturalKey<A[number]>,
): A[number];
/** The first element with the least key, by a comparator of keys. */
export function minBy<A extends NonEmptyArray<unknown>, K>(
  array: A,
  key: (element: A[number]) => K,
  compare: Comparator<K>,
): A[number];
export function minBy<T>(
  array: NonEmptyArray<T>,
  key: (element: T) => unknown,
  compare?: Comparator<unknown>,
): T {
  return leastBy(copyOf(array), key, compare);
}

/** The first element with the greatest key. */
export function maxBy<A extends NonEmptyArray<unknown>>(
  array: A,
  key: NaturalKey<A[number]>,
): A[number];
/** The first element with the greatest key, by a comparator of keys. */
export function maxBy<A extends NonEmptyArray<unknown>, K>(
  array: A,
  key: (element: A[number]) => K,
  compare: Comparator<K>,
): A[number];
export function maxBy<T>(
  array: NonEmptyArray<T>,
  key: (element: T) => unknown,
  compare?: Comparator<unknown>,
): T {
  return leastBy(copyOf(array), key, compare, -1);
}
