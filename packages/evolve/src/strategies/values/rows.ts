import { type Expression, evaluator, size } from "@pushvm/expression";
import type { Input, Task } from "../../data/task.ts";
import { meetsRow, upTo } from "../../data/values.ts";
import { WORK } from "./tuning.ts";

/** The same task on some of its rows. */
export function onRows(task: Task, rows: readonly number[]): Task {
  const pick = <Item>(items: readonly Item[]): Item[] => rows.map((row) => items[row] as Item);
  const { values, slack } = task.goal;
  return {
    ...task,
    inputs: task.inputs.map((input) => ({ ...input, values: pick(input.values) })),
    goal: { ...task.goal, values: pick(values), slack: slack && pick(slack) },
  };
}

/** An expression's values on a task's typed rows, or on its open ones. */
export function columnOf(
  expression: Expression,
  { language, inputs, goal, meter }: Task,
  side: "values" | "open" = "values",
): unknown[] {
  const names = inputs.map((input) => ("name" in input.expression ? input.expression.name : ""));
  const evaluate = evaluator(expression, language, names);
  const rows = side === "values" ? goal.values.length : (inputs[0]?.open?.length ?? 0);
  meter.charge((rows * size(expression) * WORK.apply) / 2);
  return upTo(rows).map((row) => evaluate(inputs.map((input) => input[side]?.[row])));
}

export function inputOf(expression: Expression, task: Task): Input {
  return {
    expression,
    values: columnOf(expression, task),
    open: columnOf(expression, task, "open"),
  };
}

export function missesOf(expression: Expression, task: Task): number[] {
  return columnOf(expression, task).flatMap((value, row) =>
    meetsRow(task.goal, row, value) ? [] : [row],
  );
}
