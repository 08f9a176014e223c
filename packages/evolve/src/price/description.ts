// How long an expression is to describe, in bits. The search takes the shortest that fits.
import type { Usage } from "@pushvm/core";
import { children, type Expression, type Language } from "@pushvm/expression";

/** An instruction of the usual cost. */
export const INSTRUCTION_BITS: number = 4;
export const VARIABLE_BITS: number = 3;
const LITERAL_BITS = 3;
const CHARACTER_BITS = 5;
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/gu;
const DIGIT_BITS = Math.log2(10);
/** An instruction with three arguments can fit almost anything, unless its plugin knows better. */
const MANY_ARGUMENTS_COST = 1.5;

/** Of the machine's own instructions, those that fit by accident more often than by design. */
const UNUSUAL: Readonly<Record<string, number>> = {
  "INTEGER.%": 1.2,
  "INTEGER./": 1.2,
  "INTEGER.INC": 1.25,
  "INTEGER.DEC": 1.25,
  "INTEGER.NEGATE": 1.25,
  "BOOLEAN.FROMINTEGER": 1.5,
  "BOOLEAN.FROMFLOAT": 2,
  "BOOLEAN.XOR": 1.5,
};

const FORM_BITS = { if: 5, let: 0, map: 3, filter: 3, fold: 5, while: 8 };

export type Role = NonNullable<Usage["roles"]>[number];

const usages = new WeakMap<Language, ReadonlyMap<string, Usage>>();

function usageOf(instruction: string, language: Language): Usage {
  let table = usages.get(language);
  if (!table) {
    table = new Map(
      language.machine.instructions.map(({ name, takes, usage }) => [
        name,
        { cost: UNUSUAL[name] ?? (takes.length > 2 ? MANY_ARGUMENTS_COST : 1), ...usage },
      ]),
    );
    usages.set(language, table);
  }
  return table.get(instruction) ?? {};
}

export function instructionBits(instruction: string, language: Language): number {
  return INSTRUCTION_BITS * (usageOf(instruction, language).cost ?? 1);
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

/** A constant whose role is known has few likely values: a comma, the last word, three letters. */
export function argumentBits(value: unknown, role: Role | undefined): number {
  if (typeof value === "number") {
    const size = Math.abs(value);
    if (role === "index")
      return value < 0 ? 0.6 + 1.4 * Math.log2(size) : 0.4 + 1.2 * Math.log2(1 + size);
    if (role === "width") return 1.5;
    if (role === "count" && value >= 0) return 0.4 + 1.6 * Math.log2(Math.max(1, size));
  }
  if (typeof value !== "string" || !role) return literalBits(value);
  const letters = value.match(LETTER_OR_DIGIT)?.length ?? 0;
  // A delimiter is picked from the text at hand, and a filler has to be spelled.
  if (role === "delimiter") return letters > 0 ? 2.5 + 0.6 * letters : 1;
  // Zero is the one digit that pads.
  if (value === "0") return 2;
  return 0.6 + CHARACTER_BITS * letters + 0.3 * Math.ceil((value.length - letters) / 2);
}

function roleOf(parent: Expression, position: number, language: Language): Role | undefined {
  if (parent.kind !== "call") return undefined;
  const { concatenates, roles } = usageOf(parent.instruction, language);
  return concatenates ? "filler" : roles?.[position - 1];
}

/** A part that is repeated is described once, and from then on costs little more than a name. */
export function descriptionLength(expression: Expression, language: Language): number {
  const described = new Map<string, number>();
  function bitsOf(part: Expression, role?: Role): number {
    if (part.kind === "variable") return VARIABLE_BITS;
    if (part.kind === "literal") return argumentBits(part.value, role);
    const key = JSON.stringify(part);
    const before = described.get(key);
    if (before !== undefined) return Math.min(before, VARIABLE_BITS + 2);
    const own =
      part.kind === "call" ? instructionBits(part.instruction, language) : FORM_BITS[part.kind];
    const bits = children(part).reduce(
      (total, child, position) => total + bitsOf(child, roleOf(part, position, language)),
      own,
    );
    described.set(key, bits);
    return bits;
  }
  return bitsOf(expression);
}
