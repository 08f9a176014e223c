import type { GeneralKind } from "./kinds.ts";
import { Sequence } from "./sequence.ts";
import { ArrayStore, type Store } from "./store.ts";
import type { NonEmptyArray, NonEmptyIterable } from "./types.ts";

interface VectorKind extends GeneralKind {
  same: NonEmptyVector<this["element"]>;
  plain: this["element"][];
}

/** An immutable sequence with at least one element, fast to index and to extend at either end. */
export class NonEmptyVector<out T> extends Sequence<T, VectorKind> {
  /** A vector of the given elements. */
  static of<T>(...elements: NonEmptyArray<T>): NonEmptyVector<T> {
    return new NonEmptyVector(new ArrayStore(elements));
  }

  /** A vector of elements that are known not to be empty. */
  static from<T>(elements: NonEmptyIterable<T>): NonEmptyVector<T>;
  /** A vector of the elements, or undefined if there are none. */
  static from<T>(elements: Iterable<T>): NonEmptyVector<T> | undefined;
  static from<T>(elements: Iterable<T>): NonEmptyVector<T> | undefined {
    const copy = [...elements];
    return copy.length ? new NonEmptyVector(new ArrayStore(copy)) : undefined;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): "NonEmptyVector" {
    return "NonEmptyVector";
  }

  protected around<U>(store: Store<U>): NonEmptyVector<U> {
    return new NonEmptyVector(store);
  }
}
