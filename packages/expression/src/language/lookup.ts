import type { StackNotation } from "@pushvm/core";
import type { Language, Operation, Sequence } from "./language.ts";

export type Walkers = NonNullable<StackNotation["sequence"]>;

function missing(problem: string): never {
  throw new RangeError(problem);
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
