import { defineInstruction, type Instruction } from "@pushvm/core";
import { Builder } from "../builder.ts";
import { listOf } from "../list.ts";
import { matches, piecesOf } from "../pieces.ts";
import { STRING, STRINGVECTOR } from "../stacks.ts";
import { flatWeight, textFrom } from "../text.ts";
import { describe } from "./shared.ts";

const SAMPLE = '"Flat 12b, McKay Road: -1,250.50"';

/** An instruction's name, what it looks for, and the pattern of one run of that. */
type Run = readonly [name: string, what: string, pattern: RegExp];

export const CLASSES: readonly Run[] = [
  ["DIGITS", "digits", /\p{Nd}+/gu],
  ["LETTERS", "letters", /[\p{L}\p{M}]+/gu],
  ["ALPHANUMERICS", "letters and digits", /[\p{L}\p{M}\p{Nd}]+/gu],
  ["UPPERS", "upper-case letters", /\p{Uppercase}+/gu],
  ["LOWERS", "lower-case letters", /\p{Lowercase}+/gu],
];

export const SHAPES: readonly Run[] = [
  [
    "NUMBERS",
    "numbers: digits with any `.` or `,` between them, and a minus sign that follows no letter or digit",
    /(?:(?<![\p{L}\p{Nd}])-)?\p{Nd}+(?:[.,]\p{Nd}+)*/gu,
  ],
  [
    "CAMELWORDS",
    "words, where anything but a letter or a digit separates them and a capital starts one, as in `parseHTMLText`",
    /\p{Lu}+(?!\p{Ll})\p{Nd}*|\p{Lu}?[\p{Ll}\p{Lo}\p{M}\p{Nd}]+/gu,
  ],
];

function runs([name, what, pattern]: Run): Instruction {
  const cutter = matches(pattern);
  return defineInstruction({
    ...describe(`STRINGVECTOR.${name}`, `\`s →\` its ${what}.`, SAMPLE),
    takes: [STRING],
    gives: [STRINGVECTOR],
    run: (text, context) => listOf(piecesOf(text, cutter, context)),
  });
}

function keep([name, what, pattern]: Run): Instruction {
  const cutter = matches(pattern);
  return defineInstruction({
    ...describe(`STRING.KEEP${name}`, `\`s → s\` with only its ${what}.`, SAMPLE),
    takes: [STRING],
    gives: [STRING],
    run({ value }, context) {
      context.allocate(flatWeight(value.length));
      const kept = new Builder();
      cutter(value, (start, end) => kept.add(value.slice(start, end)));
      return textFrom(kept.toString());
    },
  });
}

/** Picking out characters by their class, in any script. */
export const classInstructions: readonly Instruction[] = [
  ...CLASSES.map(keep),
  ...CLASSES.map(([name, what, pattern]) => runs([name, `runs of ${what}`, pattern])),
  ...SHAPES.map(runs),
];
