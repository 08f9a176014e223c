import { createMachine } from "@pushvm/core";
import { date } from "@pushvm/date";
import { evaluator, languageOf, variable } from "@pushvm/expression";
import { text } from "@pushvm/text";
import { Meter } from "../../src/data/meter.ts";
import { solverFor } from "../../src/strategies/part.ts";
import { values } from "../../src/strategies/values/index.ts";

export const PLUGINS = [text, date];
const usual = languageOf(createMachine({ plugins: PLUGINS }));

function stackOf(column) {
  if (typeof column[0] === "string") return "STRING";
  return column.every((cell) => cell === (cell | 0)) ? "INTEGER" : "FLOAT";
}

/** Each row is its inputs and then its answer. */
export function taskOf(typed, open = [], language = usual) {
  const column = (rows, at) => rows.map((row) => row.at(at));
  const inputs = typed[0].slice(0, -1).map((_, at) => ({
    expression: variable(stackOf(column([...typed, ...open], at)), `IN${at}`),
    values: column(typed, at),
    open: column(open, at),
  }));
  const goal = { stack: stackOf(column(typed, -1)), values: column(typed, -1) };
  return { language, inputs, goal, constants: [], meter: new Meter(10e6) };
}

export function rulesOf(task) {
  if (!values.applies(task)) return [];
  const work = values.solve(task, solverFor(values));
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

/** For each rule that the strategy gives, the best first, its answers on the open rows. */
export function answersOf(typed, open, language = usual) {
  const task = taskOf(typed, open, language);
  const names = task.inputs.map(({ expression }) => expression.name);
  return rulesOf(task).map((rule) => open.map((row) => evaluator(rule, language, names)(row)));
}

/** Rows as `input | input | answer`. A cell that starts with `#` is a number. */
export const rows = (...lines) =>
  lines.map((line) =>
    line.split(" | ").map((cell) => (cell[0] === "#" ? Number(cell.slice(1)) : cell)),
  );
