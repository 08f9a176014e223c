import type { Node } from "../code/node.ts";
import { LIST, LOOP } from "../code/opcodes.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { codeStack, execStack } from "../stacks/code.ts";
import type { Loop } from "./loops.ts";
import { BINDING_BYTES, LIST_ITEM_BYTES, NODE_BYTES, SLOT_BYTES } from "./sizes.ts";
import type { State } from "./state.ts";

/** Walks everything that the run can reach, counting shared objects once and source code never. */
export function measureMemory(state: State): number {
  const seen = new Set<unknown>();
  const pending: Node[] = [];
  let bytes = state.bindings.size * BINDING_BYTES;

  const isNew = (object: unknown): boolean => seen.size < seen.add(object).size;
  const addCode = (node: Node): void => {
    if (node.built && isNew(node)) pending.push(node);
  };
  const addItem = (type: StackType, item: unknown): void => {
    if (type.sizeOf && (typeof item !== "object" || isNew(item))) bytes += type.sizeOf(item);
  };

  for (const { type, items, size } of state.stacks) {
    bytes += size * SLOT_BYTES;
    if (type === codeStack || type === execStack) {
      for (let index = 0; index < size; index++) addCode(items[index] as Node);
    } else if (type.sizeOf) {
      for (let index = 0; index < size; index++) addItem(type, items[index]);
    }
  }
  for (const { definition } of state.bindings.all()) addCode(definition as Node);
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    bytes += NODE_BYTES + node.items.length * LIST_ITEM_BYTES;
    if (node.op === LIST) node.items.forEach(addCode);
    else if (node.op === LOOP) (node.value as Loop).visit(addCode, addItem);
    else addItem(state.dialect.literalType(node), node.value);
  }
  return bytes;
}
