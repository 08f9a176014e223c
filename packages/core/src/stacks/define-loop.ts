import type { Instruction, LoopDefinition } from "../plugin/instruction.ts";
import { EXEC } from "./code.ts";

/**
 * Declares a loop. It pops a sequence and the next EXEC item; unless the sequence is empty, it pushes
 * the first element, runs that body and then the single item `( rest NAME body )`.
 */
export function defineLoop<Sequence, Element>(
  definition: LoopDefinition<Sequence, Element>,
): Instruction {
  const { over, element, ...rest } = definition;
  return { ...rest, takes: [over, EXEC], reaches: [element, EXEC], gives: [] };
}
