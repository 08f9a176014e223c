import type { Node } from "../code/node.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { Operation, Run } from "../dialect/operation.ts";
import { admit, needsAdmitting } from "../engine/admit.ts";
import { guarded } from "../engine/guests.ts";
import { SequenceLoop } from "../engine/loops.ts";
import type { ItemStack } from "../engine/stack.ts";
import type { State } from "../engine/state.ts";
import type { Cursor } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";

/** The function that dispatch calls for an operation. A rearrangement has none. */
export function functionOf(operation: Operation, dialect: Dialect): Run | undefined {
  const { cursor, run } = operation.declaration;
  if (cursor) return loopStarter(operation, cursor, dialect) as Run;
  return operation.isGuest ? guarded(operation, dialect) : (run as Run | undefined);
}

function loopStarter(
  { name, declaration }: Operation,
  declared: Cursor,
  dialect: Dialect,
): unknown {
  const { takes, reaches = [] } = declaration;
  const stack = dialect.stackIndex(takes[0]?.name ?? "");
  const admits = [takes[0], reaches[0]].some((type) => type && needsAdmitting(type));
  return (sequence: unknown, body: Node, elements: ItemStack, _: ItemStack, state: State) => {
    const sequences = state.stacks[stack] as ItemStack;
    const cursor = admits ? admitting(declared, sequences.type, elements.type, state) : declared;
    const kind = { name, cursor, sequences, elements };
    new SequenceLoop(state, body, kind, state.frozen(sequences.type, sequence)).run();
    return true;
  };
}

function admitting(cursor: Cursor, over: StackType, element: StackType, state: State): Cursor {
  return {
    end: (sequence) => cursor.end(sequence),
    at: (sequence, position) => admit(element, cursor.at(sequence, position), state),
    next: (sequence, position) => cursor.next?.(sequence, position) ?? position + 1,
    rest: (sequence, position) => admit(over, cursor.rest(sequence, position), state),
  };
}
