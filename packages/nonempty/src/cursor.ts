/**
 * Iterates over an array. V8 makes the built-in iterator fast only where it sees it created, so
 * one returned from a method can be nine times slower. This one is inlined wherever it came from.
 */
export class Cursor<T> implements IterableIterator<T> {
  readonly #elements: readonly T[];
  #index = 0;

  constructor(elements: readonly T[]) {
    this.#elements = elements;
  }

  next(): IteratorResult<T> {
    const elements = this.#elements;
    const index = this.#index;
    // Shaped for the compiler, which can then drop the allocation and the sign and overflow checks.
    const result = { done: false, value: undefined as T };
    if (index >>> 0 < elements.length) {
      result.value = elements[index] as T;
      this.#index = (index + 1) | 0;
    } else result.done = true;
    return result;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
