import { BOOLEAN, type Context, defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { codeAt, nextOffset, stringOf } from "../code-points.ts";
import { CHAR, STRING } from "../stacks.ts";
import { concat, detached, EMPTY, flat, offsetOf, type Text } from "../text.ts";
import { clamp, describe, single } from "./shared.ts";

function characterAt(text: Text, index: number, context: Context): number | undefined {
  if (text.length === 0) return undefined;
  return codeAt(text.value, offsetOf(text, clamp(index, text.length - 1), context));
}

/** Measuring a string, and reading or changing one character. */
export const elementInstructions: readonly Instruction[] = [
  defineInstruction({
    ...describe("STRING.EMPTY", "An empty string.", ""),
    takes: [],
    gives: [STRING],
    run: () => EMPTY,
  }),
  defineInstruction({
    ...describe("STRING.LENGTH", "`s → s` and how many characters it has.", '"push"'),
    takes: [STRING],
    keeps: 1,
    gives: [INTEGER],
    run: (text) => text.length,
  }),
  defineInstruction({
    ...describe("STRING.ISEMPTY", "`s → s` and whether it has no characters.", '""'),
    takes: [STRING],
    keeps: 1,
    gives: [BOOLEAN],
    run: (text) => text.length === 0,
  }),
  defineInstruction({
    ...describe("STRING.FIRST", "`s → s` and its first character. NOOP if it is empty.", '"push"'),
    takes: [STRING],
    keeps: 1,
    gives: [CHAR],
    run: (text, context) => characterAt(text, 0, context),
  }),
  defineInstruction({
    ...describe("STRING.LAST", "`s → s` and its last character. NOOP if it is empty.", '"push"'),
    takes: [STRING],
    keeps: 1,
    gives: [CHAR],
    run: (text, context) => characterAt(text, text.length - 1, context),
  }),
  defineInstruction({
    ...describe(
      "STRING.GET",
      "`s i → s` and its character `i`, clamped. NOOP if it is empty.",
      '"push" 1',
    ),
    takes: [STRING, INTEGER],
    keeps: 1,
    gives: [CHAR],
    run: characterAt,
  }),
  defineInstruction({
    ...describe(
      "STRING.SET",
      "`s c i → s` with `c` at `i`, clamped. NOOP if it is empty.",
      "\"push\" 'o' 1",
    ),
    takes: [STRING, CHAR, INTEGER],
    gives: [STRING],
    run(text, code, index, context) {
      const { value, length, weight } = text;
      if (length === 0) return undefined;
      context.allocate(weight);
      const at = offsetOf(text, clamp(index, length - 1), context);
      const changed = value.slice(0, at) + stringOf(code) + value.slice(nextOffset(value, at));
      return flat(detached(changed), length);
    },
  }),
  defineInstruction({
    ...describe("STRING.APPEND", "`s c → s` with `c` last.", "\"push\" '!'"),
    takes: [STRING, CHAR],
    gives: [STRING],
    run: (text, code, context) => concat(text, single(code), context),
  }),
  defineInstruction({
    ...describe("STRING.PREPEND", "`s c → s` with `c` first.", "\"push\" '@'"),
    takes: [STRING, CHAR],
    gives: [STRING],
    run: (text, code, context) => concat(single(code), text, context),
  }),
];
