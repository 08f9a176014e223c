import { checkInteger } from "./errors.ts";
import { Foldable } from "./foldable.ts";
import { groupsOf, windowsOf } from "./grouping.ts";
import type { Holding, Kind, Plain, Same } from "./kinds.ts";
import { NonEmptyMap } from "./map.ts";
import { identity } from "./order.ts";
import type { Fresh, NonEmptyIterable } from "./types.ts";

/** The members of the immutable collections that give another collection. */
export abstract class Collection<T, C extends Kind> extends Foldable<T> {
  /** A collection of this class, which takes the array over. */
  protected abstract same<U>(elements: readonly U[]): Same<C, U>;

  protected holding<U>(elements: U[]): Holding<C, U> {
    return this.same(elements) as unknown as Holding<C, U>;
  }

  protected plain<U>(elements: U[]): Plain<C, U> {
    return elements as Plain<C, U>;
  }

  /** Applies a function to each element. */
  map<U>(transform: (element: T, index: number) => U): Same<C, U> {
    return this.same(this.items.map((element, index) => transform(element, index)));
  }

  /** Joins the non-empty results of applying a function to each element. */
  flatMap<U>(expand: (element: T, index: number) => NonEmptyIterable<U> | C["text"]): Same<C, U> {
    return this.same(this.items.flatMap((element, index) => [...expand(element, index)] as U[]));
  }

  /** Joins the non-empty collections that are the elements. */
  flatten<U>(this: Iterable<NonEmptyIterable<U>>): Same<C, U>;
  flatten(): unknown {
    return this.flatMap((element) => element as NonEmptyIterable<unknown>);
  }

  /** These elements followed by those of `other`. */
  concat<U extends C["addable"]>(other: Iterable<U>): Same<C, T | U> {
    return this.same([...this.items, ...other]);
  }

  /** These elements followed by those of `other`; the same as `concat`. */
  union<U extends C["addable"]>(other: Iterable<U>): Same<C, T | U> {
    return this.concat(other);
  }

  /** The start value and each running result, from first to last, in this same class. */
  scan<U>(start: U, combine: (result: U, element: T) => U): Same<C, U> {
    return this.same(runningResults(this.items, start, combine));
  }

  /** The start value and each running result, from first to last. */
  scanLeft<U>(start: U, combine: (result: U, element: T) => U): Holding<C, U> {
    return this.holding(runningResults(this.items, start, combine));
  }

  /** Each running result and the start value, computed from last to first. */
  scanRight<U>(start: U, combine: (element: T, result: U) => U): Holding<C, U> {
    const backwards = this.toArray().reverse();
    const results = runningResults(backwards, start, (result, element) => combine(element, result));
    return this.holding(results.reverse());
  }

  /** Gathers the elements that share a key. */
  groupBy<K>(key: (element: T) => K): NonEmptyMap<K, Same<C, T>> {
    const groups = NonEmptyMap.from(groupsOf(this.items, key) as Fresh<[K, Fresh<T>]>);
    return groups.mapValues((group) => this.same(group));
  }

  /** Lazily cuts the elements into groups of `size`; the last may be smaller. */
  grouped(size: number): IterableIterator<Same<C, T>> {
    return this.sliding(size, size);
  }

  /** Lazily gives windows of `size` that start `step` apart; the last may be smaller. */
  sliding(size: number, step = 1): IterableIterator<Same<C, T>> {
    checkInteger("size", size, 1);
    checkInteger("step", step, 1);
    return windowsOf(this.items, size, step, (window) => this.same(window));
  }

  /** Pairs each element with its index. */
  zipWithIndex(): Holding<C, [T, number]> {
    return this.holding(this.items.map((element, index): [T, number] => [element, index]));
  }

  /** Pairs the elements with those of `other`, padding the shorter side with its filler. */
  zipAll<O, U extends C["addable"]>(
    other: Iterable<O>,
    thisFiller: U,
    otherFiller: O,
  ): Holding<C, [T | U, O]> {
    const left = this.items;
    const right = [...other];
    return this.holding(
      (left.length > right.length ? left : right).map((_, index) => [
        index < left.length ? left[index] : thisFiller,
        index < right.length ? right[index] : otherFiller,
      ]) as [T | U, O][],
    );
  }

  /** Splits pairs into their first and their second parts. */
  unzip<L, R>(this: Iterable<readonly [L, R]>): [Holding<C, L>, Holding<C, R>];
  /** Makes a pair of each element, and splits the pairs into their parts. */
  unzip<L, R>(split: (element: T) => readonly [L, R]): [Holding<C, L>, Holding<C, R>];
  unzip(split?: (element: T) => unknown): unknown[] {
    return this.#columns(split, 2);
  }

  /** Splits triples into their first, second and third parts. */
  unzip3<L, M, R>(
    this: Iterable<readonly [L, M, R]>,
  ): [Holding<C, L>, Holding<C, M>, Holding<C, R>];
  /** Makes a triple of each element, and splits the triples into their parts. */
  unzip3<L, M, R>(
    split: (element: T) => readonly [L, M, R],
  ): [Holding<C, L>, Holding<C, M>, Holding<C, R>];
  unzip3(split?: (element: T) => unknown): unknown[] {
    return this.#columns(split, 3);
  }

  /** Turns rows into columns; throws a `RangeError` unless all rows have one size. */
  transpose<U>(this: Iterable<NonEmptyIterable<U>>): Same<C, Same<C, U>>;
  transpose(): unknown {
    return this.same(this.#columns(identity));
  }

  #columns(toRow: (element: T) => unknown = identity, width?: number): unknown[] {
    const rows = this.items.map((element) => [...(toRow(element) as Iterable<unknown>)]);
    const first = rows[0] as unknown[];
    const size = width ?? first.length;
    for (const row of rows) checkInteger("row size", row.length, size, size);
    return first.map((_, column) => this.holding(rows.map((row) => row[column])));
  }

  /** The elements of the guarded type, as a plain collection, since there may be none. */
  filter<U extends T>(test: (element: T, index: number) => element is U): Plain<C, U>;
  /** The elements that pass a test, as a plain collection, since there may be none. */
  filter(test: (element: T, index: number) => boolean): Plain<C, T>;
  filter(test: (element: T, index: number) => boolean): Plain<C, T> {
    return this.plain(this.items.filter((element, index) => test(element, index)));
  }

  /** All but the first element, as a plain collection. */
  tail(): Plain<C, T> {
    return this.slice(1);
  }

  /** At most the first `count` elements, as a plain collection. */
  take(count: number): Plain<C, T> {
    return this.slice(0, checkInteger("count", count, 0));
  }

  /** All but the first `count` elements, as a plain collection. */
  drop(count: number): Plain<C, T> {
    return this.slice(checkInteger("count", count, 0));
  }

  /** The elements from `start` up to `end`, counted as an array's `slice` counts them. */
  slice(start = 0, end = Infinity): Plain<C, T> {
    return this.plain(this.items.slice(checkInteger("start", start), checkInteger("end", end)));
  }
}

function runningResults<T, U>(
  elements: readonly T[],
  start: U,
  combine: (result: U, element: T) => U,
): U[] {
  const results = [start];
  for (const element of elements) results.push(combine(results.at(-1) as U, element));
  return results;
}
