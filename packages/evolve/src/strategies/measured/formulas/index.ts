import type { Expression } from "@pushvm/expression";
import type { Work } from "../../../data/meter.ts";
import type { Task } from "../../../data/task.ts";
import { curvesOf } from "../../../regression/explore/explorer.ts";
import { keyOf } from "../../../regression/formula/key.ts";
import { constantsIn } from "../../../regression/formula/size.ts";
import { relevant } from "../../../regression/parts/relevance.ts";
import { dot, extent, multiply, type Series, spreadRows } from "../../../regression/series.ts";
import { categoriesOf, converted } from "../../../regression/write/quantities.ts";
import { spell, spellWhole } from "../../../regression/write/spell.ts";
import { hasWholeScales } from "../../../regression/write/speller.ts";
import { isSayable, nodesOf, operate, valuesOf } from "../../../regression/write/syntax.ts";
import type { Columns } from "../common/columns.ts";
import { type Candidate, frontOf, type Measurement } from "../common/measurement.ts";
import { TUNING } from "../common/tuning.ts";
import { type Appraised, appraise, mostConstants } from "./appraisal.ts";
import { noiseOf } from "./noise.ts";
import { leavesNoise } from "./randomness.ts";
import { Rows } from "./rows.ts";
import { FormulaSearch } from "./search.ts";

const ROWS_FOR_ALL_THE_WORK = 100;
const FEW_ROWS = 6;

function expressionOf(
  { formula }: Appraised,
  { quantities }: Columns,
  { goal, language }: Task,
): Expression | undefined {
  const exact =
    goal.stack === "INTEGER" && formula.every(hasWholeScales)
      ? spellWhole(formula, quantities, language)
      : undefined;
  if (exact) return exact;
  const float = spell(formula, quantities, language);
  if (!float || goal.stack === "FLOAT") return float;
  if (float.kind === "literal")
    return { ...float, stack: goal.stack, value: Math.round(float.value as number) + 0 };
  const whole = converted(operate("FLOAT", "ROUND", float), goal.stack);
  return isSayable(whole, language) ? whole : undefined;
}

function rootMeanSquare(errors: Series, weights: Series): number {
  const [, most] = extent(weights);
  const shares = weights.map((weight) => weight / most);
  const weighted = multiply(errors.slice(), errors, shares);
  return Math.sqrt(dot(weighted, weighted) / dot(shares, shares));
}

/** Each as an expression, with its error apart from the best one's outliers. */
function candidatesOf(
  results: readonly Appraised[],
  rows: Rows,
  columns: Columns,
  task: Task,
): (Candidate & Appraised)[] {
  if (results.length === 0) return [];
  const { weights, scaling } = (results[0] as Appraised).noise;
  const isEven = scaling === 0 && !rows.sigma;
  const kept = weights.map((weight) => Number(weight > 0));
  const checked = spreadRows(task.goal.values.length, rows.count);
  return results.flatMap((result) => {
    const expression = expressionOf(result, columns, task);
    if (!expression) return [];
    const errors = Float64Array.from(
      valuesOf(expression, task, checked),
      (value, row) => Number(value) - (rows.target[row] as number),
    );
    const error = rootMeanSquare(errors, kept);
    return Number.isFinite(error) && !errors.includes(Number.NaN)
      ? [
          {
            ...result,
            expression,
            nodes: nodesOf(expression),
            error,
            ...(!isEven && { weightedError: rootMeanSquare(errors, weights) }),
          },
        ]
      : [];
  });
}

/** Formulas for a column of measured numbers. */
export function* fitFormulas(
  task: Task,
  offered: Columns,
  sigma?: readonly number[],
): Work<Measurement | undefined> {
  const { goal, language } = task;
  // Few rows are quick to search, and bear only short formulas.
  const meter = task.meter.part(Math.min(1, 0.15 + goal.values.length / ROWS_FOR_ALL_THE_WORK));
  const target = Float64Array.from(goal.values as number[]);
  const quantities = relevant(offered.quantities, target, meter);
  const columns = { ...offered, quantities };
  const all = new Rows(
    quantities.map(({ values }) => values),
    target,
    meter,
    sigma && Float64Array.from(sigma),
  );
  const [few, many] = [all.thinned(TUNING.rows.search), all.thinned(TUNING.rows.final)];
  const means = { allows: curvesOf(language), categories: categoriesOf(quantities) };
  const search = new FormulaSearch(few, meter, means);
  yield* search.run();

  const distinct = [...new Map(search.results.map((each) => [keyOf(each.formula), each])).values()];
  const first = candidatesOf(distinct, few, columns, task);
  if (first.length === 0) return undefined;
  const finalists = new Set([...first.slice(0, 3), ...frontOf(first).front]);
  const results: Appraised[] = [];
  for (const { formula, noise } of finalists) {
    const result = appraise(formula, many, many.mayScale && noise.scaling > 0 ? [0.5, 1] : [0]);
    if (result) results.push(result);
    yield;
  }
  const last = candidatesOf(
    results.sort((a, b) => a.bits - b.bits),
    many,
    columns,
    task,
  );
  const { front, chosen } = frontOf(last.length > 0 ? last : first);
  const { formula, noise } = front[chosen] as Appraised;
  const noiseOn = (rows: Rows) =>
    noiseOf(formula, rows, noise.scaling, constantsIn(formula).length);
  const most = mostConstants(all.count);
  return {
    front: front.map(({ formula: _, noise: __, ...candidate }) => candidate),
    chosen,
    isNoise: leavesNoise({ formula, noise: noiseOn(few) }, few, columns, goal.stack === "INTEGER"),
    outliers: noiseOn(all).outliers.toSorted((a, b) => a - b),
    scaling: noise.scaling,
    notes:
      all.count < FEW_ROWS
        ? [
            `With only ${all.count} rows, no formula with more than ${most} fitted constant${most > 1 ? "s" : ""} was tried: it could fit any values. Add rows.`,
          ]
        : [],
  };
}
