/**
 * JavaScript for using one stack. Like all generated code, it is made of numbers and the fixed text in
 * this folder: nothing from a program or a plugin gets into it. `| 0` spares V8 an overflow check,
 * and `var` lets all cases share a few registers, on whose number its compile time depends.
 */
import type { Dialect } from "../dialect/dialect.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { MAX_FRAMES, NO_FRAMES } from "./tape.ts";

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

export const IS_PAUSED = "state.paused === true";

export function lines(parts: readonly string[]): string {
  return parts.filter(Boolean).join("\n");
}

// For stack 3, `s3` is the stack, `a3` its slots and `n3` its size.

export function reloadSizes(stacks: readonly number[]): string {
  return lines(stacks.map((s) => `n${s} = s${s}.size | 0;`));
}

export function storeSizes(stacks: readonly number[]): string {
  return lines(stacks.map((s) => `s${s}.size = n${s};`));
}

/** A stack in those variables. Its items' type is spelt out where that saves V8 a general conversion. */
export function slotsCode(stack: number, dialect: Dialect): StackCode {
  const { name } = dialect.types[stack] as StackType;
  const slot = (offset: number): string => `a${stack}[n${stack} + ${offset} | 0]`;
  return {
    holds: (count) => `n${stack} >= ${count}`,
    read: (variable, depth) =>
      `var ${variable} = ${slot(-1 - depth)}${name === "BOOLEAN" ? " === true" : ""};`,
    unread: () => "",
    replace: (pops, values) =>
      lines([
        ...values.map(
          (value, index) => `${slot(index - pops)} = ${value}${name === "INTEGER" ? " | 0" : ""};`,
        ),
        values.length === pops ? "" : `n${stack} = n${stack} + ${values.length - pops} | 0;`,
      ]),
  };
}

// EXEC on the tape: the top frame is `pc` to `end`, the others are in `frames` up to `top`, and its size is
// `extra + fuel`, so that the pop of every step costs nothing more than the step's count.
//
// The branches here hold only plain moves. V8 drops all optimised code the first time that a rare branch
// with any operation in it runs, and these are repeated in many cases.

export const EXEC_SIZE = "(extra + fuel | 0)";
export const EXEC_IS_FULL: string = `${EXEC_SIZE} > maxDepth || top > ${2 * MAX_FRAMES}`;

const SAVE_FRAME = "frames[top] = pc; frames[top + 1 | 0] = end; var above = top + 2 | 0;";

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
