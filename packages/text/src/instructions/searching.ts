import { BOOLEAN, type Context, defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { precedes, stringOf } from "../code-points.ts";
import { countMatches, find, findLast } from "../find.ts";
import { CHAR, STRING } from "../stacks.ts";
import { cut, lengthBetween, type Text } from "../text.ts";
import { type PartKind, partKinds } from "./parts.ts";
import { describe, scan } from "./shared.ts";

function indexAt(text: Text, offset: number): number {
  return offset < 0 ? -1 : lengthBetween(text, 0, offset);
}

function before(text: Text, offset: number, context: Context): Text {
  return offset < 0 ? text : cut(text, 0, offset, context);
}

function after(text: Text, offset: number, part: string, context: Context): Text {
  return offset < 0 ? text : cut(text, offset + part.length, text.value.length, context);
}

function searchesFor({ stack, toText, describe }: PartKind): Instruction[] {
  const findFirst = (text: Text, part: unknown, context: Context): number =>
    find(scan(text, context), toText(part).value);
  const findFinal = (text: Text, part: unknown, context: Context): number =>
    findLast(scan(text, context), toText(part).value);
  const takes = [STRING, stack] as const;
  return [
    defineInstruction({
      ...describe("CONTAINS", "`s $x →` whether `$x` occurs in `s`."),
      takes,
      gives: [BOOLEAN],
      run: (text, part, context) => findFirst(text, part, context) >= 0,
    }),
    defineInstruction({
      ...describe("INDEXOF", "`s $x →` the first index of `$x`, or -1."),
      takes,
      gives: [INTEGER],
      run: (text, part, context) => indexAt(text, findFirst(text, part, context)),
    }),
    defineInstruction({
      ...describe("OCCURRENCES", "`s $x →` how many separate times `$x` occurs. $empty"),
      takes,
      gives: [INTEGER],
      run(text, part, context) {
        const { value } = toText(part);
        return value === "" ? undefined : countMatches(scan(text, context), value);
      },
    }),
    defineInstruction({
      ...describe(
        "BEFORE",
        "`s $x →` what precedes the first `$x`, or all of `s` if there is none.",
      ),
      takes,
      gives: [STRING],
      run: (text, part, context) => before(text, findFirst(text, part, context), context),
    }),
    defineInstruction({
      ...describe("AFTER", "`s $x →` what follows the first `$x`, or all of `s` if there is none."),
      takes,
      gives: [STRING],
      run: (text, part, context) =>
        after(text, findFirst(text, part, context), toText(part).value, context),
    }),
    defineInstruction({
      ...describe(
        "BEFORELAST",
        "`s $x →` what precedes the last `$x`, or all of `s` if there is none.",
      ),
      takes,
      gives: [STRING],
      run: (text, part, context) => before(text, findFinal(text, part, context), context),
    }),
    defineInstruction({
      ...describe(
        "AFTERLAST",
        "`s $x →` what follows the last `$x`, or all of `s` if there is none.",
      ),
      takes,
      gives: [STRING],
      run: (text, part, context) =>
        after(text, findFinal(text, part, context), toText(part).value, context),
    }),
  ];
}

function comparison(
  operation: string,
  doc: string,
  sample: string,
  holds: (a: string, b: string) => boolean,
): Instruction {
  return defineInstruction({
    ...describe(`STRING.${operation}`, `\`a b →\` whether \`a\` ${doc}.`, `"banana" ${sample}`),
    takes: [STRING, STRING],
    gives: [BOOLEAN],
    run: (a, b, context) => holds(a.value, scan(b, context)),
  });
}

/** Comparing strings, and finding a part of one. */
export const searchingInstructions: readonly Instruction[] = [
  comparison("<", "sorts before `b`, by code points", '"cherry"', precedes),
  comparison(">", "sorts after `b`, by code points", '"apple"', (a, b) => precedes(b, a)),
  comparison("STARTSWITH", "starts with `b`", '"ban"', (a, b) => a.startsWith(b)),
  comparison("ENDSWITH", "ends with `b`", '"ana"', (a, b) => a.endsWith(b)),
  ...partKinds.flatMap(searchesFor),
  defineInstruction({
    ...describe("STRING.LASTINDEXOFCHAR", "`s c →` the last index of `c`, or -1.", "\"a/b/c\" '/'"),
    takes: [STRING, CHAR],
    gives: [INTEGER],
    run: (text, code, context) => indexAt(text, findLast(scan(text, context), stringOf(code))),
  }),
];
