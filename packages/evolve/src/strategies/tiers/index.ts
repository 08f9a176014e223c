// Rules that come in cases: bands, brackets, caps, a rate for each label, conditions and keywords.
import { type Expression, evaluator, literal } from "@pushvm/expression";
import { puzzleOf, solves } from "../../bank/puzzle.ts";
import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";
import type { Strategy, Task } from "../../data/task.ts";
import { fingerprintOf, groupsOf } from "../../data/values.ts";
import { expressionOf } from "../../decisions/branches.ts";
import { columnBits } from "../../decisions/measures.ts";
import type { Part } from "../../decisions/parts.ts";
import { countOf, rowsWhere } from "../../decisions/row-set.ts";
import { literalBits } from "../../price/constants.ts";
import { median } from "../../regression/series.ts";
import { isSayable } from "../../regression/write/syntax.ts";
import { amountRules } from "./amounts.ts";
import { Cases } from "./cases.ts";
import { TUNING } from "./tuning.ts";

const FEWEST_ROWS = 3;
const MOST_LABELS = 30;
const TYPED_DIGITS = 6;
/** Smaller whole numbers say too little about a formula that was rounded. */
const LEAST_ROUNDED = 50;

function hasLabels({ goal: { values } }: Task): boolean {
  const { size } = new Set(values);
  return size < values.length && size <= MOST_LABELS;
}

/** Whether every column has more digits than anyone types, as the samples of a smooth law do. */
function isComputed({ inputs }: Task): boolean {
  const isLong = (value: unknown): boolean =>
    typeof value === "number" &&
    Math.abs(value) < 1000 &&
    Number(value.toPrecision(TYPED_DIGITS)) !== value;
  return inputs.every(({ values }) => values.some(isLong));
}

/** The columns that hold the answer on several rows. */
function copiesIn({ inputs, goal }: Task): Part[] {
  return inputs
    .filter(({ expression }) => expression.stack === goal.stack)
    .map((input) => ({
      expression: input.expression,
      bits: columnBits(input),
      rows: rowsWhere(goal.values.length, (row) => input.values[row] === goal.values[row]),
    }))
    .filter(({ rows }) => countOf(rows) > 1);
}

function* labelRules(task: Task, cases: Cases): Work<Expression[]> {
  const { stack, values } = task.goal;
  const groups = groupsOf(values).slice(0, MOST_LABELS);
  const leaves = groups.map(({ value }) => ({
    expression: literal(stack, value),
    // However long a label is, every rule spells it once.
    bits: literalBits(0) + Math.log2(groups.length),
    rows: rowsWhere(values.length, (row) => values[row] === value),
  }));
  const copies = copiesIn(task);
  const trees = yield* cases.trees(
    [...leaves, ...copies],
    [...copies, ...leaves],
    Number.POSITIVE_INFINITY,
  );
  return trees.map((tree) => expressionOf(tree, ({ expression }) => expression, task.language));
}

function* numberRules(task: Task, cases: Cases): Work<Expression[]> {
  const values = task.goal.values as number[];
  const rules = yield* amountRules(task, cases, false);
  // Among few rows, a chance formula can draw a tree away from plain bands.
  if (values.length <= TUNING.fewRows && hasLabels(task))
    rules.push(...(yield* labelRules(task, cases)));
  const mayBeRounded =
    values.every(Number.isInteger) && median(values.map(Math.abs)) >= LEAST_ROUNDED;
  if (
    !mayBeRounded ||
    rules.some((rule) => isSayable(rule, task.language) && solves(rule, puzzleOf(task)))
  )
    return rules;
  return [...rules, ...(yield* amountRules(task, cases, true))];
}

/** Of the rules that agree on every row, typed or open, the first. */
function withoutRewordings(
  rules: readonly Expression[],
  { inputs, language, meter }: Task,
): Expression[] {
  const names = inputs.map(({ expression }) =>
    expression.kind === "variable" ? expression.name : "",
  );
  const columns = inputs.map(({ values, open = [] }) => [...values, ...open]);
  const rows = (columns[0] ?? []).map((_, row) => columns.map((cells) => cells[row]));
  meter.charge(20 * rules.length * rows.length);
  const behaviours = rules.map((rule) => fingerprintOf(rows.map(evaluator(rule, language, names))));
  return rules.filter((_, at) => behaviours.indexOf(behaviours[at] as number) === at);
}

export const tiers: Strategy = {
  name: "tiers",
  applies(task) {
    const {
      inputs,
      goal: { stack, values },
    } = task;
    const isPlain = (cells: readonly unknown[]): boolean => typeof cells[0] !== "object";
    const { size } = new Set(values);
    if (values.length < FEWEST_ROWS || size < 2 || !isPlain(values)) return false;
    if (!inputs.every((input) => isPlain(input.values))) return false;
    return isNumeric(stack) || hasLabels(task) || copiesIn(task).length > 0;
  },
  *solve(whole) {
    const task = {
      ...whole,
      meter: whole.meter.part(isComputed(whole) ? TUNING.computedShare : 1),
    };
    const rulesFor = isNumeric(task.goal.stack) ? numberRules : labelRules;
    const rules = yield* rulesFor(task, new Cases(task));
    return withoutRewordings(
      rules.filter((rule) => isSayable(rule, task.language)),
      task,
    );
  },
};
