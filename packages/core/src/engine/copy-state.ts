import type { Node } from "../code/node.ts";
import { State } from "./state.ts";

export function copyState(original: State): State {
  const copy = new State(original.dialect, original.settings);
  for (const stack of original.stacks) {
    const { type } = stack;
    const target = copy.stack(type);
    // Duplicates stay duplicates, or a copy could be far larger than its original.
    const frozen = new Map<unknown, unknown>();
    for (let depth = stack.size - 1; depth >= 0; depth--) {
      const item = stack.at(depth);
      if (type.freeze && !frozen.has(item)) frozen.set(item, type.freeze(item));
      target.push(type.freeze ? frozen.get(item) : item);
    }
  }
  for (const { name, definition } of original.bindings.all()) {
    copy.bindings.set(name, definition as Node);
  }
  copy.random.copyFrom(original.random);
  copy.steps = original.steps;
  copy.quoting = original.quoting;
  copy.headroom = original.headroom;
  return copy;
}
