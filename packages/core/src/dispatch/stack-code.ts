/**
 * JavaScript for using one stack. Like all generated code, it is made of numbers and the fixed text in
 * this folder: nothing from a program or a plugin gets into it. `| 0` spares V8 an overflow check.
 */
import { MAX_FRAMES } from "./tape.ts";

export interface StackCode {
  /** Whether the stack has `count` items. */
  holds(count: number): string;
  /** Declares a variable for an argument. A stack's arguments are read from the top down. */
  read(variable: string, depth: number): string;
  /** Undoes the reads, given from the bottom up. */
  unread(variables: readonly string[]): string;
  /** Pops arguments and pushes values. `moved` says that the values are those arguments' variables. */
  replace(pops: number, values: readonly string[], moved: boolean): string;
}

export function lines(parts: readonly string[]): string {
  return parts.filter(Boolean).join("\n");
}

// For stack 3, `s3` is the stack, `a3` its slots and `n3` its size.

export function reloadSizes(stacks: readonly number[]): string {
  return lines(stacks.map((s) => `n${s} = s${s}.size;`));
}

export function storeSizes(stacks: readonly number[]): string {
  return lines(stacks.map((s) => `s${s}.size = n${s};`));
}

/** A stack in those variables. */
export function slotsCode(stack: number, isInteger: boolean): StackCode {
  const slot = (offset: number): string => `a${stack}[n${stack} + ${offset} | 0]`;
  return {
    holds: (count) => `n${stack} >= ${count}`,
    read: (variable, depth) => `const ${variable} = ${slot(-1 - depth)};`,
    unread: () => "",
    replace: (pops, values) =>
      lines([
        ...values.map(
          (value, index) => `${slot(index - pops)} = ${value}${isInteger ? " | 0" : ""};`,
        ),
        values.length === pops ? "" : `n${stack} = n${stack} + ${values.length - pops} | 0;`,
      ]),
  };
}

// EXEC on the tape: the top frame is `pc` to `end`, the others are `frames[0..top]`, and its size is
// `extra + fuel`, so that the pop of every step costs nothing more than the step's count.

export const EXEC_SIZE = "(extra + fuel | 0)";
export const EXEC_IS_FULL: string = `${EXEC_SIZE} > maxDepth || top > ${2 * MAX_FRAMES}`;

export const NEXT_FRAME = `if (top === 0) tape.pull(exec); else top = top - 2 | 0;
  pc = frames[top]; end = frames[top + 1 | 0];`;

const SAVE_FRAME = "frames[top] = pc; frames[top + 1 | 0] = end; top = top + 2 | 0;";

export const FLUSH: string = `if (pc !== end) { ${SAVE_FRAME} end = pc; }
  if (top !== 0) { tape.flush(exec, top, ${EXEC_SIZE}); top = 0; }`;

/** An item that ends where the top frame starts just extends it. */
function pushPosition(position: string): string {
  return `if (ends[${position}] !== pc) { if (pc !== end) { ${SAVE_FRAME} } end = ends[${position}]; }
    pc = ${position}; extra = extra + 1 | 0;`;
}

export function pushNode(node: string): string {
  return `{ let at = ${node}.position; if (nodes[at] !== ${node}) at = tape.add(${node});
    ${pushPosition("at")} }`;
}

export const tapeCode: StackCode = {
  holds: (count) => `${EXEC_SIZE} >= ${count}`,
  read: (variable) => `if (pc === end) { ${NEXT_FRAME} }
    const ${variable}At = pc, ${variable} = nodes[pc]; pc = ends[pc]; extra = extra - 1 | 0;`,
  unread: (variables) => lines(variables.map((variable) => pushPosition(`${variable}At`))),
  replace: (_pops, values, moved) =>
    lines(values.map((value) => (moved ? pushPosition(`${value}At`) : pushNode(value)))),
};
