import { children, type Expression, mapChildren } from "@pushvm/expression";

/** What may take the place of a part. */
export type Edit = (part: Expression) => readonly Expression[];

/** The expression with one edit at a time, at any depth. */
export function* editsOf(expression: Expression, edit: Edit): Generator<Expression> {
  yield* edit(expression);
  for (const [place, child] of children(expression).entries()) {
    for (const changed of editsOf(child, edit)) {
      let index = 0;
      yield mapChildren(expression, (each) => (index++ === place ? changed : each));
    }
  }
}

/** What an operation or a filter works on, in place of its result. */
export const withoutAStep: Edit = (part) => {
  const subject =
    part.kind === "call" ? part.args[0] : part.kind === "filter" ? part.over : undefined;
  return subject?.stack === part.stack ? [subject] : [];
};
