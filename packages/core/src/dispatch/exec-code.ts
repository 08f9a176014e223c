// JavaScript for using EXEC while its top is on the tape. `variables.ts` explains the names.
//
// The branches here hold only plain moves. V8 drops all optimised code the first time that a rare branch
// with any operation in it runs, and these are repeated in many cases.
import type { StackCode } from "./stack-code.ts";
import { MAX_FRAMES, NO_FRAMES } from "./tape.ts";
import { EXEC_SIZE, lines } from "./variables.ts";

export const EXEC_IS_FULL: string = `${EXEC_SIZE} > maxDepth || top > ${2 * MAX_FRAMES}`;

const SAVE_FRAME = "frames[top] = pc; frames[top + 1 | 0] = end; var above = top + 2 | 0;";

/** Moves the frames to the real stack. */
export const FLUSH: string = `{ ${SAVE_FRAME}
  if (pc !== end || top !== ${NO_FRAMES}) tape.flush(exec, above, ${EXEC_SIZE});
  top = ${NO_FRAMES}; end = pc; }`;

/** An item that ends where the top frame starts just extends it. */
function pushPosition(position: string): string {
  return `{ ${SAVE_FRAME} var after = ends[${position}], isEmpty = pc === end;
    if (after !== pc) { end = after; if (!isEmpty) top = above; }
    pc = ${position}; extra = extra + 1 | 0; }`;
}

export function pushNode(node: string): string {
  return `var located = tape.locate(${node}) | 0; ${pushPosition("located")}`;
}

/** Whether the frames alone hold `count` items, as `tapeCode` needs. */
export function framesHold(count: number): string {
  return `(extra + fuel - exec.size | 0) >= ${count}`;
}

export const tapeCode: StackCode = {
  holds: () => "",
  read: (variable) => `{ var below = top - 2 | 0, start = frames[below], stop = frames[top - 1 | 0];
      if (pc === end) { top = below; pc = start; end = stop; } }
    var ${variable}At = pc, ${variable} = nodes[pc]; pc = ends[pc]; extra = extra - 1 | 0;`,
  unread: (variables) => lines(variables.map((variable) => pushPosition(`${variable}At`))),
  replace: (_pops, values, moved) =>
    lines(values.map((value) => (moved ? pushPosition(`${value}At`) : pushNode(value)))),
};
