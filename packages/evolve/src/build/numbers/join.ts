import type { Expression } from "@pushvm/expression";
import { descriptionLength } from "../description.ts";
import type { Work } from "../meter.ts";
import type { Task } from "../task.ts";
import { Finisher, type Reading, readingsOf } from "./exact.ts";
import { Archive } from "./explore/archive.ts";
import { curvesOf, Explorer } from "./explore/explore.ts";
import { Sample } from "./fit/sample.ts";
import { dot, extent, median, multiply, picked, spreadRows } from "./fit/series.ts";
import { loosened } from "./formula/tidy.ts";
import { categoriesOf, isNumeric, type Quantity, quantitiesOf } from "./write/quantities.ts";

const MOST_ROWS = 48;
/** The rows of a precise column count by their relative errors. */
const PRECISE = 1e-6;
/** Whole numbers that no formula has come this close to, after so much work, follow another kind of rule. */
const SMOOTH = 0.03;
const WORK_TO_SEEM_SMOOTH = 1_500_000;

function sampleOf(
  { centres, slack }: Reading,
  quantities: readonly Quantity[],
  { meter }: Task,
): Sample {
  const rows = spreadRows(centres.length, MOST_ROWS);

  const [target, allowed] = [picked(centres, rows), picked(slack, rows)];
  const [least, most] = extent(target);
  const small = median(target.map(Math.abs)) * (least * most < 0 ? 3 : 0.5);
  const weights = target.map(
    (value, row) => 1 / ((allowed[row] as number) + PRECISE * (Math.abs(value) + small)),
  );
  const floor = dot(multiply(allowed, allowed, weights), allowed) / rows.length;
  return new Sample(
    quantities.map(({ values }) => picked(values, rows)),
    target,
    weights,
    meter,
    floor,
  );
}

/** Formulas for a column of floats, and polynomials and rounded formulas for one of integers. */
export function* numbers(task: Task): Work<readonly Expression[]> {
  const { goal, inputs, language, meter } = task;
  if (!isNumeric(goal.stack) || goal.values.every((value) => value === goal.values[0])) return [];
  const quantities = quantitiesOf(inputs, task);
  if (quantities.length === 0) return [];
  const readings = readingsOf(task);
  const sample = sampleOf(readings[1] ?? (readings[0] as Reading), quantities, task);
  const archive = new Archive(sample);
  let finishers: Finisher[] | undefined;
  const found = new Map<string, { expression: Expression; bits: number }>();
  const start = meter.spent;
  let [end, smallest] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];

  const explorer = new Explorer(sample, archive, curvesOf(language), categoriesOf(quantities));
  for (const _ of explorer.steps()) {
    const spent = meter.spent - start;
    for (let next = archive.takeExact(); next; next = archive.takeExact()) {
      const { formula, size, error } = next;
      if (size >= smallest + 3 || meter.left < -meter.budget / 4) continue;
      if (size < smallest + 1) for (const _ of explorer.shorten(loosened(formula)));
      finishers ??= readings.map((reading) => new Finisher(reading, quantities, task));
      for (const finisher of finishers) {
        const expression = finisher.finish(formula);
        if (!expression) continue;
        found.set(JSON.stringify(expression), {
          expression,
          bits: descriptionLength(expression, language),
        });
        smallest = Math.min(smallest, size);
        // Many formulas fit rounded values, so a shorter one is worth a longer wait.
        const isPrecise = error < sample.floor * 1e-6;
        end = Math.min(
          end,
          isPrecise ? 1.2 * spent + 2000 * size ** 2 : 2 * spent + 20_000 * size ** 2,
        );
        if (isPrecise) break;
      }
    }
    if (spent > end || meter.isSpent) break;
    if (goal.stack === "INTEGER" && spent > WORK_TO_SEEM_SMOOTH && archive.unexplained > SMOOTH)
      break;
    if (sample.shouldPause()) yield;
  }
  return [...found.values()]
    .sort((a, b) => a.bits - b.bits)
    .slice(0, 3)
    .map(({ expression }) => expression);
}
