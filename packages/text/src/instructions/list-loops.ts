import { type Code, defineInstruction, defineLoop, EXEC, type Instruction } from "@pushvm/core";
import { countOf, listOf } from "../list.ts";
import { STRING, STRINGVECTOR } from "../stacks.ts";
import type { Text } from "../text.ts";
import { type Description, describe } from "./shared.ts";

const SAMPLE = 'STRING["to","Be"]';

function collecting(
  description: Description,
  pass: (body: Code, named: (instruction: string) => Code) => Code[],
): Instruction {
  return defineInstruction({
    ...description,
    takes: [STRINGVECTOR, EXEC],
    gives: [STRINGVECTOR, EXEC],
    run(list, body, context) {
      const each = context.list(pass(body, (name) => context.instruction(name)));
      const loop = context.instruction("STRINGVECTOR.LOOP");
      return [listOf([]), context.list([context.literal(STRINGVECTOR, list), loop, each])];
    },
  });
}

/** Loops over the strings of a list. */
export const listLoopInstructions: readonly Instruction[] = [
  defineLoop({
    ...describe(
      "STRINGVECTOR.LOOP",
      "`v →` runs the next item once for each string, with that on STRING.",
      SAMPLE,
      "STRING.REVERSE",
    ),
    over: STRINGVECTOR,
    element: STRING,
    cursor: {
      end: countOf,
      at: ({ texts, start }, position) => texts[start + position] as Text,
      rest: (list, position) => ({ ...list, start: list.start + position }),
    },
  }),
  collecting(
    describe(
      "STRINGVECTOR.MAP",
      "`v →` what the next item `A` makes of each string: an empty list, then `( v STRINGVECTOR.LOOP ( A STRINGVECTOR.APPEND ) )`.",
      SAMPLE,
      "STRING.UPPERCASE",
    ),
    (body, named) => [body, named("STRINGVECTOR.APPEND")],
  ),
  collecting(
    describe(
      "STRINGVECTOR.FILTER",
      "`v →` the strings that the next item `A` turns into TRUE: an empty list, then `( v STRINGVECTOR.LOOP ( STRING.DUP A EXEC.IF STRINGVECTOR.APPEND STRING.POP ) )`.",
      SAMPLE,
      '( "B" STRING.STARTSWITH )',
    ),
    (body, named) => [
      named("STRING.DUP"),
      body,
      ...["EXEC.IF", "STRINGVECTOR.APPEND", "STRING.POP"].map(named),
    ],
  ),
];
