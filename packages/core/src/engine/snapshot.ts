import { Node } from "../code/node.ts";
import { MAX_TEXT_LENGTH, printCode } from "../code/print.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { codeStack, execStack } from "../stacks/code.ts";
import type { State } from "./state.ts";

/** Duplicates share one value, so a snapshot is about as large as the machine's own memory. */
export function snapshotOf(state: State): Record<string, unknown[]> {
  const texts = new Map<Node, string>();
  const values = new Map<unknown, unknown>();
  const convert = (type: StackType, item: unknown): unknown => {
    if (typeof item !== "object") return type.toValue(item);
    if (!values.has(item)) {
      const isText = item instanceof Node && (type === codeStack || type === execStack);
      values.set(item, isText ? printCode(item, MAX_TEXT_LENGTH, texts) : type.toValue(item));
    }
    return values.get(item);
  };
  return Object.fromEntries(
    state.stacks
      .filter(({ size }) => size > 0)
      .map((stack) => [
        stack.type.name,
        Array.from({ length: stack.size }, (_, depth) => convert(stack.type, stack.at(depth))),
      ]),
  );
}
