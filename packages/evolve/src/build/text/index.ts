// The join for text: chains of extractions from the inputs, put end to end with constants.
import { type Expression, evaluator } from "@pushvm/expression";
import type { Work } from "../meter.ts";
import type { Join, Task } from "../task.ts";
import { search } from "./search.ts";
import { type Vocabulary, vocabulariesOf } from "./vocabulary.ts";

const FIRST_ROWS = 6;

function onRows(task: Task, rows: readonly number[]): Task {
  const pick = <Item>(all: readonly Item[]): Item[] => rows.map((row) => all[row] as Item);
  const { goal, inputs } = task;
  return {
    ...task,
    inputs: inputs.map((input) => ({ ...input, values: pick(input.values) })),
    goal: { ...goal, values: pick(goal.values), slack: goal.slack && pick(goal.slack) },
  };
}

function firstMiss(expression: Expression, { language, inputs, goal, meter }: Task): number {
  const names = inputs.map(({ expression }) =>
    expression.kind === "variable" ? expression.name : "",
  );
  const evaluate = evaluator(expression, language, names);
  return goal.values.findIndex((wanted, row) => {
    meter.spend(200);
    return (
      JSON.stringify(evaluate(inputs.map(({ values }) => values[row]))) !== JSON.stringify(wanted)
    );
  });
}

function* solve(task: Task, vocabulary: Vocabulary): Work<Expression[]> {
  const rows = [...task.goal.values.keys()].slice(0, FIRST_ROWS);
  for (;;) {
    const rules = (yield* search(onRows(task, rows), vocabulary)).map(
      ({ expression }) => expression,
    );
    const misses = rules.map((rule) => firstMiss(rule, task));
    const fitting = rules.filter((_, index) => misses[index] === -1);
    if (fitting.length > 0 || rules.length === 0 || task.meter.isSpent) return fitting;
    rows.push(misses[0] as number);
  }
}

export const joinText: Join = function* (task) {
  for (const vocabulary of vocabulariesOf(task.language)) {
    const rules = yield* solve(task, vocabulary);
    if (rules.length > 0) return rules;
  }
  return [];
};
