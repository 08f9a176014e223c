// How long an expression is to describe, in bits. The search takes the shortest that fits.
import type { Expression, Language } from "@pushvm/expression";

/** An instruction of the usual cost. */
export const INSTRUCTION_BITS: number = 4;
export const VARIABLE_BITS: number = 3;
const LITERAL_BITS = 3;
const CHARACTER_BITS = 5;
const DIGIT_BITS = Math.log2(10);
/** An instruction with three arguments can fit almost anything, unless its plugin knows better. */
const MANY_ARGUMENTS_COST = 1.5;

const FORM_BITS = { if: 5, let: 0, map: 3, filter: 3, fold: 5, while: 8 };

const costs = new WeakMap<Language, ReadonlyMap<string, number>>();

export function instructionBits(instruction: string, language: Language): number {
  let table = costs.get(language);
  if (!table) {
    table = new Map(
      language.machine.instructions.map(({ name, takes, usage }) => [
        name,
        usage?.cost ?? (takes.length > 2 ? MANY_ARGUMENTS_COST : 1),
      ]),
    );
    costs.set(language, table);
  }
  return INSTRUCTION_BITS * (table.get(instruction) ?? 1);
}

function numberBits(value: number): number {
  const sign = value < 0 ? 1 : 0;
  const [mantissa = "", exponent = ""] = Math.abs(value).toExponential().split("e");
  const digits = mantissa.replace(".", "").length;
  const scientific = 2 + DIGIT_BITS * digits + Math.log2(1 + Math.abs(Number(exponent)));
  const whole = Number.isInteger(value) ? 1.5 * Math.log2(1 + Math.abs(value)) : scientific;
  return sign + Math.min(whole, scientific);
}

/** A value, counted by its digits and characters. */
export function valueBits(value: unknown): number {
  if (typeof value === "number") return numberBits(value);
  if (typeof value === "string") return CHARACTER_BITS * value.length;
  if (typeof value !== "object" || value === null) return 1;
  return Object.values(value).reduce<number>((total, part) => total + 1 + valueBits(part), 0);
}

export function literalBits(value: unknown): number {
  return LITERAL_BITS + valueBits(value);
}

function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "variable":
    case "literal":
      return [];
    case "call":
      return expression.args;
    case "if":
      return [expression.test, expression.whenTrue, expression.whenFalse];
    case "let":
      return [expression.value, expression.body];
    case "fold":
      return [expression.over, expression.initial, expression.body];
    case "while": {
      const { variables, test, result } = expression;
      return [...variables.flatMap(({ initial, next }) => [initial, next]), test, result];
    }
    default:
      return [expression.over, expression.body];
  }
}

/** A part that is repeated is described once, and from then on costs little more than a name. */
export function descriptionLength(expression: Expression, language: Language): number {
  const described = new Set<string>();
  function bitsOf(part: Expression): number {
    if (part.kind === "variable") return VARIABLE_BITS;
    if (part.kind === "literal") return literalBits(part.value);
    const key = JSON.stringify(part);
    if (described.has(key)) return VARIABLE_BITS + 2;
    described.add(key);
    const own =
      part.kind === "call" ? instructionBits(part.instruction, language) : FORM_BITS[part.kind];
    return partsOf(part).reduce((total, child) => total + bitsOf(child), own);
  }
  return bitsOf(expression);
}
