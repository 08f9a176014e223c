// Rounding to a step, as on paper. A float is taken for the decimal of 15 digits that it stands for, as
// in a spreadsheet, so 1.005 is a half although its binary value lies just below one.
import { defineInstruction, type Instruction } from "../plugin/instruction.ts";
import { FLOAT } from "../stacks/scalars.ts";

/** Toward the lower multiple, the nearer or the higher. */
type Direction = -1 | 0 | 1;

function toMultiple(x: number, step: number, direction: Direction): number | undefined {
  if (step <= 0) return undefined;
  // Whole numbers may have 16 digits, so their multiples are set aside exactly.
  const exact = Number.isInteger(x) && Number.isInteger(step) ? x - (x % step) : 0;
  const ratio = (x - exact) / step;
  if (Math.abs(ratio) >= 1e15) return x;
  const steps = Number(ratio.toPrecision(15));
  const nearest = Math.sign(steps) * Math.round(Math.abs(steps));
  const count = direction === 0 ? nearest : direction * Math.ceil(direction * steps);
  if (Number.isInteger(step)) return exact + count * step;
  const parts = Math.round(1 / step);
  return 1 / parts === step ? count / parts + 0 : Number((count * step).toPrecision(15));
}

const TO_MULTIPLE = `function toMultiple(x: number, step: number, direction: number): number | undefined {
  if (step <= 0) return undefined;
  // Whole numbers are rounded exactly, and others as decimals of 15 digits, so that 1.005 is a half.
  const exact = Number.isInteger(x) && Number.isInteger(step) ? x - (x % step) : 0;
  const ratio = (x - exact) / step;
  if (Math.abs(ratio) >= 1e15) return x;
  const steps = Number(ratio.toPrecision(15));
  const nearest = Math.sign(steps) * Math.round(Math.abs(steps));
  const count = direction === 0 ? nearest : direction * Math.ceil(direction * steps);
  if (Number.isInteger(step)) return exact + count * step;
  const parts = Math.round(1 / step);
  return 1 / parts === step ? count / parts + 0 : Number((count * step).toPrecision(15));
}`;

function rounding(formula: string, direction: Direction, doc: string): Instruction {
  const name = `FLOAT.${formula.toUpperCase()}`;
  const helper = `function ${formula}(x: number, step: number): number | undefined {
  return toMultiple(x, step, ${direction});
}`;
  return defineInstruction({
    name,
    doc: `\`a b →\` ${doc} NOOP unless \`b\` is positive.`,
    example: `1.005 0.01 ${name}`,
    takes: [FLOAT, FLOAT],
    gives: [FLOAT],
    usage: { cost: 2 },
    notation: {
      formula: `${formula}($0, $1)`,
      code: `${formula}($0, $1)`,
      helpers: [TO_MULTIPLE, helper],
      partial: true,
      overflows: true,
    },
    run: (x, step) => toMultiple(x, step, direction),
  });
}

export const roundingInstructions: readonly Instruction[] = [
  rounding(
    "roundTo",
    0,
    "the decimal multiple of `b` nearest to `a`, halves going away from zero.",
  ),
  rounding("floorTo", -1, "the greatest decimal multiple of `b` not above `a`."),
  rounding("ceilTo", 1, "the least decimal multiple of `b` not below `a`."),
];
