import { children, type Expression, evaluator, type Language } from "@pushvm/expression";
import type { Task } from "../../data/task.ts";

export function call(stack: string, instruction: string, ...args: Expression[]): Expression {
  return { kind: "call", stack, instruction, args };
}

/** An instruction that is named after the stack of its result. */
export function operate(stack: string, name: string, ...args: Expression[]): Expression {
  return call(stack, `${stack}.${name}`, ...args);
}

export function isSayable(expression: Expression, language: Language): boolean {
  if (expression.kind === "call" && !language.operations.has(expression.instruction)) return false;
  return children(expression).every((part) => isSayable(part, language));
}

/** Inputs, constants and operators as a reader sees them, so without conversions between numbers. */
export function nodesOf(expression: Expression): number {
  const isSilent =
    expression.kind === "call" && /\.FROM(INTEGER|FLOAT)$/.test(expression.instruction);
  return children(expression).reduce((total, part) => total + nodesOf(part), isSilent ? 0 : 1);
}

/** An expression's value on a task's rows. */
export function valuesOf(
  expression: Expression,
  { inputs, language, goal, meter }: Task,
  rows: readonly number[] = [...goal.values.keys()],
): unknown[] {
  const names = inputs.map((input) =>
    input.expression.kind === "variable" ? input.expression.name : "",
  );
  const evaluate = evaluator(expression, language, names);
  meter.charge(rows.length * (10 + 2 * nodesOf(expression)));
  return rows.map((row) => evaluate(inputs.map(({ values }) => values[row])));
}
