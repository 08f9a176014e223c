import { Collection } from "./collection.ts";
import { matchInOrder, sameValueZero } from "./equality.ts";
import { checkIndex, checkInteger, MAX_LENGTH } from "./errors.ts";
import type { Holding, Kind, Same } from "./kinds.ts";
import {
  type Comparator,
  identity,
  type NaturalKey,
  type NaturallyOrdered,
  sortedBy,
} from "./order.ts";
import { permutationsOf } from "./permutations.ts";
import { findSlice } from "./search.ts";
import { ArrayStore, type Store } from "./store.ts";
import type { Fresh, NonEmptyIterable, Predicate } from "./types.ts";

/** The members that depend on position, which the vector, the chain and the string share. */
export abstract class Sequence<T, C extends Kind> extends Collection<T, C> {
  /** A sequence of this class around a store. */
  protected abstract around<U>(store: Store<U>): Same<C, U>;

  protected same<U>(elements: readonly U[]): Same<C, U> {
    return this.around(new ArrayStore(elements));
  }

  /** The element at an index; throws a `RangeError` if there is none. */
  get(index: number): T {
    return this.store.get(checkIndex(index, this.size));
  }

  /** Tells whether there is an element at an index. */
  isDefinedAt(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this.size;
  }

  /** The indices, from 0 up. */
  indices(): Fresh<number> {
    return [...this.items.keys()] as Fresh<number>;
  }

  /** Negative, zero or positive as the length is less than, equal to or more than `length`. */
  lengthCompare(length: number): number {
    return Math.sign(this.size - checkInteger("length", length));
  }

  /** The first index of an element at or after `from`, or -1. */
  indexOf(element: T, from?: number): number {
    return this.indexWhere((other) => sameValueZero(element, other), from);
  }

  /** The last index of an element at or before `end`, or -1. */
  lastIndexOf(element: T, end?: number): number {
    return this.lastIndexWhere((other) => sameValueZero(element, other), end);
  }

  /** The first index at or after `from` whose element passes a test, or -1. */
  indexWhere(test: Predicate<T>, from = 0): number {
    const { items } = this;
    for (let index = searchStart(from); index < items.length; index++) {
      if (test(items[index] as T)) return index;
    }
    return -1;
  }

  /** The last index at or before `end` whose element passes a test, or -1. */
  lastIndexWhere(test: Predicate<T>, end = Infinity): number {
    const { items } = this;
    for (let index = Math.min(checkInteger("end", end) + 1, items.length); index-- > 0; ) {
      if (test(items[index] as T)) return index;
    }
    return -1;
  }

  /** How many elements in a row pass a test, from the first. */
  prefixLength(test: Predicate<T>): number {
    return this.segmentLength(test);
  }

  /** How many elements in a row pass a test, from an index. */
  segmentLength(test: Predicate<T>, from = 0): number {
    const end = this.indexWhere((element) => !test(element), from);
    return Math.max(0, (end < 0 ? this.size : end) - searchStart(from));
  }

  /** Tells whether the elements of `slice` occur side by side. */
  containsSlice(slice: Iterable<T>): boolean {
    return this.indexOfSlice(slice) >= 0;
  }

  /** The first index at or after `from` where a slice starts, or -1. */
  indexOfSlice(slice: Iterable<T>, from = 0): number {
    return findSlice(this.items, [...slice], searchStart(from), Infinity);
  }

  /** The last index at or before `end` where a slice starts, or -1. */
  lastIndexOfSlice(slice: Iterable<T>, end = Infinity): number {
    return findSlice(this.items, [...slice], 0, checkInteger("end", end), true);
  }

  /** Tells whether the elements of `prefix` come first, or start at `offset`. */
  startsWith(prefix: Iterable<T>, offset = 0): boolean {
    let index = checkInteger("offset", offset, 0);
    const { items } = this;
    for (const element of prefix) {
      if (index >= items.length || !sameValueZero(items[index++], element)) return false;
    }
    return index <= items.length;
  }

