import { type Expression, evaluator, size } from "@pushvm/expression";
import type { Task } from "../../data/task.ts";

const WORK_A_NODE = 15;

export function onRows(task: Task, rows: readonly number[]): Task {
  const pick = <Item>(all: readonly Item[]): Item[] => rows.map((row) => all[row] as Item);
  const { goal, inputs } = task;
  return {
    ...task,
    inputs: inputs.map((input) => ({ ...input, values: pick(input.values) })),
    goal: { ...goal, values: pick(goal.values), slack: goal.slack && pick(goal.slack) },
  };
}

/** An expression's value on each row of a task whose inputs are variables. */
export function valuesOn(
  expression: Expression,
  { language, inputs, goal, meter }: Task,
): unknown[] {
  const names = inputs.map((input) => ("name" in input.expression ? input.expression.name : ""));
  const evaluate = evaluator(expression, language, names);
  meter.spend(WORK_A_NODE * size(expression) * goal.values.length);
  return goal.values.map((_, row) => evaluate(inputs.map(({ values }) => values[row])));
}
