// How Push3's arithmetic and logic are written. The code works on doubles, so an integer that would
// wrap comes out too large instead, and `overflows` has it checked.
import type { Instruction } from "../plugin/instruction.ts";
import type { Notation } from "../plugin/notation.ts";

const MODULO = `function mod(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder + 0;
}`;

const ROUND = `function round(x: number): number {
  return Math.sign(x) * Math.round(Math.abs(x));
}`;

const written = (formula: string, code: string = formula): Notation => ({ formula, code });
const unbounded = (formula: string, code?: string): Notation => ({
  ...written(formula, code),
  overflows: true,
});
const math = (name: string): Notation => written(`${name}($0)`, `Math.${name}($0)`);
const partialMath = (name: string): Notation => ({ ...math(name), overflows: true });
const BY_ZERO = { declinesOn: [1, 0] } as const;

const NUMBERS: Record<string, Notation> = {
  "+": unbounded("$0 + $1"),
  "-": unbounded("$0 - $1"),
  "*": unbounded("$0 * $1"),
  "%": { ...written("$0 mod $1", "mod($0, $1)"), ...BY_ZERO, helpers: [MODULO] },
  MIN: written("min($0, $1)", "Math.min($0, $1)"),
  MAX: written("max($0, $1)", "Math.max($0, $1)"),
  "<": written("$0 < $1"),
  ">": written("$0 > $1"),
  "<=": written("$0 <= $1"),
  ">=": written("$0 >= $1"),
  FROMBOOLEAN: written("number($0)", "Number($0)"),
};

const NOTATIONS: Record<string, Record<string, Notation>> = {
  INTEGER: {
    ...NUMBERS,
    "/": { ...unbounded("$0 div $1", "Math.trunc($0 / $1)"), ...BY_ZERO },
    ISMULTIPLE: written("isMultiple($0, $1)", "$0 === 0 || $0 % $1 === 0"),
    ABS: partialMath("abs"),
    NEGATE: unbounded("-$0"),
    INC: unbounded("$0 + 1"),
    DEC: unbounded("$0 - 1"),
    FROMFLOAT: partialMath("trunc"),
  },
  FLOAT: {
    ...NUMBERS,
    "/": { ...unbounded("$0 / $1"), ...BY_ZERO },
    POW: { ...unbounded("$0^$1", "$0 ** $1"), aliases: ["pow($0, $1)", "power($0, $1)"] },
    ABS: math("abs"),
    NEGATE: written("-$0"),
    INC: written("$0 + 1"),
    DEC: written("$0 - 1"),
    FLOOR: math("floor"),
    ROUND: { ...written("round($0)"), helpers: [ROUND] },
    SQRT: partialMath("sqrt"),
    SIN: math("sin"),
    COS: math("cos"),
    TAN: math("tan"),
    ASIN: { ...partialMath("asin"), aliases: ["arcsin($0)"] },
    ACOS: { ...partialMath("acos"), aliases: ["arccos($0)"] },
    ATAN: { ...math("atan"), aliases: ["arctan($0)"] },
    ATAN2: written("atan2($0, $1)", "Math.atan2($0 + 0, $1 + 0)"),
    SINH: partialMath("sinh"),
    COSH: partialMath("cosh"),
    TANH: math("tanh"),
    EXP: partialMath("exp"),
    LOG: { ...unbounded("ln($0)", "Math.log($0)"), aliases: ["log($0)"] },
    FROMINTEGER: written("$0"),
  },
  BOOLEAN: {
    AND: written("$0 and $1", "$0 && $1"),
    OR: written("$0 or $1", "$0 || $1"),
    XOR: written("$0 != $1", "$0 !== $1"),
    NOT: written("not $0", "!$0"),
    FROMINTEGER: written("$0 != 0", "$0 !== 0"),
    FROMFLOAT: written("$0 != 0", "$0 !== 0"),
  },
};

export function withNotation(instruction: Instruction): Instruction {
  const [stack = "", operation = ""] = instruction.name.split(".");
  const notation = NOTATIONS[stack]?.[operation];
  return notation ? { ...instruction, notation: { ...notation, wide: true } } : instruction;
}
