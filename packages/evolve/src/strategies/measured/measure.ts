import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { labelsOf } from "../../regression/write/quantities.ts";
import { columnsOf } from "./common/columns.ts";
import type { Measurement } from "./common/measurement.ts";
import { fitDecisions } from "./decisions/index.ts";
import { fitFormulas } from "./formulas/index.ts";

/** Whole numbers with no more values than this, each on several rows, are classes. */
const MOST_CLASSES = 4;
const ROWS_OF_A_CLASS = 5;

function hasLabels({ stack, values }: Task["goal"]): boolean {
  if (stack !== "INTEGER") return stack === "BOOLEAN" || labelsOf(values) !== undefined;
  const { size } = new Set(values);
  return size <= MOST_CLASSES && values.length >= ROWS_OF_A_CLASS * size;
}

/** The best short rules for a column of numbers or of labels. For any other it gives nothing. */
export function* measure(task: Task, sigma?: readonly number[]): Work<Measurement | undefined> {
  const { goal } = task;
  const isLabel = !sigma && hasLabels(goal);
  if (!(isLabel || isNumeric(goal.stack)) || goal.values.every((value) => value === goal.values[0]))
    return undefined;
  const columns = columnsOf(task);
  const measurement = yield* isLabel
    ? fitDecisions(task, columns)
    : fitFormulas(task, columns, sigma);
  return measurement && { ...measurement, notes: [...columns.notes, ...measurement.notes] };
}
