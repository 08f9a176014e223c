// Where a pass starts: with the body on top of EXEC, above what will start the next one.
import type { Node } from "../code/node.ts";
import { LOOP } from "../code/opcodes.ts";
import type { Operation } from "../dialect/operation.ts";
import { holdsCode } from "../engine/admit.ts";
import { type Loop, RangeLoop, SequenceLoop } from "../engine/loops.ts";
import type { State } from "../engine/state.ts";
import { THE_BODY, THE_LOOP } from "./path.ts";

/** What `Loop.advance` does, as statements on `loop`. */
export interface Advance {
  readonly steps: number;
  readonly constants: object;
  /** Move its counters to variables, and back. */
  readonly load: string;
  readonly store: string;
  /** Whether the next pass is the last, which is left to the interpreter. */
  readonly isLast?: string;
  /** Whether there is none. */
  readonly isOver?: string;
  /** The stack that gets an item, and the item. */
  readonly gives?: readonly [stack: number, item: string];
  readonly next?: string;
  /** The stack on which the list of the next pass would have a literal or its body. */
  readonly passes?: number;
}

export interface Head {
  /** The instruction that starts each pass. */
  readonly starter: string;
  /** The top of EXEC, from the bottom up. */
  readonly exec: readonly Node[];
  readonly advance?: Advance;
}

/** The loop below the body on top of EXEC, unless that is `EXEC.WHILE`'s. */
export function loopBelow({ exec: { items, size } }: State): Loop | undefined {
  const below = size < 2 ? undefined : items[size - 2];
  const loop = below?.op === LOOP ? (below.value as Loop) : undefined;
  return loop?.body === items[size - 1] ? loop : undefined;
}

/** The instruction of the loop whose pass is about to start, if any. */
export function starterOf(state: State): string | undefined {
  const loop = loopBelow(state);
  if (loop) return loop.starter;
  const { items, size } = state.exec;
  const isWhile =
    size >= 3 &&
    items[size - 3] === items[size - 1] &&
    items[size - 2] === state.instruction("EXEC.WHILE");
  return isWhile ? "EXEC.WHILE" : undefined;
}

/** Nothing for a loop that cannot be compiled. */
export function headOf(state: State, starter: string): Head | undefined {
  const loop = loopBelow(state);
  if (!loop) return { starter, exec: [THE_BODY, state.instruction(starter), THE_BODY] };
  const advance = advanceOf(loop, state);
  return advance && { starter, exec: [THE_LOOP, THE_BODY], advance };
}

function advanceOf(loop: Loop, { dialect }: State): Advance | undefined {
  const { steps } = loop;
  if (loop instanceof RangeLoop) {
    return {
      steps,
      constants: {},
      load: "let index = loop.index | 0; const last = loop.last | 0, stride = index < last ? 1 : -1;",
      store: "loop.index = index;",
      isLast: "index === last",
      gives: [dialect.stackIndex("INTEGER"), "index"],
      next: "index = index + stride | 0;",
      passes: dialect.stackIndex("CODE"),
    };
  }
  if (!(loop instanceof SequenceLoop)) return { steps, constants: {}, load: "", store: "" };
  const operation = dialect.operation(loop.starter) as Operation;
  const [over, element] = [loop.kind.sequences.type, loop.kind.elements.type];
  if (!dialect.isPure(operation) || [over, element].some(holdsCode)) return undefined;
  const { cursor } = operation.declaration;
  const item = `${element.name === "BOOLEAN" ? "!!" : ""}cursor.at(sequence, position)`;
  return {
    steps,
    constants: { cursor },
    load: "let { position } = loop; const { sequence } = loop;",
    store: "loop.position = position;",
    isOver: "position >= cursor.end(sequence)",
    gives: [dialect.stackIndex(element.name), item],
    next: `position = ${cursor?.next ? "cursor.next(sequence, position)" : "position + 1"};`,
    passes: dialect.stackIndex(over.name),
  };
}
