import type { Constant } from "@pushvm/core";
import type { Expression, Language } from "@pushvm/expression";
import type { Kind } from "./kinds.ts";
import type { Meter, Work } from "./meter.ts";

/** An expression with its value on each of a task's rows, or `undefined` where it has none. */
export interface Term {
  readonly expression: Expression;
  readonly values: readonly unknown[];
}

/** What is known of a table's own column. One that a strategy makes up need have none of it. */
interface Described {
  readonly heading?: string;
  readonly kind?: Kind;
}

export interface Input extends Term, Described {
  /** Its values on a sample of the rows whose answers are not known: the same rows for every input. */
  readonly open?: readonly unknown[];
  /** What a rule pays for reading it, in bits, beyond the price of any input. */
  readonly surcharge?: number;
}

/** The wanted column. */
export interface Goal extends Described {
  readonly stack: string;
  readonly values: readonly unknown[];
  /** How far a number may be from the wanted one, on each row. Without it, values must be equal. */
  readonly slack?: readonly number[];
}

/** One column to explain. A strategy may pose a smaller task, such as the body of a map. */
export interface Task {
  /** Only the operations that the search may use. */
  readonly language: Language;
  readonly inputs: readonly Input[];
  /** What the columns' stacks propose for this data. */
  readonly constants: readonly Constant[];
  readonly goal: Goal;
  readonly meter: Meter;
}

/** Gives expressions that meet a task's goal on every row, the cheapest first. */
export type Solver = (task: Task) => Work<Expression[]>;

/** One way to work back from the wanted column. */
export interface Strategy {
  /** In jobs, checkpoints, results and benchmarks. */
  readonly name: string;
  /** A quick look, which spends no work. Where it says no, the strategy gets no job. */
  applies(task: Task): boolean;
  /**
   * Gives a few expressions that meet the goal on every row, rivals of about the same price included, or
   * else its best partial ones. Every loop pays into the task's meter and yields when that says so, and
   * it returns soon after the meter is spent. `solvePart` takes the smaller tasks that it poses.
   */
  solve(task: Task, solvePart: Solver): Work<readonly Expression[]>;
}
