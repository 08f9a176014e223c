// Quick looks at a task, which keep the strategy from slowing the tables that hold no values for it.
import { isNumeric } from "../../data/dataset.ts";
import { Meter } from "../../data/meter.ts";
import type { Input, Task } from "../../data/task.ts";
import { upTo } from "../../data/values.ts";
import { formsOf, subjectOf } from "./forms.ts";
import { readInputs } from "./read.ts";
import { onRows } from "./rows.ts";
import { BITS, MOST } from "./tuning.ts";
import { cellsOf, stackOf, type Value } from "./value.ts";

const GLANCED_ROWS = 3;
const WORD = /(?:(?<![\p{L}\d])-)?\d+(?:[.,]\d+)*|\p{L}+/gu;

const wordsOf = (text: unknown): string[] => String(text).toLowerCase().match(WORD) ?? [];

/** It is of a plugin's own type, and there is little doubt of that. */
export function isSure(reading: Value): boolean {
  return !isNumeric(stackOf(reading)) && (reading.proposal?.bits ?? 0) < BITS.doubtful;
}

/** Whether the words and numerals of the answers, but for constant ones, are all in their rows' text. */
function wordsPass(
  { inputs, goal }: Task,
  mayBeConstant: RegExp,
  isIn: (word: string, given: readonly string[]) => boolean,
): boolean {
  if (isNumeric(goal.stack)) return false;
  const answers = goal.values.slice(0, MOST.rows).map(wordsOf);
  const isConstant = (word: string): boolean =>
    answers.length > 1 &&
    mayBeConstant.test(word) &&
    answers.every((words) => words.includes(word));
  return answers.every((words, row) => {
    const given = inputs.flatMap(({ values }) =>
      typeof values[row] === "string" ? wordsOf(values[row]) : [],
    );
    return (
      words.every((word) => isIn(word, given) || isConstant(word)) &&
      words.some((word) => isIn(word, given))
    );
  });
}

/** Nothing in such answers has been computed. At most a value has been written anew. */
export function copiesWords(task: Task): boolean {
  // `:00` on every row may be a rounded time.
  return wordsPass(task, /\p{L}/u, (word, given) => given.includes(word));
}

/** Such answers may have been cut from the inputs, so a formula for them is unlikely. */
export function cutsWords(task: Task): boolean {
  return wordsPass(task, /./, (word, given) => given.join("").includes(word));
}

export function hasLabels({ goal }: Task): boolean {
  return new Set(goal.values).size < goal.values.length;
}

/** Whether the answers rise with some number column, as they do if they round it. */
function followsAnInput({ inputs, goal }: Task): boolean {
  const answers = goal.values as readonly number[];
  const rows = upTo(Math.min(2 * MOST.rows, answers.length));
  return inputs.some((input) => {
    const cells = input.values as readonly number[];
    const order = rows.toSorted((a, b) => (cells[a] as number) - (cells[b] as number));
    const sorted = order.map((row) => answers[row] as number);
    return (
      isNumeric(stackOf(input)) &&
      sorted.every((answer, at) => answer >= (sorted[at - 1] ?? answer))
    );
  });
}

/** The inputs that may hold values. Beside columns of numbers, the digits of a code or a label are no amounts. */
export function withReadableInputs(task: Task): Task {
  const hasNumbers = task.inputs.some((input) => isNumeric(stackOf(input)) && !input.surcharge);
  const isName = ({ kind, values }: Input): boolean =>
    (kind === "code" || kind === "label") &&
    values.every((cell) => /^[\p{L}#]+-?\d+$/u.test(String(cell)));
  const inputs = task.inputs.filter((input) => !(hasNumbers && isName(input))).slice(-MOST.inputs);
  return inputs.length < task.inputs.length ? { ...task, inputs } : task;
}

/** What can be read in each of the first few rows alone. */
export function glanceAt(task: Task): Value[] {
  const inputs = task.inputs.map((input) => ({ ...input, open: [] }));
  const closed = { ...task, inputs, meter: new Meter(Infinity) };
  const rows = upTo(Math.min(GLANCED_ROWS, task.goal.values.length));
  return rows.flatMap((row) => readInputs(onRows(closed, [row])));
}

export function mayHoldValues(task: Task): boolean {
  const { goal, language } = task;
  if (typeof goal.values[0] === "object" || formsOf(language).forms.length === 0) return false;
  const rows = upTo(Math.min(GLANCED_ROWS, goal.values.length));
  const readings = glanceAt(task);
  if (readings.length === 0) return false;
  if (isNumeric(goal.stack))
    return readings.some(({ proposal }) => proposal) || followsAnInput(task);
  if (copiesWords(task)) return readings.some(isSure);
  const isInText = readings.some((reading) => typeof cellsOf(reading).values[0] === "string");
  if (isInText && (hasLabels(task) || readings.some(isSure))) return true;
  const isWritten = (stack: string): boolean =>
    formsOf(language).writers.some(
      (writer) =>
        subjectOf(writer) === stack &&
        rows.some((row) => writer.propose([String(goal.values[row])]).length > 0),
    );
  return [...new Set(readings.map(stackOf))].some(isWritten);
}
