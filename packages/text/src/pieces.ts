// Ways to cut a string into pieces. Each visits the pieces' offsets, from left to right.
import type { Context } from "@pushvm/core";
import { nextOffset } from "./code-points.ts";
import { find } from "./find.ts";
import { SLOT_BYTES } from "./list.ts";
import { cut, ITEM_BYTES, type Text } from "./text.ts";
import { skipWhitespace, skipWord } from "./unicode.ts";

export type Cutter = (value: string, visit: (start: number, end: number) => void) => void;

export const words: Cutter = (value, visit) => {
  for (let start = skipWhitespace(value, 0); start < value.length; ) {
    const end = skipWord(value, start);
    visit(start, end);
    start = skipWhitespace(value, end);
  }
};

/** `size` must be above 0. */
export function chunks(size: number): Cutter {
  return (value, visit) => {
    for (let start = 0, end = 0; start < value.length; start = end) {
      for (let left = size; left > 0 && end < value.length; left--) end = nextOffset(value, end);
      visit(start, end);
    }
  };
}

/** `separator` must not be empty. */
export function fields(separator: string): Cutter {
  return (value, visit) => {
    let start = 0;
    for (let end = find(value, separator); end >= 0; end = find(value, separator, start)) {
      visit(start, end);
      start = end + separator.length;
    }
    visit(start, value.length);
  };
}

export const lines: Cutter = (value, visit) =>
  fields("\n")(value, (start, end) => {
    const isEnded = end < value.length;
    visit(start, isEnded && value[end - 1] === "\r" ? end - 1 : end);
  });

/** Neither `open` nor `close` may be empty. */
export function enclosed(open: string, close: string): Cutter {
  return (value, visit) => {
    for (let at = find(value, open); at >= 0; ) {
      const end = find(value, close, at + open.length);
      if (end < 0) return;
      visit(at + open.length, end);
      at = find(value, open, end + close.length);
    }
  };
}

/** `pattern` must be global, and match nothing empty. */
export function matches(pattern: RegExp): Cutter {
  return (value, visit) => {
    pattern.lastIndex = 0;
    for (let match = pattern.exec(value); match; match = pattern.exec(value)) {
      visit(match.index, pattern.lastIndex);
    }
  };
}

export function piecesOf(text: Text, cutter: Cutter, context: Context): Text[] {
  // Short pieces weigh far more than their string, so they are counted before any is made.
  let count = 0;
  cutter(text.value, () => count++);
  context.allocate(text.weight + count * (ITEM_BYTES + SLOT_BYTES));
  const pieces: Text[] = [];
  cutter(text.value, (start, end) => pieces.push(cut(text, start, end, context)));
  return pieces;
}
