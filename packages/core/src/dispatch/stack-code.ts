// JavaScript for using one stack. `variables.ts` explains the names.
import type { Dialect } from "../dialect/dialect.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { lines, sizeOf, slotsOf } from "./variables.ts";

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

/** A stack in its slots. Its items' type is spelt out where that saves V8 a general conversion. */
export function slotsCode(stack: number, dialect: Dialect): StackCode {
  const { name } = dialect.types[stack] as StackType;
  const size = sizeOf(stack);
  const slot = (offset: number): string => `${slotsOf(stack)}[${size} + ${offset} | 0]`;
  return {
    holds: (count) => `${size} >= ${count}`,
    read: (variable, depth) =>
      `var ${variable} = ${slot(-1 - depth)}${name === "BOOLEAN" ? " === true" : ""};`,
    unread: () => "",
    replace: (pops, values) =>
      lines([
        ...values.map(
          (value, index) => `${slot(index - pops)} = ${value}${name === "INTEGER" ? " | 0" : ""};`,
        ),
        values.length === pops ? "" : `${size} = ${size} + ${values.length - pops} | 0;`,
      ]),
  };
}
