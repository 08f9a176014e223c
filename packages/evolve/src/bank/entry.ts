import { call, type Expression, literal, type Operation } from "@pushvm/expression";
import type { Input, Term } from "../data/task.ts";

/** A term with its place in the order of enumeration. */
export interface Entry extends Input {
  /** Whole steps of about two bits of description. */
  readonly cost: number;
}

/** The cost of an input, and of an instruction of the usual kind. */
export const UNIT: number = 2;

export function costOfBits(bits: number): number {
  return Math.max(UNIT, Math.round(bits / 2));
}

export function constantEntry(stack: string, value: unknown, rows: number, cost: number): Entry {
  return { expression: literal(stack, value), values: new Array(rows).fill(value), cost };
}

/** An operation on whole columns. */
export function applied(operation: Operation, ...args: Entry[]): Entry {
  const values = (args[0] as Entry).values.map((_, row) => {
    const inputs = args.map((arg) => arg.values[row]);
    return inputs.includes(undefined) ? undefined : operation.apply(...inputs);
  });
  return {
    expression: call(operation, ...args.map((arg): Expression => arg.expression)),
    values,
    cost: args.reduce((total, arg) => total + arg.cost, UNIT),
  };
}

export function isTotal({ values }: Term): boolean {
  return !values.includes(undefined);
}
