// Character classes and case, from Unicode's own tables, which know no locale.
import { codeAt, nextOffset, stringOf } from "./code-points.ts";

const ASCII_CODES = 128;

/** Answers for ASCII from a table. */
function tabulated<Result>(compute: (code: number) => Result): (code: number) => Result {
  const table = Array.from({ length: ASCII_CODES }, (_, code) => compute(code));
  return (code) => (code < ASCII_CODES ? (table[code] as Result) : compute(code));
}

export type CharacterTest = (code: number) => boolean;
export type CharacterMap = (code: number) => number;

function matching(pattern: RegExp): CharacterTest {
  return tabulated((code) => pattern.test(stringOf(code)));
}

/** A character stays as it is where its other case is several, as `SS` is for `ß`. */
function oneForOne(convert: (character: string) => string): CharacterMap {
  return tabulated((code) => {
    const converted = convert(stringOf(code));
    return nextOffset(converted, 0) === converted.length ? codeAt(converted, 0) : code;
  });
}

export const isLetter: CharacterTest = matching(/\p{Letter}/u);
export const isDigit: CharacterTest = matching(/\p{Decimal_Number}/u);
export const isWhitespace: CharacterTest = matching(/\p{White_Space}/u);
export const isUppercase: CharacterTest = matching(/\p{Uppercase}/u);
export const isLowercase: CharacterTest = matching(/\p{Lowercase}/u);

export const toUppercase: CharacterMap = oneForOne((character) => character.toUpperCase());
export const toLowercase: CharacterMap = oneForOne((character) => character.toLowerCase());

// All white space lies below U+FFFF, so these two can step by units.

/** The first offset at or after `from` that holds no white space, or the end. */
export function skipWhitespace(value: string, from: number): number {
  let offset = from;
  while (offset < value.length && isWhitespace(value.charCodeAt(offset))) offset++;
  return offset;
}

/** The first offset at or after `from` that holds white space, or the end. */
export function skipWord(value: string, from: number): number {
  let offset = from;
  while (offset < value.length && !isWhitespace(value.charCodeAt(offset))) offset++;
  return offset;
}
