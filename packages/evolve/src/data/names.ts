import type { Machine, Plugin } from "@pushvm/core";
import type { Context } from "@pushvm/expression";
import type { Field } from "./dataset.ts";

/** An input column, with the Push name that programs know it by. */
export interface BoundField extends Field {
  readonly binding: string;
  /** Where it is no cell of its row, what the sheet computes it from. */
  readonly context?: Context;
}

/** Gives each column a name of its own: "first name" becomes FIRST_NAME, and "1" IN_1. */
export function bindFields(
  fields: readonly Omit<BoundField, "binding">[],
  machine: Machine<Plugin>,
): BoundField[] {
  const taken = new Set(["TRUE", "FALSE", ...machine.instructions.map(({ name }) => name)]);
  return fields.map(({ name, stack, context }, index) => {
    const word = (name.toUpperCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [index + 1]).join("_");
    const stem = /^\p{L}/u.test(word) ? word : `IN_${word}`;
    let binding = stem;
    for (let copy = 2; taken.has(binding); copy++) binding = `${stem}_${copy}`;
    taken.add(binding);
    return { name, stack, binding, ...(context && { context }) };
  });
}
