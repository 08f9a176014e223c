import type { InstructionInfo } from "@pushvm/core";

const RARE = 0.15;

/** How often an instruction is drawn, going by its declaration. */
export function instructionWeight({ takes, gives, reaches, opens }: InstructionInfo): number {
  const data = (stacks: readonly string[]): string[] => stacks.filter((stack) => stack !== "EXEC");
  // It rewrites the program blindly, or does nothing.
  if (data(takes).length === 0 && opens === 0 && data([...gives, ...reaches]).length === 0)
    return 0;
  // It is a constant, or depends on the depth of a stack, which any mutation changes.
  if (data(takes).length === 0 || (opens === 0 && reaches.length > 0)) return RARE;
  return 1;
}
