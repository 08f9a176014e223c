import { defineInstruction, type Instruction } from "@pushvm/core";
import { stringOf } from "../code-points.ts";
import { CHAR, STRING } from "../stacks.ts";
import { cut } from "../text.ts";
import { describe, scan } from "./shared.ts";

function trim(side: "" | "START" | "END"): Instruction {
  const where = side ? `its ${side.toLowerCase()}` : "either end";
  return defineInstruction({
    ...describe(
      `STRING.TRIM${side}CHAR`,
      `\`s c → s\` without any \`c\` at ${where}.`,
      "\"00700\" '0'",
    ),
    takes: [STRING, CHAR],
    gives: [STRING],
    run(text, code, context) {
      const value = scan(text, context);
      const character = stringOf(code);
      let [start, end] = [0, value.length];
      while (side !== "END" && value.startsWith(character, start)) start += character.length;
      while (side !== "START" && value.endsWith(character, end)) end -= character.length;
      return cut(text, start, end, context);
    },
  });
}

/** Taking something off an end, if it is there. */
export const trimmingInstructions: readonly Instruction[] = [
  trim(""),
  trim("START"),
  trim("END"),
  defineInstruction({
    ...describe(
      "STRING.REMOVEPREFIX",
      "`s part → s` without `part` at its start, if it is there.",
      '"www.a.org" "www."',
    ),
    takes: [STRING, STRING],
    gives: [STRING],
    run: (text, part, context) =>
      text.value.startsWith(scan(part, context))
        ? cut(text, part.value.length, text.value.length, context)
        : text,
  }),
  defineInstruction({
    ...describe(
      "STRING.REMOVESUFFIX",
      "`s part → s` without `part` at its end, if it is there.",
      '"www.a.org" ".org"',
    ),
    takes: [STRING, STRING],
    gives: [STRING],
    run: (text, part, context) =>
      text.value.endsWith(scan(part, context))
        ? cut(text, 0, text.value.length - part.value.length, context)
        : text,
  }),
];
