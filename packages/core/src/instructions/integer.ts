// INTEGER and FLOAT spell out their own functions, even where the text is the same: V8 specialises a
// function for the numbers that it has seen.
import type { Instruction } from "../plugin/instruction.ts";
import { BOOLEAN, FLOAT, INTEGER } from "../stacks/scalars.ts";
import { rearrangement } from "./declare.ts";
import { binary, unary } from "./scalar-shapes.ts";

const map = unary(INTEGER, INTEGER);
const combine = binary(INTEGER, INTEGER);
const compare = binary(INTEGER, BOOLEAN);

function modulo(a: number, b: number): number | undefined {
  if (b === 0) return undefined;
  const remainder = (a % b) | 0;
  return remainder !== 0 && (remainder ^ b) < 0 ? remainder + b : remainder;
}

export const integerInstructions: readonly Instruction[] = [
  combine("+", "`a + b`.", "7 2", (a, b) => (a + b) | 0),
  combine("-", "`a - b`.", "7 2", (a, b) => (a - b) | 0),
  combine("*", "`a · b`.", "7 2", (a, b) => Math.imul(a, b)),
  combine("/", "`a / b`, truncated toward zero. NOOP if `b` is 0.", "-7 2", (a, b) =>
    b === 0 ? undefined : (a / b) | 0,
  ),
  combine("%", "`a` modulo `b`, with the sign of `b`. NOOP if `b` is 0.", "-7 2", modulo),
  combine("MIN", "the lesser.", "7 2", (a, b) => Math.min(a, b)),
  combine("MAX", "the greater.", "7 2", (a, b) => Math.max(a, b)),
  compare("<", "whether `a < b`.", "7 2", (a, b) => a < b),
  compare(">", "whether `a > b`.", "7 2", (a, b) => a > b),
  compare("<=", "whether `a ≤ b`.", "2 2", (a, b) => a <= b),
  compare(">=", "whether `a ≥ b`.", "2 7", (a, b) => a >= b),
  compare("ISMULTIPLE", "whether `a` is a multiple of `b`; only 0 is one of 0.", "8 2", (a, b) =>
    b === 0 ? a === 0 : a % b === 0,
  ),
  map(
    "ABS",
    "the absolute value; that of -2147483648 wraps to itself.",
    "-7",
    (a) => Math.abs(a) | 0,
  ),
  map("NEGATE", "`-a`.", "7", (a) => (0 - a) | 0),
  map("INC", "`a + 1`.", "7", (a) => (a + 1) | 0),
  map("DEC", "`a - 1`.", "7", (a) => (a - 1) | 0),
  rearrangement(INTEGER, "a b → a b a b", {
    name: "INTEGER.DDUP",
    doc: "`a b → a b a b`: copies the top two items.",
    example: "7 2 INTEGER.DDUP",
  }),
  unary(BOOLEAN, INTEGER)("FROMBOOLEAN", "1 for TRUE, 0 for FALSE.", "TRUE", (a) => (a ? 1 : 0)),
  unary(FLOAT, INTEGER)(
    "FROMFLOAT",
    "`a` truncated toward zero, and held within the 32-bit bounds.",
    "-2.7",
    (a) => Math.max(-2147483648, Math.min(a, 2147483647)) | 0,
  ),
];
