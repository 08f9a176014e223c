import type { InstructionInfo, Machine, Plugin, StackNotation } from "@pushvm/core";
import type { Language, Operation, Sequence } from "./language.ts";

export type Walkers = NonNullable<StackNotation["sequence"]>;

function missing(problem: string): never {
  throw new RangeError(problem);
}

const described = new WeakMap<Machine<Plugin>, readonly InstructionInfo[]>();

/** A machine makes this list anew each time that it is asked. */
export function instructionsOf(machine: Machine<Plugin>): readonly InstructionInfo[] {
  if (!described.has(machine)) described.set(machine, machine.instructions);
  return described.get(machine) as readonly InstructionInfo[];
}

export function operationNamed({ operations }: Language, instruction: string): Operation {
  return operations.get(instruction) ?? missing(`${instruction} is no operation of this language`);
}

export function sequenceNamed({ sequences }: Language, stack: string): Sequence {
  return sequences.get(stack) ?? missing(`${stack} is no sequence of this language`);
}

export function stackNotation({ machine }: Language, stack: string): StackNotation | undefined {
  return machine.stacks.find(({ name }) => name === stack)?.notation;
}

export function walkersOf(language: Language, stack: string): Walkers {
  return stackNotation(language, stack)?.sequence ?? missing(`${stack} is no sequence`);
}
