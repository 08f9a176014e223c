import type { InstructionInfo, Machine, Plugin, StackType } from "@pushvm/core";
import { fromNotation } from "./from-notation.ts";
import type { Language, Operation, Sequence } from "./language.ts";
import { instructionsOf } from "./lookup.ts";
import { onMachine } from "./on-machine.ts";
import { withoutWrapping } from "./wrapping.ts";

/** The stacks whose items steer a program, and are no values of an expression. */
export const CONTROL_STACKS: readonly string[] = ["CODE", "EXEC", "NAME"];

function isOperation({ name, takes, gives, keeps, reaches, random }: InstructionInfo): boolean {
  const stacks = [...takes, ...gives];
  return (
    !random &&
    reaches.length === 0 &&
    gives.length === keeps + 1 &&
    !name.endsWith(".ID") &&
    !stacks.some((stack) => CONTROL_STACKS.includes(stack))
  );
}

function operationOf(info: InstructionInfo, scratch: Machine<Plugin>): Operation {
  const { name: instruction, takes, keeps, notation } = info;
  const signature = { instruction, takes, gives: info.gives.at(-1) as string, keeps, notation };
  const exact = onMachine(signature, scratch);
  let apply: Operation["apply"] | undefined;
  return {
    ...signature,
    // Made at first use, since most callers need few of them.
    get apply() {
      apply ??=
        (notation && fromNotation(signature, notation, scratch, exact)) ??
        withoutWrapping(instruction, exact);
      return apply;
    },
  };
}

function sequenceOf(type: StackType): Sequence[] {
  const element = type.notation?.sequence?.element;
  if (element === undefined) return [];
  const isText = type.notation?.type === "string";
  return [
    {
      stack: type.name,
      element,
      elements: isText ? (value) => [...(value as string)] : (value) => value as unknown[],
      collect: isText ? (elements) => elements.join("") : (elements) => elements,
    },
  ];
}

/** What expressions can say on a machine. The machine itself is never run or changed. */
export function languageOf(machine: Machine<Plugin>): Language {
  const scratch = machine.clone();
  const operations = instructionsOf(machine).filter(isOperation);
  return {
    machine,
    operations: new Map(operations.map((info) => [info.name, operationOf(info, scratch)])),
    sequences: new Map(machine.stacks.flatMap(sequenceOf).map((each) => [each.stack, each])),
  };
}
