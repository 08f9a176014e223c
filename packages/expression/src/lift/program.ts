import type { Machine, Plugin } from "@pushvm/core";
import type { Terms } from "../tidy/terms.ts";
import type { Expression } from "../tree/expression.ts";

/** A piece of a program. A value may be one that only the inputs decide. */
export type Item =
  | { readonly kind: "list"; readonly items: readonly Item[] }
  | { readonly kind: "instruction" | "name"; readonly name: string }
  | { readonly kind: "value"; readonly value: Expression }
  /** Stands for the list that starts a loop's next pass. */
  | { readonly kind: "again" };

export const list = (...items: Item[]): Item => ({ kind: "list", items });
export const instruction = (name: string): Item => ({ kind: "instruction", name });
export const value = (pushed: Expression): Item => ({ kind: "value", value: pushed });

/** Reads source text as the machine does, and throws its syntax errors. */
export function readProgram(source: string, scratch: Machine<Plugin>, terms: Terms): Item {
  const text = String(scratch.parse(source));
  const open: Item[][] = [[]];
  for (const { kind, start, end, stack } of scratch.tokens(text)) {
    const word = text.slice(start, end);
    const add = (item: Item): unknown => open.at(-1)?.push(item);
    if (kind === "open") open.push([]);
    else if (kind === "close") add({ kind: "list", items: open.pop() as Item[] });
    else if (kind === "instruction" || kind === "name") add({ kind, name: word });
    else if (stack !== undefined) {
      scratch.reset();
      scratch.load(word);
      scratch.step();
      add(value(terms.literal(stack, scratch.peek(stack))));
    }
  }
  return open[0]?.[0] as Item;
}
