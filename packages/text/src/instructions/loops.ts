import {
  type Code,
  type Context,
  defineInstruction,
  defineLoop,
  EXEC,
  type Instruction,
} from "@pushvm/core";
import { codeAt, nextOffset } from "../code-points.ts";
import { CHAR, STRING } from "../stacks.ts";
import { cut, EMPTY, type Text, tail, UNIT_BYTES } from "../text.ts";
import { skipWhitespace, skipWord } from "../unicode.ts";
import { type Description, describe } from "./shared.ts";

/** `( text LOOP body )` */
function loopOver(text: Text, loop: string, body: Code, context: Context): Code {
  return context.list([context.literal(STRING, text), context.instruction(loop), body]);
}

function collecting(
  description: Description,
  pass: (body: Code, context: Context) => Code[],
): Instruction {
  return defineInstruction({
    ...description,
    takes: [STRING, EXEC],
    gives: [STRING, EXEC],
    run: (text, body, context) => [
      EMPTY,
      loopOver(text, "STRING.LOOP", context.list(pass(body, context)), context),
    ],
  });
}

function firstWord(
  text: Text,
  context: Context,
): { space: Text; word: Text; rest: Text } | undefined {
  const { value } = text;
  const start = skipWhitespace(value, 0);
  const end = skipWord(value, start);
  context.work(end * UNIT_BYTES);
  if (start === end) return undefined;
  return {
    space: cut(text, 0, start, context),
    word: cut(text, start, end, context),
    rest: cut(text, end, value.length, context),
  };
}

/** Loops over characters and over words. */
export const loopInstructions: readonly Instruction[] = [
  defineLoop({
    ...describe(
      "STRING.LOOP",
      "`s →` runs the next item once for each character, with that on CHAR.",
      '"abc"',
      "INTEGER.FROMCHAR",
    ),
    over: STRING,
    element: CHAR,
    cursor: {
      end: ({ value }) => value.length,
      at: ({ value, length }, offset) =>
        length === value.length ? value.charCodeAt(offset) : codeAt(value, offset),
      next: ({ value, length }, offset) =>
        length === value.length ? offset + 1 : nextOffset(value, offset),
      rest: tail,
    },
  }),
  collecting(
    describe(
      "STRING.MAP",
      "`s →` what the next item `A` makes of each character: an empty string, then `( s STRING.LOOP ( A STRING.APPEND ) )`.",
      '"HAL"',
      "( INTEGER.FROMCHAR 1 INTEGER.+ CHAR.FROMINTEGER )",
    ),
    (body, context) => [body, context.instruction("STRING.APPEND")],
  ),
  collecting(
    describe(
      "STRING.FILTER",
      "`s →` the characters that the next item `A` turns into TRUE: an empty string, then `( s STRING.LOOP ( CHAR.DUP A EXEC.IF STRING.APPEND CHAR.POP ) )`.",
      '"(555) 0100"',
      "CHAR.ISDIGIT",
    ),
    (body, context) => [
      context.instruction("CHAR.DUP"),
      body,
      context.instruction("EXEC.IF"),
      context.instruction("STRING.APPEND"),
      context.instruction("CHAR.POP"),
    ],
  ),
  defineInstruction({
    ...describe(
      "STRING.LOOPWORDS",
      "`s →` runs the next item `A` once for each word, with that on STRING: the first word, then `A` and `( rest STRING.LOOPWORDS A )`.",
      '"to be or"',
      "STRING.FIRST",
    ),
    takes: [STRING, EXEC],
    reaches: [STRING, EXEC],
    gives: [],
    run(text, body, strings, exec, context) {
      const found = firstWord(text, context);
      if (!found) return true;
      exec.push(loopOver(found.rest, "STRING.LOOPWORDS", body, context));
      exec.push(body);
      strings.push(found.word);
      return true;
    },
  }),
  defineInstruction({
    ...describe(
      "STRING.MAPWORDS",
      "`s → s` with each word replaced by what the next item `A` makes of it: any leading white space and the first word, then `( A STRING.CONCAT ( rest STRING.MAPWORDS A ) STRING.CONCAT )`.",
      '"to be or"',
      "STRING.CAPITALIZE",
    ),
    takes: [STRING, EXEC],
    reaches: [STRING, EXEC],
    gives: [],
    run(text, body, strings, exec, context) {
      const found = firstWord(text, context);
      if (found) {
        const concat = context.instruction("STRING.CONCAT");
        const others = loopOver(found.rest, "STRING.MAPWORDS", body, context);
        exec.push(context.list([body, concat, others, concat]));
        strings.push(found.space);
      }
      strings.push(found?.word ?? text);
      return true;
    },
  }),
];
