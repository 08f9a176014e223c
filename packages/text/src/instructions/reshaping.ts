import { type Context, defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { STRING } from "../stacks.ts";
import {
  concat,
  cut,
  detached,
  flat,
  flatWeight,
  isAllowedLength,
  offsetOf,
  type Text,
} from "../text.ts";
import { isWhitespace, skipWhitespace } from "../unicode.ts";
import { clamp, describe, scan } from "./shared.ts";

function slice(text: Text, from: number, to: number, context: Context): Text {
  const start = offsetOf(text, clamp(from, text.length), context);
  return cut(text, start, offsetOf(text, clamp(to, text.length), context), context);
}

function trim(text: Text, context: Context): Text {
  const value = scan(text, context);
  const start = skipWhitespace(value, 0);
  let end = value.length;
  while (end > start && isWhitespace(value.charCodeAt(end - 1))) end--;
  return cut(text, start, end, context);
}

function shorten(
  operation: string,
  without: string,
  sample: string,
  run: (text: Text, context: Context) => Text,
): Instruction {
  return defineInstruction({
    ...describe(`STRING.${operation}`, `\`s → s\` without ${without}.`, sample),
    takes: [STRING],
    gives: [STRING],
    run,
  });
}

function portion(
  operation: string,
  which: string,
  run: (text: Text, count: number, context: Context) => Text,
): Instruction {
  return defineInstruction({
    ...describe(
      `STRING.${operation}`,
      `\`s n →\` ${which} \`n\` characters, \`n\` being clamped.`,
      '"stack" 2',
    ),
    takes: [STRING, INTEGER],
    gives: [STRING],
    run,
  });
}

/** Cutting and joining. */
export const reshapingInstructions: readonly Instruction[] = [
  shorten("REST", "its first character, if any", '"stack"', (text, context) =>
    slice(text, 1, text.length, context),
  ),
  shorten("BUTLAST", "its last character, if any", '"stack"', (text, context) =>
    slice(text, 0, text.length - 1, context),
  ),
  shorten("TRIM", "white space at either end", '" a b\\n"', trim),
  portion("TAKE", "its first", (text, count, context) => slice(text, 0, count, context)),
  portion("DROP", "all but its first", (text, count, context) =>
    slice(text, count, text.length, context),
  ),
  portion("TAKELAST", "its last", (text, count, context) =>
    slice(text, text.length - count, text.length, context),
  ),
  portion("DROPLAST", "all but its last", (text, count, context) =>
    slice(text, 0, text.length - count, context),
  ),
  defineInstruction({
    ...describe(
      "STRING.SLICE",
      "`s from to →` the substring from `from` up to, but without, `to`; both are clamped.",
      '"stack" 1 4',
    ),
    takes: [STRING, INTEGER, INTEGER],
    gives: [STRING],
    run: slice,
  }),
  defineInstruction({
    ...describe("STRING.CONCAT", "`a b →` the characters of `a`, then of `b`.", '"push" "vm"'),
    takes: [STRING, STRING],
    gives: [STRING],
    run: concat,
  }),
  defineInstruction({
    ...describe("STRING.REPEAT", "`s n →` `n` times `s`. NOOP if `n < 0`.", '"ab" 3'),
    takes: [STRING, INTEGER],
    gives: [STRING],
    run({ value, length }, count, context) {
      if (count < 0 || !isAllowedLength(length * count, context)) return undefined;
      context.allocate(flatWeight(value.length * count));
      return flat(detached(value.repeat(count)), length * count);
    },
  }),
];
