import type { Instruction } from "@pushvm/core";

/** How surprising an operation is in a rule, where that is not as usual. */
const COSTS: Readonly<Record<string, number>> = {
  // These keep the unpaired end of their first vector, which a rule seldom means.
  ADD: 2.5,
  SUBTRACT: 2.5,
  MULTIPLY: 2.5,
  DIVIDE: 2.5,
  "+": 3,
  "-": 3,
  "*": 3,
  "/": 3,
  ROTATE: 2,
  EQUAL: 2,
  ONES: 1.5,
  ZEROS: 1.5,
  "ZIP/": 1.5,
  "SCAN*": 1.5,
  SCANMIN: 1.5,
  SCANMAX: 1.5,
  PRODUCT: 1.25,
  REMOVE: 1.25,
  SET: 2,
  SLICE: 1.25,
};

export function withUsage(instructions: readonly Instruction[]): Instruction[] {
  return instructions.map((instruction) => {
    const cost = COSTS[instruction.name.slice(instruction.name.indexOf(".") + 1)];
    return cost ? { ...instruction, usage: { cost } } : instruction;
  });
}
