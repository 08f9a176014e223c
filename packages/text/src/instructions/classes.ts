import { defineInstruction, type Instruction } from "@pushvm/core";
import { Builder } from "../builder.ts";
import { CLASSES, type Run, SHAPES } from "../classes.ts";
import { listOf } from "../list.ts";
import { matches, piecesOf } from "../pieces.ts";
import { STRING, STRINGVECTOR } from "../stacks.ts";
import { flatWeight, textFrom } from "../text.ts";
import { describe } from "./shared.ts";

/** A longer run could use up the backtracking space of its pattern. */
const MOST_CHARACTERS = 2 ** 20;
const SAMPLE = '"Flat 12b, McKay Road: -1,250.50"';

function runs([name, what, pattern]: Run): Instruction {
  const cutter = matches(pattern);
  return defineInstruction({
    ...describe(`STRINGVECTOR.${name}`, `\`s →\` its ${what}.`, SAMPLE),
    takes: [STRING],
    gives: [STRINGVECTOR],
    run: (text, context) =>
      text.length > MOST_CHARACTERS ? undefined : listOf(piecesOf(text, cutter, context)),
  });
}

function keep([name, what, pattern]: Run): Instruction {
  const cutter = matches(pattern);
  return defineInstruction({
    ...describe(`STRING.KEEP${name}`, `\`s → s\` with only its ${what}.`, SAMPLE),
    takes: [STRING],
    gives: [STRING],
    run({ value, length }, context) {
      if (length > MOST_CHARACTERS) return undefined;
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
