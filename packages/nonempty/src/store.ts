import { entries, entryAt, extended, type Log } from "./log.ts";

/** Holds the elements of an immutable collection. */
export interface Store<T> {
  readonly size: number;
  readonly last: T;
  /** The element at a valid index. */
  get(index: number): T;
  /** All elements, in an array that never changes. It must not reach the user. */
  flat(): readonly T[];
  appended(element: T): Store<T>;
  prepended(element: T): Store<T>;
}

/**
 * An array that grows at both ends and keeps its older versions.
 *
 * A version is a fixed `middle` with a shared log on each side. Reading the whole folds the logs
 * into a new middle, once, so that loops run over one plain array that nothing can change.
 */
export class ArrayStore<T> implements Store<T> {
  #middle: readonly T[];
  /** In order of arrival, so the last entry is the first element. */
  #front: Log<T>;
  #frontSize: number;
  #back: Log<T>;
  readonly size: number;

  constructor(
    middle: readonly T[],
    size = middle.length,
    frontSize = 0,
    front: Log<T> = [],
    back: Log<T> = [],
  ) {
    this.#middle = middle;
    this.#front = front;
    this.#frontSize = frontSize;
    this.#back = back;
    this.size = size;
  }

  get #backSize(): number {
    return this.size - this.#frontSize - this.#middle.length;
  }

  get last(): T {
    return this.get(this.size - 1);
  }

  get(index: number): T {
    const offset = index - this.#frontSize;
    const { length } = this.#middle;
    if (offset < 0) return entryAt(this.#front, -1 - offset);
    return offset < length ? (this.#middle[offset] as T) : entryAt(this.#back, offset - length);
  }

  flat(): readonly T[] {
    if (this.#middle.length < this.size) {
      this.#middle = entries(this.#front, this.#frontSize)
        .reverse()
        .concat(this.#middle, entries(this.#back, this.#backSize));
      this.#front = [];
      this.#back = [];
      this.#frontSize = 0;
    }
    return this.#middle;
  }

  appended(element: T): Store<T> {
    const back = extended(this.#back, this.#backSize, element);
    return new ArrayStore(this.#middle, this.size + 1, this.#frontSize, this.#front, back);
  }

  prepended(element: T): Store<T> {
    const front = extended(this.#front, this.#frontSize, element);
    return new ArrayStore(this.#middle, this.size + 1, this.#frontSize + 1, front, this.#back);
  }
}
