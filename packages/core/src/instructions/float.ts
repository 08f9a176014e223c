// A result that is not finite is a NOOP, which covers division by zero and every domain error.
import type { Instruction } from "../plugin/instruction.ts";
import { BOOLEAN, FLOAT, INTEGER } from "../stacks/scalars.ts";
import { binary, unary } from "./scalar-shapes.ts";

const map = unary(FLOAT, FLOAT);
const combine = binary(FLOAT, FLOAT);
const compare = binary(FLOAT, BOOLEAN);

function modulo(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
}

function round(a: number): number {
  return Math.sign(a) * Math.round(Math.abs(a));
}

export const floatInstructions: readonly Instruction[] = [
  combine("+", "`a + b`.", "7.5 2.0", (a, b) => a + b),
  combine("-", "`a - b`.", "7.5 2.0", (a, b) => a - b),
  combine("*", "`a · b`.", "7.5 2.0", (a, b) => a * b),
  combine("/", "`a / b`. NOOP if `b` is 0.", "7.5 2.0", (a, b) => a / b),
  combine("%", "`a` modulo `b`, with the sign of `b`. NOOP if `b` is 0.", "-7.5 2.0", modulo),
  combine("POW", "`a` to the power `b`. NOOP if there is none.", "1.5 2.0", (a, b) => a ** b),
  combine("MIN", "the lesser.", "7.5 2.0", (a, b) => Math.min(a, b)),
  combine("MAX", "the greater.", "7.5 2.0", (a, b) => Math.max(a, b)),
  compare("<", "whether `a < b`.", "7.5 2.0", (a, b) => a < b),
  compare(">", "whether `a > b`.", "7.5 2.0", (a, b) => a > b),
  compare("<=", "whether `a ≤ b`.", "2.0 2.0", (a, b) => a <= b),
  compare(">=", "whether `a ≥ b`.", "2.0 7.5", (a, b) => a >= b),
  map("ABS", "the absolute value.", "-7.5", (a) => Math.abs(a)),
  map("NEGATE", "`-a`.", "7.5", (a) => -a),
  map("INC", "`a + 1`.", "7.5", (a) => a + 1),
  map("DEC", "`a - 1`.", "7.5", (a) => a - 1),
  map("FLOOR", "the greatest whole number not above `a`.", "-7.5", (a) => Math.floor(a)),
  map("ROUND", "the nearest whole number, halves going away from zero.", "-7.5", round),
  map("SQRT", "the square root. NOOP if `a` is negative.", "6.25", (a) => Math.sqrt(a)),
  map("SIN", "the sine of `a` radians.", "0.5", (a) => Math.sin(a)),
  map("COS", "the cosine of `a` radians.", "0.5", (a) => Math.cos(a)),
  map("TAN", "the tangent of `a` radians.", "0.5", (a) => Math.tan(a)),
  map("ASIN", "the arcsine, in radians. NOOP unless `-1 ≤ a ≤ 1`.", "0.5", (a) => Math.asin(a)),
  map("ACOS", "the arccosine, in radians. NOOP unless `-1 ≤ a ≤ 1`.", "0.5", (a) => Math.acos(a)),
  map("ATAN", "the arctangent, in radians.", "0.5", (a) => Math.atan(a)),
  combine("ATAN2", "the angle of the point (`b`, `a`), in radians.", "1.0 -1.0", (a, b) =>
    Math.atan2(a + 0, b + 0),
  ),
  map("SINH", "the hyperbolic sine.", "0.5", (a) => Math.sinh(a)),
  map("COSH", "the hyperbolic cosine.", "0.5", (a) => Math.cosh(a)),
  map("TANH", "the hyperbolic tangent.", "0.5", (a) => Math.tanh(a)),
  map("EXP", "e to the power `a`.", "1.0", (a) => Math.exp(a)),
  map("LOG", "the natural logarithm. NOOP unless `a` is positive.", "2.0", (a) => Math.log(a)),
  unary(BOOLEAN, FLOAT)("FROMBOOLEAN", "1.0 for TRUE, 0.0 for FALSE.", "TRUE", (a) => (a ? 1 : 0)),
  unary(INTEGER, FLOAT)("FROMINTEGER", "the same number as a float.", "7", (a) => a),
];
