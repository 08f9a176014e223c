import { matchInOrder, sameByValue, sameValueZero } from "./equality.ts";
import { checkIndex, checkInteger, MAX_LENGTH, Size0Error } from "./errors.ts";
import { Growable } from "./growable.ts";
import {
  type Comparator,
  identity,
  type NaturallyOrdered,
  naturalOrder,
  sortedBy,
} from "./order.ts";
import type { Fresh, NonEmptyArray, NonEmptyIterable, Result } from "./types.ts";

/** A mutable array that always holds at least one element. A call that fails changes nothing. */
export class NonEmptyVec<T> extends Growable<T> {
  /** A vec of `first` followed by `rest`, with no spare capacity. */
  constructor(first: T, rest?: Iterable<T>);
  constructor(...given: [first?: T, rest?: Iterable<T>]) {
    // Counting tells a missing first element from one that is `undefined`.
    if (!given.length) throw new Size0Error("NonEmptyVec");
    super([given[0] as T, ...(given[1] ?? [])]);
  }

  /** Lets `instanceof` accept a vec from another copy of this package; subclasses test as usual. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class that is being asked about
    const { prototype } = this;
    if (prototype === NonEmptyVec.prototype) return prototype.isSameKind(value);
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  }

  /** A vec of the given elements. */
  static of<T>(...elements: NonEmptyArray<T>): NonEmptyVec<T> {
    if (!elements.length) throw new Size0Error("NonEmptyVec");
    return NonEmptyVec.from(elements);
  }

  /** A vec of elements that are known not to be empty. */
  static from<T>(elements: NonEmptyIterable<T>): NonEmptyVec<T>;
  /** A vec of the elements, or undefined if there are none. */
  static from<T>(elements: Iterable<T>): NonEmptyVec<T> | undefined;
  static from<T>(elements: Iterable<T>): NonEmptyVec<T> | undefined {
    const copy = [...elements];
    return copy.length ? new NonEmptyVec(copy[0] as T, copy.slice(1)) : undefined;
  }

  /** A vec of one element. */
  static singleton<T>(element: T): NonEmptyVec<T> {
    return new NonEmptyVec(element);
  }

  /** A vec of one element with room for `capacity` in all, which must be at least 1. */
  static withCapacity<T>(first: T, capacity: number): NonEmptyVec<T> {
    const vec = new NonEmptyVec(first);
    vec.reserveExact(checkInteger("capacity", capacity, 1, MAX_LENGTH) - 1);
    return vec;
  }

  /** A vec of the elements, or a `Size0Error` if there are none. */
  static tryFromVec<T>(elements: Iterable<T>): Result<NonEmptyVec<T>, Size0Error> {
    const vec = NonEmptyVec.from(elements);
    return vec ? succeed(vec) : refuse("tryFromVec([])");
  }

  /** A vec of the elements, or the array itself as the error if it is empty. */
  static fromVec<T>(elements: readonly T[]): Result<NonEmptyVec<T>, readonly T[]> {
    const vec = NonEmptyVec.from(elements);
    return vec ? succeed(vec) : { ok: false, error: elements };
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): "NonEmptyVec" {
    return "NonEmptyVec";
  }

  /** Removes and returns the last element, unless it is the only one. */
  tryPop(): Result<T, Size0Error> {
    return this.length > 1 ? succeed(this.pop() as T) : refuse("tryPop()");
  }

  /** Removes and returns the element at an index, unless it is the only one. */
  tryRemove(index: number): Result<T, Size0Error> {
    checkIndex(index, this.length);
    if (this.length === 1) return refuse(`tryRemove(${index})`);
    return succeed(this.splice(index, index + 1)[0] as T);
  }

  /** Like `tryRemove`, but in constant time: the last element fills the gap. */
  trySwapRemove(index: number): Result<T, Size0Error> {
    this.swap(index, this.length - 1);
    return this.length > 1 ? succeed(this.pop() as T) : refuse(`trySwapRemove(${index})`);
  }

  /** Keeps at most the first `length` elements, unless that is none. */
  tryTruncate(length: number): Result<void, Size0Error> {
    if (checkInteger("length", length, 0) === 0) return refuse("tryTruncate(0)");
    if (length < this.length) this.drain(length);
    return succeed(undefined);
  }

  /** Cuts the vec, or pads it with `filler`, to a length, unless that is 0. */
  tryResize(length: number, filler: T): Result<void, Size0Error> {
    if (checkInteger("length", length, 0, MAX_LENGTH) === 0) return refuse("tryResize(0)");
    if (length > this.length) this.reserve(length - this.length);
    while (this.length < length) this.push(filler);
    return this.tryTruncate(length);
  }

  /** Moves the elements from `index` on to a new vec, unless either vec would be empty. */
  trySplitOff(index: number): Result<NonEmptyVec<T>, Size0Error> {
    checkInteger("index", index, 0, this.length);
    if (index === 0 || index === this.length) return refuse(`trySplitOff(${index})`);
    return succeed(NonEmptyVec.from(this.drain(index) as Fresh<T>));
  }

  /** Removes and returns the elements from `start` up to `end`, but never the one at index 0. */
  drain(start = 0, end = this.length): T[] {
    this.checkRange(start, end);
    return this.splice(Math.max(start, 1), Math.max(end, 1));
  }

  /** Adds an element before an index, which may be the length. */
  insert(index: number, element: T): void {
    this.splice(checkInteger("index", index, 0, this.length), index, [element]);
  }

  /** Adds elements at the end. */
  extend(elements: Iterable<T>): void {
    this.splice(this.length, this.length, elements);
  }

  /** Adds an array's elements at the end; the same as `extend`. */
  extendFromSlice(elements: readonly T[]): void {
    this.extend(elements);
  }

