/**
 * An item of STRING is a JavaScript string with two facts beside it.
 *
 * Its length in code points tells, when it equals the length in units, that there are no surrogate
 * pairs and so an index is an offset. No item holds a lone surrogate, so joining cannot make a pair
 * and a match cannot start inside one.
 *
 * Its weight bounds the memory that it keeps alive, which its length does not: in V8, `a + b` is a
 * link to both halves and a slice points into its whole parent. That makes both cheap, so they stay
 * until a string weighs twice what a flat copy would, and then it is copied.
 */
import type { Context } from "@pushvm/core";
import {
  countCodePoints,
  findLoneSurrogate,
  hasSurrogates,
  nextOffset,
  previousOffset,
} from "./code-points.ts";

/** An item of STRING. `STRING.fromValue` makes one. */
export interface Text {
  readonly value: string;
  /** In code points. */
  readonly length: number;
  /** At least the bytes that it keeps alive. */
  readonly weight: number;
}

/** Whatever the limits say. Even with every character escaped, this many fit in a string. */
export const MAX_LENGTH: number = 2 ** 24;
export const UNIT_BYTES = 2;
/** The item, and its string's header or link. */
export const ITEM_BYTES = 96;
/** Spares short strings from being copied at every turn. */
const SLACK_BYTES = 2048;
/** V8 neither links nor slices a string shorter than this. */
const MIN_SHARED_UNITS = 13;

export function flatWeight(units: number): number {
  return ITEM_BYTES + units * UNIT_BYTES;
}

function item(value: string, length: number, weight: number): Text {
  return { value, length, weight };
}

/** The item for a string that shares nothing, and whose length is known. */
export function flat(value: string, length: number): Text {
  return item(value, length, flatWeight(value.length));
}

export const EMPTY: Text = flat("", 0);

/** The item for a string from outside, unless it has a lone surrogate or is too long. */
export function textFrom(value: string): Text | undefined {
  let { length } = value;
  if (hasSurrogates(value)) {
    if (findLoneSurrogate(value) >= 0) return undefined;
    length = countCodePoints(value, 0, length);
  }
  return length <= MAX_LENGTH ? flat(value, length) : undefined;
}

/** A copy that keeps nothing else alive: `join` writes two or more parts out afresh. */
export function detached(value: string): string {
  return value.length < MIN_SHARED_UNITS ? value : [value.slice(0, 1), value.slice(1)].join("");
}

/** The item for a link or a slice that keeps `weight` bytes alive. */
function sharing(value: string, length: number, weight: number): Text {
  const units = value.length;
  const isWorthIt = units >= MIN_SHARED_UNITS && weight <= 2 * flatWeight(units) + SLACK_BYTES;
  return isWorthIt ? item(value, length, weight) : flat(detached(value), length);
}

export function isAllowedLength(length: number, context: Context): boolean {
  return length <= context.limit("maxStringLength") && length <= MAX_LENGTH;
}

export function concat(a: Text, b: Text, context: Context): Text | undefined {
  const length = a.length + b.length;
  if (!isAllowedLength(length, context)) return undefined;
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  // A link counts in full, since reading it makes V8 write it out.
  const weight = a.weight + b.weight;
  context.allocate(weight);
  return sharing(a.value + b.value, length, weight);
}

/** How many characters lie between two offsets. It walks them or the others, whichever are fewer. */
export function lengthBetween({ value, length }: Text, start: number, end: number): number {
  const units = value.length;
  if (length === units) return end - start;
  if (2 * (end - start) < units) return countCodePoints(value, start, end);
  return length - countCodePoints(value, 0, start) - countCodePoints(value, end, units);
}

/** The offset of an index from 0 to the length. */
export function offsetOf({ value, length }: Text, index: number, context: Context): number {
  if (length === value.length) return index;
  const fromEnd = length - index < index;
  const steps = fromEnd ? length - index : index;
  context.work(steps * UNIT_BYTES);
  let offset = fromEnd ? value.length : 0;
  for (let step = 0; step < steps; step++) {
    offset = fromEnd ? previousOffset(value, offset) : nextOffset(value, offset);
  }
  return offset;
}

/** The part between two offsets. */
export function cut(text: Text, start: number, end: number, context: Context): Text {
  if (end - start === text.value.length) return text;
  if (end <= start) return EMPTY;
  const part = sharing(text.value.slice(start, end), lengthBetween(text, start, end), text.weight);
  context.allocate(part.weight);
  return part;
}

/** The part from an offset on, never copied: for a loop, which has no way to announce a copy. */
export function tail(text: Text, start: number): Text {
  const { value, weight } = text;
  return item(value.slice(start), lengthBetween(text, start, value.length), weight);
}
