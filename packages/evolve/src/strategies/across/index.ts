// Rules across neighbouring columns, as a spreadsheet's SUM, AVERAGE, MIN, MAX and COUNTIF are.
import { type Expression, freeVariables, substitute, variable } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import type { Input, Strategy, Task } from "../../data/task.ts";
import { meetsRow } from "../../data/values.ts";
import { converted } from "../../regression/write/quantities.ts";
import { isSayable, operate } from "../../regression/write/syntax.ts";
import { isOfNumbers, likeliestIn, type Run, stretchesOf } from "./runs.ts";
import { countsOf, type Summary, totalsOf, winnersOf } from "./summaries.ts";

/** A summary that misses more than this share of the rows is not worth a check. */
const MOST_MISSED = 0.25;
const MOST_GIVEN = 8;
/** How many runs are summarised for another strategy. */
const MOST_SUMMARISED = 3;

function summariesOf(run: Run, { goal }: Task): Summary[] {
  if (!isNumeric(goal.stack)) return isOfNumbers(run) ? winnersOf(run, goal) : [];
  const totals = isOfNumbers(run) ? totalsOf(run) : [];
  const rounded = (goal.values.every(Number.isInteger) ? totals : [])
    .filter(({ values }) => !values.every(Number.isInteger))
    .map(({ values, write }) => ({
      values: values.map((value) => Math.round(value as number)),
      write: () => operate("FLOAT", "ROUND", write()),
    }));
  return [...totals, ...rounded, ...countsOf(run, goal)];
}

/** The wanted column is itself a summary of some run. */
export const across: Strategy = {
  name: "across",
  applies: (task) => stretchesOf(task).length > 0,
  *solve(task) {
    const { goal, meter } = task;
    const found: { summary: Summary; missed: number }[] = [];
    for (const run of stretchesOf(task).flatMap(likeliestIn)) {
      const summaries = summariesOf(run, task);
      for (const summary of summaries) {
        const { length: missed } = summary.values.filter(
          (value, row) => !meetsRow(goal, row, value),
        );
        if (missed <= MOST_MISSED * goal.values.length) found.push({ summary, missed });
      }
      const passes = Math.max(1, summaries.length);
      if (meter.spend(20 + passes * goal.values.length * (2 + run.length / 2))) yield;
      if (meter.isSpent) break;
    }
    return found
      .sort((a, b) => a.missed - b.missed)
      .slice(0, MOST_GIVEN)
      .map(({ summary }) => converted(summary.write(), goal.stack))
      .filter((rule) => isSayable(rule, task.language));
  },
};

/** The wanted column follows from a run's totals by another strategy, as a grade does from a mean. */
export function throughTotals(next: Strategy): Strategy {
  return {
    name: `across-${next.name}`,
    applies: (task) => stretchesOf(task).some(isOfNumbers) && next.applies(task),
    *solve(task, solvePart) {
      const rules: Expression[] = [];
      const runs = stretchesOf(task)
        .filter(isOfNumbers)
        .flatMap((each) => likeliestIn(each).slice(0, MOST_SUMMARISED));
      for (const run of runs) {
        const whole = run.map((input) => ({
          ...input,
          values: [...input.values, ...(input.open ?? [])],
        }));
        const meanings = new Map<string, Expression>();
        const totals = totalsOf(whole).map(({ values, write }, at): Input => {
          const [name, expression, { length }] = [`total${at}`, write(), task.goal.values];
          meanings.set(name, expression);
          return {
            expression: variable(expression.stack, name),
            values: values.slice(0, length),
            open: values.slice(length),
          };
        });
        const inputs = [...totals, ...task.inputs.filter((input) => !run.includes(input))];
        const found = yield* next.solve(
          { ...task, inputs, meter: task.meter.part(0.5) },
          solvePart,
        );
        const readsTotals = (rule: Expression): boolean =>
          [...freeVariables(rule)].some((name) => meanings.has(name));
        rules.push(
          ...found
            .filter(readsTotals)
            .slice(0, MOST_GIVEN)
            .map((rule) => substitute(rule, meanings)),
        );
      }
      return rules.filter((rule) => isSayable(rule, task.language));
    },
  };
}