  /** Moves an array's elements to the end, and leaves that array empty. */
  append(source: T[]): void {
    this.extend(source.splice(0));
  }

  /** Exchanges the elements at two indices. */
  swap(a: number, b: number): void {
    const [atA, atB] = [this.get(a), this.get(b)];
    this.set(a, atB);
    this.set(b, atA);
  }

  /** Reverses the elements in place. */
  reverse(): void {
    this.cloneFrom(this.toArray().reverse() as Fresh<T>);
  }

  /** Sorts the elements stably in place, in natural order. */
  sort(this: NaturallyOrdered): void;
  /** Sorts the elements stably in place, in the comparator's order. */
  sort(compare: Comparator<T>): void;
  sort(compare?: Comparator<T>): void {
    this.cloneFrom(sortedBy(this.toArray(), identity, compare) as Fresh<T>);
  }

  /** Keeps only the first of each run of equal elements. */
  dedup(): void {
    this.dedupBy(sameValueZero);
  }

  /** Keeps only the first of each run of elements with one key. */
  dedupByKey(key: (element: T) => unknown): void {
    this.dedupBy((element, kept) => sameValueZero(key(element), key(kept)));
  }

  /** Removes each element that `repeats` the last one kept. */
  dedupBy(repeats: (element: T, kept: T) => boolean): void {
    const [first, ...rest] = this.toArray();
    const kept: Fresh<T> = [first];
    for (const element of rest) {
      if (!repeats(element, kept.at(-1) as T)) kept.push(element);
    }
    this.cloneFrom(kept);
  }

  /** A new vec of the results of applying a function to each element. */
  mapped<U>(transform: (element: T, index: number) => U): NonEmptyVec<U> {
    const results = this.toArray().map((element, index) => transform(element, index));
    return NonEmptyVec.from(results as Fresh<U>);
  }

  /** Like `mapped` for a function that can fail: stops at the first failure and returns it. */
  tryMapped<U, E>(
    transform: (element: T, index: number) => Result<U, E>,
  ): Result<NonEmptyVec<U>, E> {
    const values: U[] = [];
    for (const [index, element] of this.toArray().entries()) {
      const result = transform(element, index);
      if (!result.ok) return result;
      values.push(result.value);
    }
    return succeed(NonEmptyVec.from(values as Fresh<U>));
  }

  /** A new vec of the same elements. */
  clone(): NonEmptyVec<T> {
    return NonEmptyVec.from(this.toArray());
  }

  /** Replaces the elements with those of `source`. */
  cloneFrom(source: NonEmptyIterable<T>): void {
    this.splice(0, this.length, source);
  }

  /** The elements in a new array; the same as `toArray`. */
  intoVec(): Fresh<T> {
    return this.toArray();
  }

  /** The elements as they are now, in a read-only copy. */
  asVec(): NonEmptyArray<T> {
    return this.toArray();
  }

  /** The elements as they are now, in a read-only copy; the same as `asVec`. */
  asSlice(): NonEmptyArray<T> {
    return this.toArray();
  }

  /** Tells whether a vec or an array has these elements; nested collections count by value. */
  override equals(other: unknown): boolean {
    if (Array.isArray(other)) return matchInOrder(this.toArray(), other, sameByValue);
    return super.equals(other);
  }

  /** Gives -1, 0 or 1 as this comes before, with or after `other`, element by element. */
  compare(this: NaturallyOrdered, other: Iterable<T>): number;
  /** Gives -1, 0 or 1 as this comes before, with or after `other`, by a comparator of elements. */
  compare(other: Iterable<T>, compare: Comparator<T>): number;
  compare(other: Iterable<T>, compare: Comparator<T> = naturalOrder): number {
    let index = 0;
    for (const element of other) {
      const order = index < this.length ? compare(this.get(index++), element) : -1;
      if (order) return Math.sign(order);
    }
    return index < this.length ? 1 : 0;
  }

  /** Tells whether this comes before `other` in natural order. */
  lt(this: Ordered<T>, other: Iterable<T>): boolean {
    return this.compare(other) < 0;
  }

  /** Tells whether this comes before or with `other` in natural order. */
  le(this: Ordered<T>, other: Iterable<T>): boolean {
    return this.compare(other) <= 0;
  }

  /** Tells whether this comes after `other` in natural order. */
  gt(this: Ordered<T>, other: Iterable<T>): boolean {
    return this.compare(other) > 0;
  }

  /** Tells whether this comes after or with `other` in natural order. */
  ge(this: Ordered<T>, other: Iterable<T>): boolean {
    return this.compare(other) >= 0;
  }

  /** Whichever of the two vecs comes first in natural order; this one on a tie. */
  min(this: Ordered<T>, other: NonEmptyVec<T>): NonEmptyVec<T> {
    return this.le(other) ? this : other;
  }

  /** Whichever of the two vecs comes last in natural order; `other` on a tie. */
  max(this: Ordered<T>, other: NonEmptyVec<T>): NonEmptyVec<T> {
    return this.gt(other) ? this : other;
  }

  /** This vec, or the bound that it lies beyond; throws a `RangeError` if the bounds cross. */
  clamp(this: Ordered<T>, min: NonEmptyVec<T>, max: NonEmptyVec<T>): NonEmptyVec<T> {
    if (min.compare(max, naturalOrder) > 0) throw new RangeError(`${min} comes after ${max}`);
    return this.lt(min) ? min : this.min(max);
  }
}

type Ordered<T> = NonEmptyVec<T> & NaturallyOrdered;

function succeed<T>(value: T): Result<T, never> {
  return { ok: true, value };
}

function refuse(call: string): Result<never, Size0Error> {
  return { ok: false, error: new Size0Error(`The result of ${call}`) };
}
