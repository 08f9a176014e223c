import { type Context, defineInstruction, type Instruction, type Stack } from "@pushvm/core";
import { codeAt, previousOffset } from "../code-points.ts";
import { find } from "../find.ts";
import { CHAR, STRING } from "../stacks.ts";
import { cut, ITEM_BYTES, type Text } from "../text.ts";
import { skipWhitespace, skipWord } from "../unicode.ts";
import { type PartKind, partKinds } from "./parts.ts";
import { describe, scan } from "./shared.ts";

const SLOT_BYTES = 16;

type Visit = (start: number, end: number) => void;

function eachWord(value: string, visit: Visit): void {
  for (let start = skipWhitespace(value, 0); start < value.length; ) {
    const end = skipWord(value, start);
    visit(start, end);
    start = skipWhitespace(value, end);
  }
}

function eachField(value: string, separator: string, visit: Visit): void {
  let start = 0;
  for (let end = find(value, separator); end >= 0; end = find(value, separator, start)) {
    visit(start, end);
    start = end + separator.length;
  }
  visit(start, value.length);
}

/** Pushes the pieces that `eachPiece` visits, so that the first is on top. */
function pushPieces(
  text: Text,
  eachPiece: (value: string, visit: Visit) => void,
  strings: Stack<Text>,
  context: Context,
): true {
  // Short pieces weigh far more than their string, so they are counted before any is made.
  let count = 0;
  eachPiece(text.value, () => count++);
  context.allocate(text.weight + count * (ITEM_BYTES + SLOT_BYTES));
  const pieces: Text[] = [];
  eachPiece(text.value, (start, end) => pieces.push(cut(text, start, end, context)));
  for (const piece of pieces.reverse()) strings.push(piece);
  return true;
}

function splitOn({ stack, toText, describe }: PartKind): Instruction {
  return defineInstruction({
    ...describe(
      "SPLITON",
      "`s $x →` the strings around each `$x`, empty ones too, the first on top. $empty",
    ),
    takes: [STRING, stack],
    reaches: [STRING],
    gives: [],
    run(text, part, strings, context) {
      const separator = toText(part).value;
      if (separator === "") return false;
      const eachPiece = (value: string, visit: Visit): void => eachField(value, separator, visit);
      return pushPieces(text, eachPiece, strings, context);
    },
  });
}

/** From one string to many items. */
export const splittingInstructions: readonly Instruction[] = [
  defineInstruction({
    ...describe(
      "STRING.SPLIT",
      "`s →` its words, which white space separates, the first on top.",
      '"to be  or"',
    ),
    takes: [STRING],
    reaches: [STRING],
    gives: [],
    run: (text, strings, context) => pushPieces(text, eachWord, strings, context),
  }),
  ...partKinds.map(splitOn),
  defineInstruction({
    ...describe("CHAR.ALLFROMSTRING", "`s →` its characters, the first on top.", '"abc"'),
    takes: [STRING],
    reaches: [CHAR],
    gives: [],
    run(text, characters, context) {
      context.allocate(text.length * SLOT_BYTES);
      const value = scan(text, context);
      for (let offset = value.length; offset > 0; ) {
        offset = previousOffset(value, offset);
        characters.push(codeAt(value, offset));
      }
      return true;
    },
  }),
];
