import { ArrayStore, type Store } from "./store.ts";

/** One element in front of another store, which any number of links may share. */
export class Link<T> implements Store<T> {
  readonly #head: T;
  readonly #rest: Store<T>;
  readonly size: number;
  readonly last: T;

  constructor(head: T, rest: Store<T>) {
    this.#head = head;
    this.#rest = rest;
    this.size = rest.size + 1;
    this.last = rest.last;
  }

  // Both walks are loops, since a long chain would overflow the call stack.

  get(index: number): T {
    let store: Store<T> = this;
    let remaining = index;
    for (; store instanceof Link; store = store.#rest) {
      if (remaining-- === 0) return store.#head;
    }
    return store.get(remaining);
  }

  flat(): readonly T[] {
    const linked: T[] = [];
    let store: Store<T> = this;
    for (; store instanceof Link; store = store.#rest) linked.push(store.#head);
    return linked.concat(store.flat());
  }

  appended(element: T): Store<T> {
    return new ArrayStore(this.flat()).appended(element);
  }

  prepended(element: T): Store<T> {
    return new Link(element, this);
  }
}
