import { Collection } from "./collection.ts";
import { matchInAnyOrder, sameByValue } from "./equality.ts";
import type { GeneralKind } from "./kinds.ts";
import { ArrayStore, type Store } from "./store.ts";
import type { NonEmptyArray, NonEmptyIterable } from "./types.ts";

interface SetKind extends GeneralKind {
  same: NonEmptySet<this["element"]>;
  plain: Set<this["element"]>;
}

/** An immutable set with at least one element, in insertion order. */
export class NonEmptySet<out T> extends Collection<T, SetKind> {
  /** Shared with later versions, whose elements have positions at or beyond this one's size. */
  readonly #positions: Map<unknown, number>;

  private constructor(store: Store<T>, positions: Map<unknown, number>) {
    super(store);
    this.#positions = positions;
  }

  static #build<T>(elements: readonly T[]): NonEmptySet<T> {
    const positions = positionsOf(elements);
    return new NonEmptySet(new ArrayStore([...positions.keys()]), positions);
  }

  /** A set of the given elements. */
  static of<T>(...elements: NonEmptyArray<T>): NonEmptySet<T> {
    return NonEmptySet.#build(elements);
  }

  /** A set of elements that are known not to be empty. */
  static from<T>(elements: NonEmptyIterable<T>): NonEmptySet<T>;
  /** A set of the elements, or undefined if there are none. */
  static from<T>(elements: Iterable<T>): NonEmptySet<T> | undefined;
  static from<T>(elements: Iterable<T>): NonEmptySet<T> | undefined {
    const copy = [...elements];
    return copy.length ? NonEmptySet.#build(copy) : undefined;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): "NonEmptySet" {
    return "NonEmptySet";
  }

  /** Tells whether a value is one of the elements. */
  has(element: T): boolean {
    return (this.#positions.get(element) ?? Infinity) < this.size;
  }

  /** Tells whether a value is one of the elements; the same as `has`. */
  override contains(element: T): boolean {
    return this.has(element);
  }

  /** A set that also has the given elements. */
  added<U extends SetKind["addable"]>(...elements: readonly U[]): NonEmptySet<T | U> {
    return elements.reduce<NonEmptySet<T | U>>((set, element) => set.#with(element), this);
  }

  #with(element: T): NonEmptySet<T> {
    if (this.has(element)) return this;
    const isNewest = this.#positions.size === this.size;
    const positions = isNewest ? this.#positions : positionsOf<unknown>(this.items);
    // As in `Set`, -0 is kept as 0.
    const store = this.store.appended(element === 0 ? (0 as T) : element);
    return new NonEmptySet(store, positions.set(element, this.size));
  }

  /** Tells whether `other` has these elements in any order; nested collections count by value. */
  override equals(other: unknown): boolean {
    const missing = (from: this, within: this) => [...from].filter((each) => !within.has(each));
    return (
      this.isSameKind(other) &&
      matchInAnyOrder(missing(this, other), missing(other, this), sameByValue)
    );
  }

  protected same<U>(elements: readonly U[]): NonEmptySet<U> {
    return NonEmptySet.#build(elements);
  }

  protected override plain<U>(elements: U[]): Set<U> {
    return new Set(elements);
  }
}

function positionsOf<T>(elements: readonly T[]): Map<T, number> {
  const positions = new Map<T, number>();
  for (const element of elements) {
    if (!positions.has(element)) positions.set(element, positions.size);
  }
  return positions;
}
