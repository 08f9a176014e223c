import type { Expression, Language } from "@pushvm/expression";

export type Row = readonly unknown[];

/** A solution for one output, and all that speaks for or against it. */
export interface Evidence {
  readonly language: Language;
  /** Each input's variable, and its heading. */
  readonly inputs: readonly {
    readonly binding: string;
    readonly stack: string;
    readonly name: string;
  }[];
  /** The inputs of the training rows. */
  readonly rows: readonly Row[];
  /** The length of the description of the answers themselves. */
  readonly dataBits: number;
  readonly chosen: Expression;
  /** Other expressions that pass every row. */
  readonly rivals: readonly Expression[];
  /** Inputs that are waiting for an answer. */
  readonly unlabelled: readonly Row[];
  /** The formula, if there is one. */
  show(expression: Expression): string | undefined;
}
