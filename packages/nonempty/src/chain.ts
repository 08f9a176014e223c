import type { GeneralKind } from "./kinds.ts";
import { Link } from "./link.ts";
import { Sequence } from "./sequence.ts";
import { ArrayStore, type Store } from "./store.ts";
import type { NonEmptyArray, NonEmptyIterable } from "./types.ts";

interface ChainKind extends GeneralKind {
  same: Chain<this["element"]>;
  plain: this["element"][];
}

/** An immutable linked list with at least one element. Chains with a common tail share it. */
export class Chain<out T> extends Sequence<T, ChainKind> {
  /** A chain of the given elements. */
  static of<T>(...elements: NonEmptyArray<T>): Chain<T> {
    return new Chain(new ArrayStore(elements));
  }

  /** A chain of elements that are known not to be empty. */
  static from<T>(elements: NonEmptyIterable<T>): Chain<T>;
  /** A chain of the elements, or undefined if there are none. */
  static from<T>(elements: Iterable<T>): Chain<T> | undefined;
  static from<T>(elements: Iterable<T>): Chain<T> | undefined {
    const copy = [...elements];
    return copy.length ? new Chain(new ArrayStore(copy)) : undefined;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): "Chain" {
    return "Chain";
  }

  /** A chain with one more element at the start, made in constant time from any version. */
  override prepended<U extends ChainKind["addable"]>(element: U): Chain<T | U> {
    return new Chain(new Link<T | U>(element, this.store));
  }

  protected around<U>(store: Store<U>): Chain<U> {
    return new Chain(store);
  }
}

/** The end of a chain, from which one is built backwards. It is not itself a `Chain`. */
export const End: {
  /** A chain of one element. */
  readonly prepended: <T>(element: T) => Chain<T>;
  /** Gives `"End"`. */
  readonly toString: () => string;
} = {
  prepended: (element) => Chain.of(element),
  toString: () => "End",
};
