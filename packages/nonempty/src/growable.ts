import { Base } from "./base.ts";
import { checkIndex, checkInteger, MAX_LENGTH, Size0Error } from "./errors.ts";
import type { Fresh } from "./types.ts";

/** The storage of `NonEmptyVec`, and the few members that touch it. None leaves it empty. */
export abstract class Growable<T> extends Base<T> {
  /** The elements, then spare slots that refer to nothing. */
  #slots: (T | undefined)[];
  #length: number;

  protected constructor(elements: Fresh<T>) {
    super();
    this.#slots = elements;
    this.#length = elements.length;
  }

  /** The number of elements, at least 1. */
  get length(): number {
    return this.#length;
  }

  /** The first element, which can be assigned. */
  get first(): T {
    return this.get(0);
  }

  set first(element: T) {
    this.set(0, element);
  }

  /** The last element, which can be assigned. */
  get last(): T {
    return this.get(this.#length - 1);
  }

  set last(element: T) {
    this.set(this.#length - 1, element);
  }

  /** The element at an index; throws a `RangeError` if there is none. */
  get(index: number): T {
    return this.#slots[checkIndex(index, this.#length)] as T;
  }

  /** The element at an index, or undefined; a negative index counts from the end. */
  at(index: number): T | undefined {
    return this.#slots[checkInteger("index", index) < 0 ? index + this.#length : index];
  }

  /** Replaces the element at an index; throws a `RangeError` if there is none. */
  set(index: number, element: T): void {
    this.#slots[checkIndex(index, this.#length)] = element;
  }

  /** Iterates over the elements, and sees changes made meanwhile, as an array's iterator does. */
  *iterator(): IterableIterator<T> {
    for (let index = 0; index < this.#length; index++) yield this.#slots[index] as T;
  }

  /** The elements in a new array. */
  toArray(): Fresh<T> {
    return this.#slots.slice(0, this.#length) as Fresh<T>;
  }

  /** Adds an element at the end. */
  push(element: T): void {
    if (this.#length === this.#slots.length) this.reserve(1);
    this.#slots[this.#length++] = element;
  }

  /** Removes and returns the last element, or gives undefined if it is the only one. */
  pop(): T | undefined {
    if (this.#length === 1) return undefined;
    const { last } = this;
    this.#slots[--this.#length] = undefined;
    return last;
  }

  /** Replaces and returns the elements from `start` up to `end`; throws rather than leave none. */
  splice(start: number, end: number = this.#length, elements: Iterable<T> = []): T[] {
    // Read first: the iterable may be this vec, may change it, or may throw.
    const added = [...elements];
    this.checkRange(start, end);
    const oldLength = this.#length;
    const newLength = oldLength - (end - start) + added.length;
    if (!newLength) throw new Size0Error(`The result of splice(${start}, ${end})`);

    this.reserve(Math.max(0, newLength - oldLength));
    const slots = this.#slots;
    const removed = slots.slice(start, end) as T[];
    let index = start;
    for (const element of added.concat(slots.slice(end, oldLength) as T[]))
      slots[index++] = element;
    slots.fill(undefined, newLength, oldLength);
    this.#length = newLength;
    return removed;
  }

  /** How many elements fit before the backing array must grow. */
  capacity(): number {
    return this.#slots.length;
  }

  /** Makes room for at least `additional` more elements, doubling so that growth stays cheap. */
  reserve(additional: number): void {
    this.#grow(additional, Math.min(2 * this.capacity(), MAX_LENGTH));
  }

  /** Makes room for `additional` more elements, and no more than that. */
  reserveExact(additional: number): void {
    this.#grow(additional, 0);
  }

  /** Gives up the spare capacity. */
  shrinkToFit(): void {
    this.#slots = this.toArray();
  }

  #grow(additional: number, preferred: number): void {
    const length = this.#length;
    const needed = length + checkInteger("additional", additional, 0, MAX_LENGTH - length);
    if (needed <= this.capacity()) return;
    const slots = new Array<T | undefined>(Math.max(needed, preferred));
    for (let index = 0; index < length; index++) slots[index] = this.#slots[index];
    this.#slots = slots;
  }

  protected checkRange(start: number, end: number): void {
    checkInteger("start", start, 0, checkInteger("end", end, 0, this.#length));
  }
}
