import { Base } from "./base.ts";
import { Cursor } from "./cursor.ts";
import { matchInOrder, sameValueZero } from "./equality.ts";
import { checkInteger, Size0Error, show } from "./errors.ts";
import {
  type Comparator,
  identity,
  leastBy,
  type NaturalKey,
  type NaturallyOrdered,
} from "./order.ts";
import type { Store } from "./store.ts";
import type { Fresh, Predicate } from "./types.ts";

/** A `NonEmptyString`, for the members that treat its code points specially. */
type Text = { readonly theString: string };

/** The members of the immutable collections that read the elements and give a plain value. */
export abstract class Foldable<T> extends Base<T> {
  readonly #store: Store<T>;

  protected constructor(store: Store<T>) {
    super();
    if (!store.size) throw new Size0Error(this[Symbol.toStringTag]);
    this.#store = store;
  }

  protected get store(): Store<T> {
    return this.#store;
  }

  /** Callbacks are wrapped before they meet this array, as the built-ins would hand it to them. */
  protected get items(): readonly T[] {
    return this.#store.flat();
  }

  /** The first element. */
  get head(): T {
    return this.#store.get(0);
  }

  /** The last element. */
  get last(): T {
    return this.#store.last;
  }

  /** The number of elements, at least 1. */
  get size(): number {
    return this.#store.size;
  }

  /** The number of elements, at least 1. */
  get length(): number {
    return this.size;
  }

  /** Iterates over the elements in order. */
  iterator(): IterableIterator<T> {
    return new Cursor(this.items);
  }

  /** The elements in a new array. */
  toArray(): Fresh<T> {
    return [...this.items] as Fresh<T>;
  }

  /** Calls a function with each element and its index. */
  forEach(visit: (element: T, index: number) => void): void {
    this.items.forEach((element, index) => {
      visit(element, index);
    });
  }

  /** Tells whether a value is one of the elements. */
  contains(element: T): boolean {
    return this.items.includes(element);
  }

  /** Tells whether some element passes a test. */
  exists(test: Predicate<T>): boolean {
    return this.items.some((element) => test(element));
  }

  /** Tells whether every element passes a test. */
  forall(test: Predicate<T>): boolean {
    return this.items.every((element) => test(element));
  }

  /** The number of elements that pass a test. */
  count(test: Predicate<T>): number {
    return this.foldLeft(0, (total, element) => (test(element) ? total + 1 : total));
  }

  /** The first element of the guarded type, or undefined. */
  find<U extends T>(test: (element: T) => element is U): U | undefined;
  /** The first element that passes a test, or undefined. */
  find(test: Predicate<T>): T | undefined;
  find(test: Predicate<T>): T | undefined {
    return this.items.find((element) => test(element));
  }

  /** The first result of a function that is not undefined, if there is one. */
  collectFirst<U>(pick: (element: T) => U | undefined): U | undefined {
    for (const element of this.items) {
      const picked = pick(element);
      if (picked !== undefined) return picked;
    }
    return undefined;
  }

  /** Tells whether `other` has the same elements in the same order. */
  sameElements(other: Iterable<T>): boolean {
    return matchInOrder(this.items, other, sameValueZero);
  }

  /** Combines a start value with each element; the same as `foldLeft`. */
  fold<U>(start: U, combine: (result: U, element: T) => U): U {
    return this.foldLeft(start, combine);
  }

  /** Combines a start value with each element, from first to last. */
  foldLeft<U>(start: U, combine: (result: U, element: T) => U): U {
    return this.items.reduce((result, element) => combine(result, element), start);
  }

  /** Combines each element with a start value, from last to first. */
  foldRight<U>(start: U, combine: (element: T, result: U) => U): U {
    return this.items.reduceRight((result, element) => combine(element, result), start);
  }

  /** Combines the elements; the same as `reduceLeft`. */
  reduce(combine: (result: T, element: T) => T): T {
    return this.reduceLeft(combine);
  }

  /** Combines the elements from first to last. */
  reduceLeft(combine: (result: T, element: T) => T): T {
    return this.items.reduce((result, element) => combine(result, element));
  }

