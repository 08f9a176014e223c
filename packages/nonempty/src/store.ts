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
 * A version is a fixed `middle` with a log on each side. The logs are shared and only ever grow,
 * and each version knows how much of them is its own. So the newest version extends a log in
 * place, and an older one, finding entries beyond its own, copies its part first. Reading the
 * whole folds the logs into a new middle, once, so that loops run over one plain array.
 */
export class ArrayStore<T> implements Store<T> {
  #middle: readonly T[];
  /** In order of arrival, so the last entry is the first element. */
  #front: T[] | undefined;
  #frontSize: number;
  #back: T[] | undefined;
  readonly size: number;

  constructor(middle: readonly T[], size = middle.length, frontSize = 0, front?: T[], back?: T[]) {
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
    if (offset < 0) return this.#front?.[-1 - offset] as T;
    return (offset < length ? this.#middle[offset] : this.#back?.[offset - length]) as T;
  }

  flat(): readonly T[] {
    if (this.#middle.length < this.size) {
      this.#middle = ownPart(this.#front, this.#frontSize)
        .reverse()
        .concat(this.#middle, ownPart(this.#back, this.#backSize));
      this.#front = this.#back = undefined;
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

function ownPart<T>(log: T[] | undefined, size: number): T[] {
  return log?.slice(0, size) ?? [];
}

function extended<T>(log: T[] | undefined, size: number, element: T): T[] {
  const own = log?.length === size ? log : ownPart(log, size);
  own.push(element);
  return own;
}
