import type { Machine, Notation, Plugin } from "@pushvm/core";

/** A pure instruction with one result, as a function of plain values. */
export interface Operation {
  readonly instruction: string;
  readonly takes: readonly string[];
  readonly gives: string;
  /** How many of the first arguments the instruction leaves on their stacks. */
  readonly keeps: number;
  readonly notation?: Notation;
  /** Gives `undefined` where there is no value. It never changes its arguments. */
  readonly apply: (...args: unknown[]) => unknown;
}

/** A stack whose values can be mapped, filtered and folded. */
export interface Sequence {
  readonly stack: string;
  readonly element: string;
  elements(value: unknown): readonly unknown[];
  collect(elements: readonly unknown[]): unknown;
}

/** What expressions can say on one machine. */
export interface Language {
  readonly machine: Machine<Plugin>;
  /** By instruction. */
  readonly operations: ReadonlyMap<string, Operation>;
  /** By stack. */
  readonly sequences: ReadonlyMap<string, Sequence>;
}
