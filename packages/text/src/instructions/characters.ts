import { BOOLEAN, defineInstruction, type Instruction } from "@pushvm/core";
import { CHAR } from "../stacks.ts";
import {
  type CharacterMap,
  type CharacterTest,
  isDigit,
  isLetter,
  isLowercase,
  isUppercase,
  isWhitespace,
  toLowercase,
  toUppercase,
} from "../unicode.ts";
import { describe } from "./shared.ts";

function test(operation: string, what: string, sample: string, run: CharacterTest): Instruction {
  return defineInstruction({
    ...describe(`CHAR.${operation}`, `\`c →\` whether it is ${what}, in any script.`, sample),
    takes: [CHAR],
    gives: [BOOLEAN],
    run,
  });
}

function recase(to: "upper" | "lower", sample: string, run: CharacterMap): Instruction {
  return defineInstruction({
    ...describe(
      `CHAR.${to.toUpperCase()}CASE`,
      `\`c → c\` in ${to} case, or unchanged where that is not one character.`,
      sample,
    ),
    takes: [CHAR],
    gives: [CHAR],
    run,
  });
}

function order(sign: string, how: string, run: (a: number, b: number) => boolean): Instruction {
  return defineInstruction({
    ...describe(`CHAR.${sign}`, `\`a b →\` whether \`a\` has the ${how} code point.`, "'a' 'b'"),
    takes: [CHAR, CHAR],
    gives: [BOOLEAN],
    run,
  });
}

/** Classes, case and order of single characters. */
export const characterInstructions: readonly Instruction[] = [
  test("ISLETTER", "a letter", "'é'", isLetter),
  test("ISDIGIT", "a decimal digit", "'7'", isDigit),
  test("ISWHITESPACE", "white space", "'\\n'", isWhitespace),
  test("ISUPPERCASE", "in upper case", "'A'", isUppercase),
  test("ISLOWERCASE", "in lower case", "'a'", isLowercase),
  recase("upper", "'a'", toUppercase),
  recase("lower", "'A'", toLowercase),
  order("<", "lower", (a, b) => a < b),
  order(">", "higher", (a, b) => a > b),
];
