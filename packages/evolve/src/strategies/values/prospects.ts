// Quick looks at a task, which keep the strategy from slowing the tables that hold no values for it.
import { isNumeric } from "../../data/dataset.ts";
import { Meter } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { upTo } from "../../data/values.ts";
import { formsOf } from "./forms.ts";
import { readInputs } from "./read.ts";
import { onRows } from "./rows.ts";
import { BITS, MOST } from "./tuning.ts";
import { stackOf, type Value } from "./value.ts";

const GLANCED_ROWS = 3;
const NUMERAL = /(?:(?<![\p{L}\d])-)?\d+(?:[.,]\d+)*/gu;

/** It is of a plugin's own type, and there is little doubt of that. */
export function isSure(reading: Value): boolean {
  return !isNumeric(stackOf(reading)) && (reading.proposal?.bits ?? 0) < BITS.doubtful;
}

/** Whether the numerals of the answers, but for constant ones, all stand in their rows' text. */
function numeralsPass(
  { inputs, goal }: Task,
  isIn: (numeral: string, cells: string) => boolean,
): boolean {
  const answers = goal.values
    .slice(0, MOST.rows)
    .map((answer) => [...(String(answer).match(NUMERAL) ?? [])]);
  const isConstant = (numeral: string): boolean =>
    answers.length > 1 && answers.every((each) => each.includes(numeral));
  return answers.every((numerals, row) => {
    const cells = inputs
      .map(({ values }) => values[row])
      .filter((cell) => typeof cell === "string");
    return numerals.every((numeral) => isConstant(numeral) || isIn(numeral, cells.join(" ")));
  });
}

export function hasLabels({ goal }: Task): boolean {
  return new Set(goal.values).size < goal.values.length;
}

/** Whether the answers' digits may have been cut from the inputs, so that a formula for them is unlikely. */
export function cutsDigits(task: Task): boolean {
  return numeralsPass(task, (numeral, cells) =>
    cells.replace(/\D/g, "").includes(numeral.replace(/\D/g, "")),
  );
}

export function hasProspects(task: Task): boolean {
  const { goal, inputs, language } = task;
  if (typeof goal.values[0] === "object" || formsOf(language).forms.length === 0) return false;
  const closed = {
    ...task,
    inputs: inputs.map((input) => ({ ...input, open: [] })),
    meter: new Meter(Infinity),
  };
  const rows = upTo(Math.min(GLANCED_ROWS, goal.values.length));
  const readings = rows.flatMap((row) => readInputs(onRows(closed, [row])));
  if (readings.length === 0 || isNumeric(goal.stack)) return readings.length > 0;
  const isInText = readings.some(
    ({ proposal, parts }) => proposal && !isNumeric(stackOf(parts[0] as Value)),
  );
  const isWritten = formsOf(language).writers.some((writer) =>
    rows.some((row) => writer.propose([String(goal.values[row])]).length > 0),
  );
  if (isInText && hasLabels(task)) return true;
  if (readings.some(isSure)) return isInText || isWritten;
  const hasDigits = rows.some((row) => /\d/.test(String(goal.values[row])));
  const isCopied = numeralsPass(
    task,
    (numeral, cells) => cells.match(NUMERAL)?.includes(numeral) ?? false,
  );
  // A doubtful date may still have its month or its hour written in words.
  const isDoubtful = readings.some(
    (reading) => !isNumeric(stackOf(reading)) && typeof reading.parts[0]?.values[0] === "string",
  );
  return isWritten && (isDoubtful || (hasDigits && !isCopied));
}
