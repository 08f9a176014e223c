import type { Reject, StackType } from "@pushvm/core";
import type { Element } from "../assembly/codes.ts";
import { Handle } from "./handle.ts";

export interface Spelling {
  readonly element: Element;
  readonly prefix: string;
  readonly elementRule: string;
  readWord(word: string): number | undefined;
}

const COMMENT = /[;#][^\r\n]*/g;
const ELEMENT = /[^\s,]+/g;

/** `INT[1,2]`, with commas, white space or both between the elements. */
export function vectorLiteral(
  spelling: Spelling,
): NonNullable<StackType<string, Handle>["literal"]> {
  const { prefix, element, elementRule } = spelling;
  const opening = prefix.length + 1;
  return {
    // Without a `]`, the match ends at a parenthesis, so that the error points at the right place.
    pattern: new RegExp(String.raw`${prefix}\[[^\]();#]*(?:[;#][^\r\n]*[^\]();#]*)*\]?`, "i"),
    parse(source: string, reject: Reject): Handle {
      const text = source.replace(COMMENT, (comment) => " ".repeat(comment.length));
      if (!text.endsWith("]")) {
        reject(`This \`${prefix}[\` is never closed`, {
          hint: "Add a `]` after the last element.",
        });
      }
      const values: number[] = [];
      for (const { 0: word, index } of text.slice(opening, -1).matchAll(ELEMENT)) {
        values.push(
          spelling.readWord(word) ??
            reject(`\`${word.slice(0, 40)}\` is no valid element`, {
              offset: opening + index,
              hint: `An element of ${prefix}[…] is ${elementRule}.`,
            }),
        );
      }
      return new Handle(element, values.length, values);
    },
  };
}
