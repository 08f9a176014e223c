// A whole number needs no pattern where it is written just as it is: `text(year)`, not `formatNumber(year, "0")`.
import { call, type Expression, mapChildren } from "@pushvm/expression";
import type { Task } from "../../data/task.ts";
import { isSame } from "../../data/values.ts";
import { guessableOperations } from "../../price/usage.ts";
import { formsOf } from "./forms.ts";
import { columnOf } from "./rows.ts";

export function withPlainNumbers(rule: Expression, task: Task): Expression {
  const { language } = task;
  const [subject] = rule.kind === "call" ? rule.args : [];
  const isWriting =
    rule.kind === "call" &&
    formsOf(language).writers.some(({ instruction }) => instruction === rule.instruction);
  if (isWriting && subject?.kind === "call" && subject.instruction === "FLOAT.FROMINTEGER") {
    const isAlike = (plain: Expression): boolean =>
      (["values", "open"] as const).every((side) =>
        isSame(columnOf(plain, task, side), columnOf(rule, task, side)),
      );
    const plain = guessableOperations(language)
      .filter(({ takes, gives }) => takes.join() === "INTEGER" && gives === rule.stack)
      .map((operation) => call(operation, ...subject.args))
      .find(isAlike);
    if (plain) return plain;
  }
  return rule.kind === "call" || rule.kind === "if"
    ? mapChildren(rule, (part) => withPlainNumbers(part, task))
    : rule;
}
