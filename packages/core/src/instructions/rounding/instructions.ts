import { defineInstruction, type Instruction } from "../../plugin/instruction.ts";
import type { Notation } from "../../plugin/notation.ts";
import { FLOAT, INTEGER } from "../../stacks/scalars.ts";
import { HELPERS } from "./helpers.ts";
import { ceilTo, floorTo, roundDigits, roundTo } from "./plain/rounding.ts";

type Helper = keyof typeof HELPERS;

function notationOf(helper: Helper): Notation {
  const code = `${helper}($0, $1)`;
  return { formula: code, code, helpers: HELPERS[helper], partial: true, overflows: true };
}

function toStep(helper: Helper, run: typeof roundTo, cost: number, doc: string): Instruction {
  const name = `FLOAT.${helper.toUpperCase()}`;
  return defineInstruction({
    name,
    doc: `\`a b →\` ${doc} NOOP unless \`b\` is positive.`,
    example: `1.005 0.01 ${name}`,
    takes: [FLOAT, FLOAT],
    gives: [FLOAT],
    usage: { cost, roles: ["step"], onRequest: true },
    notation: notationOf(helper),
    run,
  });
}

export const roundingInstructions: readonly Instruction[] = [
  toStep(
    "roundTo",
    roundTo,
    0.8,
    "the decimal multiple of `b` nearest to `a`, halves going away from zero.",
  ),
  toStep("floorTo", floorTo, 0.9, "the greatest decimal multiple of `b` not above `a`."),
  toStep("ceilTo", ceilTo, 1, "the least decimal multiple of `b` not below `a`."),
  defineInstruction({
    name: "FLOAT.ROUNDDIGITS",
    doc: "`a n → a` rounded to `n` significant digits, halves going away from zero. NOOP unless `n` is from 1 to 15.",
    example: "1250.0 2 FLOAT.ROUNDDIGITS",
    takes: [FLOAT, INTEGER],
    gives: [FLOAT],
    usage: { cost: 1.5, roles: ["count"], onRequest: true },
    notation: notationOf("roundDigits"),
    run: roundDigits,
  }),
];
