import {
  type Context,
  defineInstruction,
  INTEGER,
  type Instruction,
  type Stack,
} from "@pushvm/core";
import { codeAt, previousOffset } from "../code-points.ts";
import { listOf, SLOT_BYTES } from "../list.ts";
import { type Cutter, chunks, enclosed, fields, lines, piecesOf, words } from "../pieces.ts";
import { CHAR, STRING, STRINGVECTOR } from "../stacks.ts";
import type { Text } from "../text.ts";
import { type PartKind, partKinds } from "./parts.ts";
import { describe, scan } from "./shared.ts";

/** Pushes the pieces so that the first is on top. */
function pushPieces(text: Text, cutter: Cutter, strings: Stack<Text>, context: Context): true {
  for (const piece of piecesOf(text, cutter, context).reverse()) strings.push(piece);
  return true;
}

function listing(operation: string, what: string, sample: string, cutter: Cutter): Instruction {
  return defineInstruction({
    ...describe(`STRINGVECTOR.${operation}`, `\`s →\` ${what}.`, sample),
    takes: [STRING],
    gives: [STRINGVECTOR],
    run: (text, context) => listOf(piecesOf(text, cutter, context)),
  });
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
      return separator !== "" && pushPieces(text, fields(separator), strings, context);
    },
  });
}

/** From one string to many items, or to a list. */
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
    run: (text, strings, context) => pushPieces(text, words, strings, context),
  }),
  ...partKinds.map(splitOn),
  defineInstruction({
    ...describe("CHAR.ALLFROMSTRING", "`s →` its characters, the first on top.", '"abc"'),
    takes: [STRING],
    reaches: [CHAR],
    gives: [],
    run(text, codes, context) {
      context.allocate(text.length * SLOT_BYTES);
      const value = scan(text, context);
      for (let offset = value.length; offset > 0; ) {
        offset = previousOffset(value, offset);
        codes.push(codeAt(value, offset));
      }
      return true;
    },
  }),
  listing("WORDS", "its words, which white space separates", '"to be  or"', words),
  listing("LINES", "the strings around each `\\n` or `\\r\\n`, empty ones too", '"to\\nbe"', lines),
  listing("CHARACTERS", "a string for each of its characters", '"abc"', chunks(1)),
  defineInstruction({
    ...describe(
      "STRINGVECTOR.CHUNKS",
      "`s n →` its characters, `n` to a string but for the last. NOOP if `n < 1`.",
      '"1234567" 3',
    ),
    takes: [STRING, INTEGER],
    gives: [STRINGVECTOR],
    run: (text, size, context) =>
      size < 1 ? undefined : listOf(piecesOf(text, chunks(size), context)),
  }),
  defineInstruction({
    ...describe(
      "STRINGVECTOR.SPLIT",
      "`s part →` the strings around each `part`, empty ones too. NOOP if `part` is empty.",
      '"2024-03-09" "-"',
    ),
    takes: [STRING, STRING],
    gives: [STRINGVECTOR],
    run: (text, { value }, context) =>
      value === "" ? undefined : listOf(piecesOf(text, fields(value), context)),
  }),
  defineInstruction({
    ...describe(
      "STRINGVECTOR.BETWEEN",
      "`s open close →` each string between an `open` and the next `close`. NOOP if either is empty.",
      '"f(x) + g(y)" "(" ")"',
    ),
    takes: [STRING, STRING, STRING],
    gives: [STRINGVECTOR],
    run: (text, open, close, context) =>
      open.length === 0 || close.length === 0
        ? undefined
        : listOf(piecesOf(text, enclosed(open.value, close.value), context)),
  }),
];
