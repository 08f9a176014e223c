import type { Instruction } from "../plugin/instruction.ts";
import { BOOLEAN, FLOAT, INTEGER } from "../stacks/scalars.ts";
import { binary, unary } from "./scalar-shapes.ts";

const combine = binary(BOOLEAN, BOOLEAN);

export const booleanInstructions: readonly Instruction[] = [
  combine("AND", "whether both are TRUE.", "TRUE FALSE", (a, b) => a && b),
  combine("OR", "whether either is TRUE.", "TRUE FALSE", (a, b) => a || b),
  combine("XOR", "whether exactly one is TRUE.", "TRUE FALSE", (a, b) => a !== b),
  unary(BOOLEAN, BOOLEAN)("NOT", "the opposite.", "TRUE", (a) => !a),
  unary(INTEGER, BOOLEAN)("FROMINTEGER", "TRUE unless `a` is 0.", "7", (a) => a !== 0),
  unary(FLOAT, BOOLEAN)("FROMFLOAT", "TRUE unless `a` is 0.", "0.0", (a) => a !== 0),
];
