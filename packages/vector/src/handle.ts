import type { Element } from "../assembly/codes.ts";
import { arena } from "./arena.ts";

/** A vector as another plugin's instruction receives it. It never changes. */
export interface Vector {
  readonly length: number;
}

/** What an element counts toward the memory limit: its size in a snapshot, whatever its type. */
export const ELEMENT_BYTES = 8;
export const HANDLE_BYTES = 96;

/**
 * A vector, with booleans as 0 and 1. A *constant* one has `values`, never changes, and may have a copy
 * in the arena. A *temporary* one lives in the arena alone, and only its own stack refers to it.
 */
export class Handle implements Vector {
  /** Where its elements are in the arena, or 0. */
  address = 0;
  /** The bytes that it has there. */
  capacity = 0;
  /** It may have a second reference, so it must be copied before a change. */
  shared = true;
  /** Marked as in use, during a collection. */
  live = false;

  constructor(
    public element: Element,
    public length: number,
    public values: readonly number[] | undefined,
    /** Where it starts in `values`, which the tails of one vector share. */
    readonly start: number = 0,
  ) {}

  at(index: number): number {
    const { values, element } = this;
    if (values) return values[this.start + index] as number;
    return arena().view(element)[(this.address >> element) + index] as number;
  }

  toArray(): number[] {
    const { values, start, length, element } = this;
    if (values) return values.slice(start, start + length);
    const view = arena().view(element);
    const first = this.address >> element;
    const copy = new Array<number>(length);
    for (let index = 0; index < length; index++) copy[index] = view[first + index] as number;
    return copy;
  }

  constant(): Handle {
    return this.values ? this : new Handle(this.element, this.length, this.toArray());
  }

  freezeInPlace(): void {
    this.values ??= this.toArray();
    this.shared = true;
  }

  /** The constant vector from `index` on, in amortised constant time. */
  tail(index: number): Handle {
    const { element, values = [] } = this;
    const start = this.start + index;
    const length = this.length - index;
    // A short tail gets its own array, or it would keep a long one alive uncounted.
    return length * 2 < values.length
      ? new Handle(element, length, values.slice(start))
      : new Handle(element, length, values, start);
  }
}

/** Not a method, since a handle that another version of this package made may ask the wrong arena. */
export function equalVectors(a: Handle, b: Handle): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  if (a.address !== 0 && b.address !== 0) {
    return arena().kernels.equal(a.element, a.address, b.address, length) === 1;
  }
  for (let index = 0; index < length; index++) if (a.at(index) !== b.at(index)) return false;
  return true;
}
