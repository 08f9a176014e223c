import type { Reject } from "@pushvm/core";
import { Builder } from "./builder.ts";
import { codeAt, findLoneSurrogate, isCharacter, nextOffset, stringOf } from "./code-points.ts";

type Quote = '"' | "'";

/** JSON's escapes, and `\'`. */
const ESCAPED = new Map(
  Object.entries({
    n: "\n",
    t: "\t",
    r: "\r",
    b: "\b",
    f: "\f",
    "/": "/",
    "\\": "\\",
    '"': '"',
    "'": "'",
  }),
);
const UNICODE_ESCAPE =
  /\\u(?:\{([\da-f]{1,6})\}|(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})|([\da-f]{4}))/iy;
/** JSON leaves these raw, but terminals act on them and editors break lines at them. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029]/g;
const SURROGATE_HINT = "Write the whole character, or its code point as in \\u{1F600}.";

/**
 * The source of a pattern for a quoted text. The closing quote is the first after an even run of
 * backslashes. Said that way, with no choice inside a repetition, the match needs no backtracking
 * space however many escapes it passes.
 */
export function closedQuote(quote: Quote): string {
  return String.raw`${quote}[^\r\n]*?(?<!\\)(?:\\\\)*${quote}`;
}

/** Matches a literal and whatever sticks to its end, or the start of one that its line never closes. */
export function quotedPattern(quote: Quote): RegExp {
  return new RegExp(String.raw`${closedQuote(quote)}[^\s();#]*|${quote}[^\r\n()]*`);
}

/** The characters that a match of `quotedPattern` stands for. */
export function unquote(source: string, reject: Reject): string {
  const quote = source.charAt(0);
  const lone = findLoneSurrogate(source);
  if (lone >= 0) {
    reject("Half of a surrogate pair is no character", { offset: lone, hint: SURROGATE_HINT });
  }
  const characters = new Builder();
  let start = 1;
  for (let offset = start; offset < source.length; ) {
    const unit = source[offset];
    if (unit === quote) {
      if (offset < source.length - 1) {
        reject(`Something follows the closing ${quote} with no space between`, {
          offset: offset + 1,
          hint: `Add a space, or write \\${quote} for a quote inside the literal.`,
        });
      }
      characters.add(source.slice(start, offset));
      return characters.toString();
    }
    if (unit === "\\" && offset < source.length - 1) {
      const [character, units] = readEscape(source, offset, reject);
      characters.add(source.slice(start, offset) + character);
      offset += units;
      start = offset;
    } else offset++;
  }
  return reject(`This ${quote} is never closed`, {
    hint: `Add a ${quote} on the same line. Write a line break as \\n and a backslash as \\\\.`,
  });
}

function readEscape(source: string, offset: number, reject: Reject): [string, units: number] {
  const letter = stringOf(codeAt(source, offset + 1));
  const escaped = ESCAPED.get(letter);
  if (escaped !== undefined) return [escaped, 2];
  if (letter !== "u") {
    reject(`Unknown escape \`\\${letter}\``, {
      offset,
      hint: "Write a backslash as \\\\. The usual escapes are \\n, \\t, \\r, \\\", \\' and \\u{E9}.",
    });
  }
  UNICODE_ESCAPE.lastIndex = offset;
  const [written, braced, leading, trailing, plain] =
    UNICODE_ESCAPE.exec(source) ??
    reject("This `\\u` has no code point after it", {
      offset,
      hint: "Write four hexadecimal digits, as in \\u00E9, or up to six in braces, as in \\u{E9}.",
    });
  if (leading) return [String.fromCharCode(hex(leading), hex(trailing)), written.length];
  const code = hex(braced ?? plain);
  if (!isCharacter(code)) {
    const hint = code > 0xffff ? "The last code point is \\u{10FFFF}." : SURROGATE_HINT;
    reject(`\`${written}\` is no character`, { offset, hint });
  }
  return [stringOf(code), written.length];
}

function hex(digits: string | undefined): number {
  return Number(`0x${digits}`);
}

/** It stops once it has passed `maxLength`. */
export function printString(value: string, maxLength: number = Infinity): string {
  const shown = value.length > maxLength ? value.slice(0, nextOffset(value, maxLength)) : value;
  return JSON.stringify(shown).replace(
    UNPRINTABLE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function printCharacter(character: string): string {
  if (character === "'") return "'\\''";
  return `'${character === '"' ? character : printString(character).slice(1, -1)}'`;
}
