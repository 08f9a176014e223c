// Code points in JavaScript's UTF-16 strings. An *offset* counts units; an *index*, code points.

const SURROGATE = /[\ud800-\udfff]/;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Whether a number is the code point of a character, which half of a surrogate pair is not. */
export function isCharacter(code: number): boolean {
  return code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

export function hasSurrogates(value: string): boolean {
  return SURROGATE.test(value);
}

/** The offset of the first surrogate without its other half, or -1. */
export function findLoneSurrogate(value: string): number {
  return value.search(LONE_SURROGATE);
}

function isTrailing(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

export function codeAt(value: string, offset: number): number {
  return value.codePointAt(offset) as number;
}

export function stringOf(code: number): string {
  return code > 0xffff ? String.fromCodePoint(code) : String.fromCharCode(code);
}

export function nextOffset(value: string, offset: number): number {
  return offset + ((value.charCodeAt(offset) & 0xfc00) === 0xd800 ? 2 : 1);
}

export function previousOffset(value: string, offset: number): number {
  return offset - (isTrailing(value.charCodeAt(offset - 1)) ? 2 : 1);
}

export function countCodePoints(value: string, start: number, end: number): number {
  let count = end - start;
  for (let offset = start; offset < end; offset++) {
    if (isTrailing(value.charCodeAt(offset))) count--;
  }
  return count;
}

/** Orders by code point. JavaScript's `<` puts every pair before U+E000 to U+FFFF. */
export function precedes(a: string, b: string): boolean {
  const shared = Math.min(a.length, b.length);
  for (let offset = 0; offset < shared; offset++) {
    if (a.charCodeAt(offset) !== b.charCodeAt(offset)) return codeAt(a, offset) < codeAt(b, offset);
  }
  return a.length < b.length;
}
