import type { Expression } from "@pushvm/expression";
import type { Row, Subject } from "../terms/subject.ts";

/** A solution for one output, and all that speaks for or against it. */
export interface Evidence extends Subject {
  /** Its price, and that of any other rule. */
  priceOf(rule: Expression): number;
  /** The length of the description of the answers themselves. */
  readonly dataBits: number;
  /** Other expressions that pass every row. */
  readonly rivals: readonly Expression[];
  /** Inputs that are waiting for an answer. */
  readonly unlabelled: readonly Row[];
}
