import {
  BOOLEAN,
  defineInstruction,
  FLOAT,
  INTEGER,
  type Instruction,
  type StackType,
} from "@pushvm/core";
import { isCharacter, stringOf } from "../code-points.ts";
import { CHAR, STRING } from "../stacks.ts";
import { describe, made, scan } from "./shared.ts";

const INTEGER_NUMERAL = /^[+-]?\d+$/;
const FLOAT_NUMERAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

function writer<Item>(
  source: StackType<string, Item>,
  doc: string,
  sample: string,
  write: (item: Item) => string,
): Instruction {
  return defineInstruction({
    ...describe(`STRING.FROM${source.name}`, doc, sample),
    takes: [source],
    gives: [STRING],
    run: (item, context) => made(write(item), context),
  });
}

function reader(
  target: StackType<string, number>,
  numeral: RegExp,
  doc: string,
  sample: string,
): Instruction {
  return defineInstruction({
    ...describe(`${target.name}.FROMSTRING`, doc, sample),
    takes: [STRING],
    gives: [target],
    run: (text, context) =>
      numeral.test(scan(text, context)) ? target.fromValue(Number(text.value)) : undefined,
  });
}

/** To and from the other stacks. */
export const conversionInstructions: readonly Instruction[] = [
  writer(INTEGER, "`n →` its decimal numeral.", "-42", String),
  writer(FLOAT, "`x →` its numeral, as code prints it.", "2.5", (x) => FLOAT.print(x, Infinity)),
  writer(BOOLEAN, '`b →` `"true"` or `"false"`.', "TRUE", String),
  writer(CHAR, "`c →` the string of that one character.", "'a'", stringOf),
  reader(
    INTEGER,
    INTEGER_NUMERAL,
    "`s →` the integer that it spells. NOOP unless all of it is a valid INTEGER literal.",
    '"-42"',
  ),
  reader(
    FLOAT,
    FLOAT_NUMERAL,
    "`s →` the number that it spells. NOOP unless all of it is a finite decimal numeral.",
    '"2.5e3"',
  ),
  defineInstruction({
    ...describe("INTEGER.FROMCHAR", "`c →` its code point.", "'a'"),
    takes: [CHAR],
    gives: [INTEGER],
    run: (code) => code,
  }),
  defineInstruction({
    ...describe(
      "CHAR.FROMINTEGER",
      "`n →` the character with that code point. NOOP for a surrogate or outside 0 to 1114111.",
      "97",
    ),
    takes: [INTEGER],
    gives: [CHAR],
    run: (code) => (isCharacter(code) ? code : undefined),
  }),
];
