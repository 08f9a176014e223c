import type { StackType } from "@pushvm/core";
import { CHAR, STRING } from "../stacks.ts";
import type { Text } from "../text.ts";
import { type Description, describe, single } from "./shared.ts";

/** What an instruction looks for in a string: another string, or a character. */
export interface PartKind<Part = unknown> {
  readonly stack: StackType<string, Part>;
  toText(part: Part): Text;
  /**
   * Describes the instruction for this kind. In `doc`, `$x` is the part and `$empty` what an empty
   * one does. The example is a sample string and the first `parts` of an old part and a new one.
   */
  describe(operation: string, doc: string, parts?: 1 | 2): Description;
}

const strings: PartKind<Text> = {
  stack: STRING,
  toText: (text) => text,
  describe: (operation, doc, parts = 1) =>
    describe(
      `STRING.${operation}`,
      doc.replaceAll("$x", "part").replace("$empty", "NOOP if `part` is empty."),
      parts === 1 ? '"banana" "an"' : '"banana" "an" "ik"',
    ),
};

const characters: PartKind<number> = {
  stack: CHAR,
  toText: single,
  describe: (operation, doc, parts = 1) =>
    describe(
      `STRING.${operation}CHAR`,
      doc.replaceAll("$x", "c").replace(" $empty", ""),
      parts === 1 ? "\"banana\" 'n'" : "\"banana\" 'n' 'd'",
    ),
};

export const partKinds: readonly PartKind[] = [strings, characters];
