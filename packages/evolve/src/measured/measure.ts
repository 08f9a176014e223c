import type { Expression } from "@pushvm/expression";
import type { Work } from "../build/meter.ts";
import type { Task } from "../build/task.ts";

/** The best formula at each size, for a column that no rule gives exactly. */
export interface Measurement {
  readonly front: readonly {
    readonly expression: Expression;
    readonly nodes: number;
    readonly error: number;
    readonly bits: number;
  }[];
  readonly chosen: number;
  readonly isNoise: boolean;
  readonly outliers: readonly number[];
  readonly notes: readonly string[];
}

export function* measure(_task: Task): Work<Measurement | undefined> {
  yield;
  return undefined;
}