  /** Combines the elements from last to first. */
  reduceRight(combine: (element: T, result: T) => T): T {
    return this.items.reduceRight((result, element) => combine(element, result));
  }

  /** The sum of the numbers, or of a string's code points. */
  sum(this: Iterable<number> | Text): number;
  /** The sum of the bigints. */
  sum(this: Iterable<bigint>): bigint;
  sum(): number | bigint {
    return this.items.map(this.toNumber).reduce((a, b) => a + b);
  }

  /** The product of the numbers, or of a string's code points. */
  product(this: Iterable<number> | Text): number;
  /** The product of the bigints. */
  product(this: Iterable<bigint>): bigint;
  product(): number | bigint {
    return this.items.map(this.toNumber).reduce((a, b) => a * b);
  }

  // Bigints are typed as numbers here only so that `+` and `*` compile.
  protected toNumber(element: T): number {
    if (typeof element === "number" || typeof element === "bigint") return element as number;
    throw new TypeError(`${show(element)} is not a number or a bigint`);
  }

  /** The least element in natural order. */
  min(this: NaturallyOrdered): T;
  /** The first of the least elements by a comparator. */
  min(compare: Comparator<T>): T;
  min(compare?: Comparator<T>): T {
    return leastBy(this.items, identity, compare);
  }

  /** The greatest element in natural order. */
  max(this: NaturallyOrdered): T;
  /** The first of the greatest elements by a comparator. */
  max(compare: Comparator<T>): T;
  max(compare?: Comparator<T>): T {
    return leastBy(this.items, identity, compare, -1);
  }

  /** The first element with the least key. */
  minBy(key: NaturalKey<T>): T;
  /** The first element with the least key, by a comparator of keys. */
  minBy<K>(key: (element: T) => K, compare: Comparator<K>): T;
  minBy(key: (element: T) => unknown, compare?: Comparator<unknown>): T {
    return leastBy(this.items, key, compare);
  }

  /** The first element with the greatest key. */
  maxBy(key: NaturalKey<T>): T;
  /** The first element with the greatest key, by a comparator of keys. */
  maxBy<K>(key: (element: T) => K, compare: Comparator<K>): T;
  maxBy(key: (element: T) => unknown, compare?: Comparator<unknown>): T {
    return leastBy(this.items, key, compare, -1);
  }

  /** The elements as text, with a separator between them. */
  mkString(separator?: string): string;
  /** The elements as text, with a separator between them and `start` and `end` around them. */
  mkString(start: string, separator: string, end: string): string;
  mkString(first = "", separator?: string, end = ""): string {
    const texts = this.items.map(String);
    return separator === undefined ? texts.join(first) : first + texts.join(separator) + end;
  }

  /** Overwrites `target` from `start` with at most `count` elements, and never lengthens it. */
  copyToArray(
    target: { [index: number]: T; readonly length: number },
    start = 0,
    count = Infinity,
  ): void {
    const room = target.length - checkInteger("start", start, 0, target.length);
    this.items.slice(0, Math.min(room, checkInteger("count", count, 0))).forEach((element, i) => {
      target[start + i] = element;
    });
  }

  /** Pushes the elements onto `target`. */
  copyToBuffer(target: { push(element: T): unknown }): void {
    for (const element of this.items) target.push(element);
  }

  /** Hands the elements, in a new array, to a function that builds another collection. */
  to<C>(build: (elements: Fresh<T>) => C): C {
    return build(this.toArray());
  }

  /** The elements in a new `Set`. */
  toSet(): Set<T> {
    return new Set(this.items);
  }

  /** The pairs in a new `Map`; of two with one key, the later value stays. */
  toMap<K, V>(this: Iterable<readonly [K, V]>): Map<K, V>;
  /** A string's code points in a new `Map`, each under its index. */
  toMap(this: Text): Map<number, string>;
  toMap(): Map<unknown, unknown> {
    return new Map(this.items as Iterable<[unknown, unknown]>);
  }
}
