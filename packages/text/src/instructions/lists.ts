import { BOOLEAN, defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { Builder } from "../builder.ts";
import { precedes } from "../code-points.ts";
import { countOf, listOf, newList, textsOf } from "../list.ts";
import { STRING, STRINGVECTOR } from "../stacks.ts";
import { flatWeight, isAllowedLength, type Text } from "../text.ts";
import { clamp, describe, SORT_PASSES } from "./shared.ts";

const SAMPLE = 'STRING["to","be","or","to"]';
const NONE = listOf([]);

function rearrange(
  operation: string,
  how: string,
  arrange: (texts: readonly Text[]) => readonly Text[],
): Instruction {
  return defineInstruction({
    ...describe(`STRINGVECTOR.${operation}`, `\`v → v\` ${how}.`, SAMPLE),
    takes: [STRINGVECTOR],
    gives: [STRINGVECTOR],
    run(list, context) {
      context.work(list.weight * SORT_PASSES);
      return newList(arrange(textsOf(list)), context);
    },
  });
}

function portion(
  operation: string,
  which: string,
  bounds: (count: number, length: number) => [from: number, to: number],
): Instruction {
  const doc = `\`v n →\` ${which} \`n\` strings, \`n\` being clamped.`;
  return defineInstruction({
    ...describe(`STRINGVECTOR.${operation}`, doc, `${SAMPLE} 1`),
    takes: [STRINGVECTOR, INTEGER],
    gives: [STRINGVECTOR],
    run(list, count, context) {
      const length = countOf(list);
      return newList(textsOf(list).slice(...bounds(clamp(count, length), length)), context);
    },
  });
}

function byCodePoints(a: Text, b: Text): number {
  return precedes(a.value, b.value) ? -1 : Number(a.value !== b.value);
}

/** Reading, reshaping and joining lists of strings. */
export const listInstructions: readonly Instruction[] = [
  defineInstruction({
    ...describe("STRINGVECTOR.EMPTY", "An empty list of strings.", ""),
    takes: [],
    gives: [STRINGVECTOR],
    run: () => NONE,
  }),
  defineInstruction({
    ...describe("STRINGVECTOR.LENGTH", "`v → v` and how many strings it has.", SAMPLE),
    takes: [STRINGVECTOR],
    keeps: 1,
    gives: [INTEGER],
    run: countOf,
  }),
  defineInstruction({
    ...describe(
      "STRINGVECTOR.AT",
      "`v i →` its string `i`, where 0 is the first and -1 the last. NOOP if there is none.",
      `${SAMPLE} -2`,
    ),
    takes: [STRINGVECTOR, INTEGER],
    gives: [STRING],
    run: (list, index) => textsOf(list).at(index),
  }),
  defineInstruction({
    ...describe(
      "STRINGVECTOR.CONTAINS",
      "`v s →` whether `s` is one of its strings.",
      `${SAMPLE} "be"`,
    ),
    takes: [STRINGVECTOR, STRING],
    gives: [BOOLEAN],
    run(list, { value }, context) {
      context.work(list.weight);
      return textsOf(list).some((text) => text.value === value);
    },
  }),
  defineInstruction({
    ...describe("STRINGVECTOR.APPEND", "`v s → v` with `s` last.", `${SAMPLE} "do"`),
    takes: [STRINGVECTOR, STRING],
    gives: [STRINGVECTOR],
    run: (list, text, context) => newList([...textsOf(list), text], context),
  }),
  defineInstruction({
    ...describe(
      "STRINGVECTOR.CONCAT",
      "`a b →` the strings of `a`, then of `b`.",
      `${SAMPLE} STRING["do"]`,
    ),
    takes: [STRINGVECTOR, STRINGVECTOR],
    gives: [STRINGVECTOR],
    run: (a, b, context) => newList(textsOf(a).concat(textsOf(b)), context),
  }),
  portion("TAKE", "its first", (count) => [0, count]),
  portion("DROP", "all but its first", (count, length) => [count, length]),
  portion("TAKELAST", "its last", (count, length) => [length - count, length]),
  portion("DROPLAST", "all but its last", (count, length) => [0, length - count]),
  rearrange("REVERSE", "in reverse order", (texts) => [...texts].reverse()),
  rearrange("SORT*ASC", "in rising order of code points", (texts) => [...texts].sort(byCodePoints)),
  rearrange("DISTINCT", "with only the first of equal strings", (texts) => [
    ...new Map(texts.map((text) => [text.value, text])).values(),
  ]),
  defineInstruction({
    ...describe(
      "STRINGVECTOR.JOIN",
      "`v s →` its strings, with `s` between them.",
      `${SAMPLE} "-"`,
    ),
    takes: [STRINGVECTOR, STRING],
    gives: [STRING],
    run(list, separator, context) {
      const texts = textsOf(list);
      const gaps = Math.max(0, texts.length - 1);
      const length = texts.reduce((sum, text) => sum + text.length, gaps * separator.length);
      context.work(list.weight);
      if (!isAllowedLength(length, context)) return undefined;
      // A character is two units at most.
      context.allocate(flatWeight(2 * length));
      const joined = new Builder();
      for (const [index, { value }] of texts.entries()) {
        joined.add(index > 0 ? separator.value + value : value);
      }
      return joined.toText(length);
    },
  }),
];
