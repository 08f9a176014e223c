import type { Reject } from "@pushvm/core";
import { listOf, type TextList, textsOf } from "./list.ts";
import { closedQuote, printString, unquote } from "./literal.ts";
import { type Text, textFrom } from "./text.ts";

const OPENING = "STRING[";
const COMMENT = String.raw`[;#][^\r\n]*`;
const QUOTED = String.raw`${closedQuote('"')}|"[^\r\n()]*`;
const PART = new RegExp(String.raw`${COMMENT}|(${QUOTED})|(\])|[^\s,]`, "g");

/** Without a `]`, the match ends at a parenthesis, so that the error points at the right place. */
export const LIST_PATTERN: RegExp = new RegExp(
  String.raw`STRING\[(?:[^"\]();#]+|${QUOTED}|${COMMENT})*\]?`,
  "i",
);

/** `STRING["a","b"]`, with commas, white space or both between the strings. */
export function parseList(source: string, reject: Reject): TextList {
  const texts: Text[] = [];
  for (const match of source.slice(OPENING.length).matchAll(PART)) {
    const [part, quoted, closing] = match;
    const start = OPENING.length + match.index;
    const rejectPart: Reject = (message, details) =>
      reject(message, { ...details, offset: start + (details?.offset ?? 0) });
    if (closing) return listOf(texts);
    if (quoted) texts.push(textFrom(unquote(quoted, rejectPart)) ?? rejectPart("This is too long"));
    else if (!";#".includes(part.charAt(0))) {
      rejectPart("An element of STRING[…] is a string in double quotes");
    }
  }
  return reject(`This \`${OPENING}\` is never closed`, {
    hint: "Add a `]` after the last string.",
  });
}

export function printList(list: TextList, maxLength: number): string {
  let printed = OPENING;
  for (const [index, { value }] of textsOf(list).entries()) {
    if (printed.length > maxLength) break;
    printed += (index > 0 ? "," : "") + printString(value, maxLength);
  }
  return `${printed}]`;
}
