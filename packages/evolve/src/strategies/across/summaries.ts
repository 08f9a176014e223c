// What a row's cells in a run come to: their sum, mean, least or greatest, a count, or the winner's heading.
import { call, conditional, type Expression, literal } from "@pushvm/expression";
import type { Goal, Input } from "../../data/task.ts";
import { groupsOf } from "../../data/values.ts";
import { comparisons, roundestBetween } from "../../decisions/thresholds.ts";
import { converted } from "../../regression/write/quantities.ts";
import { operate } from "../../regression/write/syntax.ts";
import { isOfNumbers, type Run } from "./runs.ts";

/** Most are never written, so only their values are worked out at first. */
export interface Summary {
  readonly values: readonly unknown[];
  readonly write: () => Expression;
}

const MOST_LABELS_COUNTED = 6;

function rowsOf<Cell>(run: Run): Cell[][] {
  return (run[0] as Input).values.map((_, row) => run.map(({ values }) => values[row] as Cell));
}

/** In floats, if any column is. */
function columnsOf(run: Run): Expression[] {
  const hasFloats = run.some(({ expression }) => expression.stack === "FLOAT");
  return run.map(({ expression }) => (hasFloats ? converted(expression, "FLOAT") : expression));
}

function chain(name: string, links: readonly Expression[]): Expression {
  return links.reduce((a, b) => operate(a.stack, name, a, b));
}

function equality(a: Expression, b: Expression): Expression {
  return call({ instruction: `${a.stack}.=`, gives: "BOOLEAN" }, a, b);
}

/** The sum, the mean, the least and the greatest. */
export function totalsOf(run: Run): Summary[] {
  const rows = rowsOf<number>(run);
  const sums = rows.map((cells) => cells.reduce((a, b) => a + b));
  const by = (name: string) => () => chain(name, columnsOf(run));
  const mean = (): Expression =>
    operate("FLOAT", "/", converted(by("+")(), "FLOAT"), literal("FLOAT", run.length));
  return [
    { values: sums, write: by("+") },
    { values: sums.map((sum) => sum / run.length), write: mean },
    { values: rows.map((cells) => Math.min(...cells)), write: by("MIN") },
    { values: rows.map((cells) => Math.max(...cells)), write: by("MAX") },
  ];
}

function count<Cell>(
  run: Run,
  passes: (cell: Cell) => boolean,
  test: (column: Expression) => Expression,
): Summary {
  return {
    values: rowsOf<Cell>(run).map((cells) => cells.filter(passes).length),
    write: () =>
      chain(
        "+",
        columnsOf(run).map((column) => converted(test(column), "INTEGER")),
      ),
  };
}

/**
 * If so many of a row's cells are above a threshold, it lies between two of them. The rows vote, so that
 * a wrong one does not decide.
 */
function gapFor(rows: readonly number[][], above: readonly number[]): [number, number] | undefined {
  const gaps = rows.map((cells, row) => {
    const sorted = cells.toSorted((a, b) => b - a);
    const at = above[row] as number;
    return [sorted[at] ?? -Infinity, sorted[at - 1] ?? Infinity] as const;
  });
  const holding = (value: number) => gaps.filter(([low, high]) => low < value && value <= high);
  const agreed = [...new Set(gaps.map(([, high]) => high))]
    .map(holding)
    .reduce((a, b) => (b.length > a.length ? b : a));
  const [low, high] = [
    Math.max(...agreed.map(([low]) => low)),
    Math.min(...agreed.map(([, high]) => high)),
  ];
  return Number.isFinite(high - low) ? [low, high] : undefined;
}

function thresholdCounts(run: Run, wanted: readonly number[]): Summary[] {
  return [true, false].flatMap((countsAbove) => {
    const gap = gapFor(
      rowsOf(run),
      wanted.map((each) => (countsAbove ? each : run.length - each)),
    );
    if (!gap) return [];
    const at = roundestBetween(...gap);
    return count<number>(
      run,
      (cell) => cell > gap[0] === countsAbove,
      (column) =>
        comparisons(column, literal(column.stack, at), at === gap[0])[
          countsAbove ? "expression" : "opposite"
        ],
    );
  });
}

/** How many cells pass a test, for the tests that could give the wanted numbers. */
export function countsOf(run: Run, { values }: Goal): Summary[] {
  const wanted = values as readonly number[];
  if (!wanted.every((each) => Number.isInteger(each) && each >= 0 && each <= run.length)) return [];
  const labels = groupsOf(run.flatMap((column) => column.values)).slice(0, MOST_LABELS_COUNTED);
  const matches = labels.flatMap(({ value }) => {
    const is = (column: Expression): Expression =>
      value === true ? column : equality(column, literal(column.stack, value));
    return [
      count(run, (cell) => cell === value, is),
      count(
        run,
        (cell) => cell !== value,
        (column) => operate("BOOLEAN", "NOT", is(column)),
      ),
    ];
  });
  return [...(isOfNumbers(run) ? thresholdCounts(run, wanted) : []), ...matches];
}

/** The heading of the column with the greatest value, and of that with the least. Of equals, the first. */
export function winnersOf(run: Run, { stack, values }: Goal): Summary[] {
  const headings = run.map(({ heading }) => heading);
  if (headings.includes(undefined) || !headings.some((heading) => values.includes(heading)))
    return [];
  return (["max", "min"] as const).map((name) => ({
    values: rowsOf<number>(run).map((cells) => headings[cells.indexOf(Math[name](...cells))]),
    write() {
      const columns = columnsOf(run);
      const best = chain(name.toUpperCase(), columns);
      return columns
        .slice(0, -1)
        .reduceRight<Expression>(
          (rest, column, at) =>
            conditional(equality(column, best), literal(stack, headings[at]), rest),
          literal(stack, headings.at(-1)),
        );
    },
  }));
}