  /** Tells whether the elements of `suffix` come last. */
  endsWith(suffix: Iterable<T>): boolean {
    const elements = [...suffix];
    return elements.length <= this.size && this.startsWith(elements, this.size - elements.length);
  }

  /** Tells whether `other` has this length and each pair of elements passes a test. */
  corresponds<U>(other: Iterable<U>, test: (element: T, otherElement: U) => boolean): boolean {
    return matchInOrder(this.items, other, test);
  }

  /** A copy with one more element at the end. */
  appended<U extends C["addable"]>(element: U): Same<C, T | U> {
    return this.around((this.store as Store<T | U>).appended(this.checked(element)));
  }

  /** A copy with one more element at the start. */
  prepended<U extends C["addable"]>(element: U): Same<C, T | U> {
    return this.around((this.store as Store<T | U>).prepended(this.checked(element)));
  }

  /** A copy with the element at an index replaced; throws a `RangeError` if there is none. */
  updated<U extends C["addable"]>(index: number, element: U): Same<C, T | U> {
    return this.patch<U>(checkIndex(index, this.size), [this.checked(element)], 1);
  }

  /** A copy with up to `replaced` elements, starting at `from`, exchanged for `elements`. */
  patch<U extends C["addable"]>(
    from: number,
    elements: NonEmptyIterable<U> | C["text"],
    replaced: number,
  ): Same<C, T | U> {
    const end = checkInteger("from", from, 0, this.size) + checkInteger("replaced", replaced, 0);
    const { items } = this;
    return this.same([...items.slice(0, from), ...(elements as Iterable<U>), ...items.slice(end)]);
  }

  /** A copy lengthened with `filler` until it has at least `length` elements. */
  padTo<U extends C["addable"]>(length: number, filler: U): Same<C, T | U> {
    const missing = Math.max(0, checkInteger("length", length, 0, MAX_LENGTH) - this.size);
    return this.concat(Array<U>(missing).fill(this.checked(filler)));
  }

  /** Returns a value that is about to become one element, or throws if it cannot. */
  protected checked<U>(element: U): U {
    return element;
  }

  /** A copy with only the first occurrence of each element. */
  distinct(): Same<C, T> {
    return this.same([...this.toSet()]);
  }

  /** A copy in reverse order. */
  reverse(): Same<C, T> {
    return this.same(this.toArray().reverse());
  }

  /** Iterates over the elements from last to first. */
  reverseIterator(): IterableIterator<T> {
    return this.toArray().reverse().values();
  }

  /** Applies a function to each element, from last to first. */
  reverseMap<U>(transform: (element: T) => U): Holding<C, U> {
    return this.holding(
      this.toArray()
        .reverse()
        .map((element) => transform(element)),
    );
  }

  /** A stably sorted copy, in natural order. */
  sorted(this: NaturallyOrdered): Same<C, T>;
  /** A stably sorted copy, in the comparator's order. */
  sorted(compare: Comparator<T>): Same<C, T>;
  sorted(compare?: Comparator<T>): Same<C, T> {
    return this.same(sortedBy(this.items, identity, compare));
  }

  /** A copy stably sorted by a key. */
  sortBy(key: NaturalKey<T>): Same<C, T>;
  /** A copy stably sorted by a key, with a comparator of keys. */
  sortBy<K>(key: (element: T) => K, compare: Comparator<K>): Same<C, T>;
  sortBy(key: (element: T) => unknown, compare?: Comparator<unknown>): Same<C, T> {
    return this.same(sortedBy(this.items, key, compare));
  }

  /** A copy stably sorted by a test of whether `a` comes before `b`. */
  sortWith(precedes: (a: T, b: T) => boolean): Same<C, T> {
    return this.sorted((a, b) => (precedes(a, b) ? -1 : precedes(b, a) ? 1 : 0));
  }

  /** Lazily gives each distinct order of the elements. */
  permutations(): IterableIterator<Same<C, T>> {
    return permutationsOf(this.items, (permutation) => this.same(permutation));
  }
}

function searchStart(from: number): number {
  return Math.max(0, checkInteger("from", from));
}
