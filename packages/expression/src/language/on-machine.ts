import type { Code, Machine, Plugin } from "@pushvm/core";
import type { Operation } from "./language.ts";

/** Applies an instruction by running it, on a machine that is used for nothing else. */
export function onMachine(
  { instruction, takes, gives }: Omit<Operation, "apply">,
  machine: Machine<Plugin>,
): Operation["apply"] {
  let code: Code | undefined;
  return (...args) => {
    code ??= machine.parse(instruction);
    machine.reset();
    for (const [index, stack] of takes.entries()) machine.push(stack, args[index]);
    machine.load(code);
    return machine.step().status === "done" && !machine.declined ? machine.peek(gives) : undefined;
  };
}
