import type { Constant } from "@pushvm/core";
import type { Expression, Language } from "@pushvm/expression";
import type { Meter, Work } from "./meter.ts";

/** An expression with its value on each of a task's rows, or `undefined` where it has none. */
export interface Term {
  readonly expression: Expression;
  readonly values: readonly unknown[];
}

/** The wanted column. */
export interface Goal {
  readonly stack: string;
  readonly values: readonly unknown[];
  /** How far a number may be from the wanted one, on each row. Without it, values must be equal. */
  readonly slack?: readonly number[];
}

/** One column to explain. A join may pose a smaller task, such as the body of a map. */
export interface Task {
  /** Only the operations that the search may use. */
  readonly language: Language;
  readonly inputs: readonly Term[];
  /** What the columns' stacks propose for this data. */
  readonly constants: readonly Constant[];
  readonly goal: Goal;
  readonly meter: Meter;
}

/**
 * One way to work back from the wanted column. It gives a few expressions that meet the goal on every
 * row, rivals of about the same simplicity included, or else its best partial ones. It returns at once
 * from a task that is not of its kind, and soon after the meter is spent.
 */
export type Join = (task: Task) => Work<readonly Expression[]>;
