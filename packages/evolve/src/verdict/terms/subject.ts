import { type Expression, evaluator, type Language } from "@pushvm/expression";

export type Row = readonly unknown[];

/** A rule that is to be judged, and the examples that it was found on. */
export interface Subject {
  readonly language: Language;
  /** Each input's variable, and its heading. */
  readonly inputs: readonly {
    readonly binding: string;
    readonly stack: string;
    readonly name: string;
  }[];
  /** The inputs of the examples. */
  readonly rows: readonly Row[];
  readonly chosen: Expression;
  /** The formula, if there is one. */
  show(expression: Expression): string | undefined;
}

export function answersOf(
  rule: Expression,
  rows: readonly Row[],
  { language, inputs }: Pick<Subject, "language" | "inputs">,
): unknown[] {
  const names = inputs.map(({ binding }) => binding);
  const evaluate = evaluator(rule, language, names);
  return rows.map((row) => evaluate(row));
}
