import type { Expression } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { priceOf } from "../../price/price.ts";
import { Archive, type Archived } from "../../regression/explore/archive.ts";
import { curvesOf, Explorer } from "../../regression/explore/explorer.ts";
import { shorterForms } from "../../regression/explore/variations.ts";
import { Sample } from "../../regression/fit/sample.ts";
import type { Sum } from "../../regression/formula/formula.ts";
import { loosened } from "../../regression/formula/freedom.ts";
import { polynomialTerms } from "../../regression/parts/polynomials.ts";
import { relevant } from "../../regression/parts/relevance.ts";
import { sums } from "../../regression/seeds/sums.ts";
import { dot, extent, median, multiply, picked, spreadRows } from "../../regression/series.ts";
import { categoriesOf, type Quantity, quantitiesOf } from "../../regression/write/quantities.ts";
import { ExactFinisher } from "./exact.ts";
import { fromNearestInput, rebased } from "./offsets.ts";
import { type Reading, readingsOf } from "./readings.ts";
import { TUNING } from "./tuning.ts";

/** The rows of a precise column count by their relative errors. */
const PRECISE = 1e-6;

function sampleOf(
  { centres, slack }: Reading,
  quantities: readonly Quantity[],
  { meter }: Task,
): Sample {
  const rows = spreadRows(centres.length, TUNING.mostRows);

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

/** The work at which to stop looking for a shorter form. Many formulas fit rounded values, so that takes longer. */
function patience(spent: number, { size, error }: Archived, { floor }: Sample): number {
  return error < floor * 1e-6 ? 1.2 * spent + 2000 * size ** 2 : 2 * spent + 20_000 * size ** 2;
}

/** An exact polynomial comes first, since many rounded formulas would pass the same rows. */
function polynomialFor(
  strict: Reading,
  quantities: readonly Quantity[],
  task: Task,
): Expression | undefined {
  const sample = sampleOf(strict, quantities, task);
  const archive = new Archive(sample);
  const view = {
    values: sample.target,
    weights: sample.weights,
    isPower: true,
    whole: (sum: Sum) => sum,
  };
  const effort = { width: 1, depth: Math.min(TUNING.mostTerms, Math.floor(sample.rows * 0.65)) };
  for (const degree of TUNING.degrees) {
    const terms = polynomialTerms(sample, degree, [1]);
    for (const { error, formulas } of terms.length > 0 ? sums(view, terms, effort, sample) : []) {
      if (!(error <= sample.floor)) continue;
      const expression = new ExactFinisher(strict, quantities, task, archive).finish(
        formulas()[0] as Sum,
      );
      if (expression) return expression;
    }
  }
  return undefined;
}

function* explored(task: Task): Work<readonly Expression[]> {
  const { goal, language, meter } = task;
  const target = Float64Array.from(goal.values, Number);
  const quantities = relevant(quantitiesOf(rebased(task), task), target, meter);
  if (quantities.length === 0) return [];
  const readings = readingsOf(task);
  const polynomial = readings[1] && polynomialFor(readings[0] as Reading, quantities, task);
  if (polynomial) return [polynomial];
  const sample = sampleOf(readings[1] ?? (readings[0] as Reading), quantities, task);
  const archive = new Archive(sample);
  const explorer = new Explorer(sample, archive, curvesOf(language), categoriesOf(quantities));
  const found = new Map<string, Expression>();
  const failed: number[] = [];
  const start = meter.spent;
  let finishers: ExactFinisher[] | undefined;
  let end = Number.POSITIVE_INFINITY;
  let smallest = Number.POSITIVE_INFINITY;

  for (const _ of explorer.steps()) {
    for (let entry = archive.takeExact(); entry; entry = archive.takeExact()) {
      const { formula, size, error } = entry;
      const isKnown = failed.some((each) => Math.abs(each / error - 1) < 1e-3);
      if (isKnown || size >= smallest + 3 || meter.left < -meter.budget / 4) continue;
      finishers ??= readings.map(
        (reading) => new ExactFinisher(reading, quantities, task, archive),
      );
      const [strict, ...rounded] = finishers as [ExactFinisher, ...ExactFinisher[]];
      const exact = strict.finish(formula);
      const expressions = exact ? [exact] : rounded.flatMap((each) => each.finish(formula) ?? []);
      for (const each of expressions) found.set(JSON.stringify(each), each);
      if (expressions.length === 0) failed.push(error);
      else if (size < smallest + 1) {
        smallest = Math.min(smallest, size);
        end = Math.min(end, patience(meter.spent - start, entry, sample));
        yield* shorterForms(loosened(formula), explorer);
      }
    }
    const spent = meter.spent - start;
    const isRough = spent > TUNING.smooth.work && archive.unexplained > TUNING.smooth.share;
    if (spent > end || meter.isSpent || (goal.stack === "INTEGER" && isRough)) break;
    if (sample.shouldPause()) yield;
  }
  const bitsOf = (expression: Expression): number => priceOf(expression, task);
  return [...found.values()].sort((a, b) => bitsOf(a) - bitsOf(b)).slice(0, TUNING.mostRivals);
}

/** Formulas for a column of floats, and polynomials and rounded formulas for one of integers. */
export function* numbers(task: Task): Work<readonly Expression[]> {
  const { stack, values } = task.goal;
  if (!isNumeric(stack) || values.every((value) => value === values[0])) return [];
  const offsets = yield* fromNearestInput(task, explored);
  return offsets.length > 0 ? offsets : yield* explored(task);
}
