/**
 * Read, compute, write: the strategy for values that stand in text, such as dates and amounts.
 *
 * It reads values in the inputs (`read.ts`), works out a few operations on them (`compute.ts`, `shifts.ts`),
 * and spells the answers from written values and constants (`write.ts`, `spell.ts`). Where that is not
 * enough, the other strategies get the values as further columns (`parts.ts`). The types, their patterns
 * and their constants all come from the plugins' `textForms`.
 */
import { children, type Expression } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import { Meter, type Work } from "../../data/meter.ts";
import type { Solver, Strategy, Task } from "../../data/task.ts";
import { fingerprintOf, upTo } from "../../data/values.ts";
import { priceOf } from "../../price/price.ts";
import { usageOf } from "../../price/usage.ts";
import { Attempt } from "./attempt.ts";
import { rulesByShape } from "./cases.ts";
import { formsOf } from "./forms.ts";
import { quantitiesOf, solveWith, stretchesOf, valuesFromParts } from "./parts.ts";
import { readInputs } from "./read.ts";
import { columnOf, missesOf, onRows } from "./rows.ts";
import type { Rule } from "./rule.ts";
import { BITS, MOST } from "./tuning.ts";
import { byBits, stackOf } from "./value.ts";

/** How often rows that catch a rule out join the few. */
const RETRIES = 3;
const GLANCED_ROWS = 3;

/** Whether a rule uses something that no other strategy would. */
function isOwn(expression: Expression, task: Task): boolean {
  if (expression.kind === "call" && usageOf(expression.instruction, task.language).onRequest)
    return true;
  return children(expression).some((child) => isOwn(child, task));
}

function* withHelp(attempt: Attempt, task: Task, solvePart: Solver): Work<Rule[]> {
  const priced = (expression: Expression): Rule => ({
    expression,
    bits: priceOf(expression, task),
  });
  const quantities = quantitiesOf(attempt).map(({ expression }) => expression);
  if (isNumeric(task.goal.stack) || task.goal.stack === "BOOLEAN") {
    return quantities.length > 0
      ? (yield* solveWith(quantities, task, 1, solvePart)).map(priced)
      : [];
  }
  const isLabels = new Set(task.goal.values).size < task.goal.values.length;
  const extras = [...stretchesOf(attempt), ...(isLabels ? quantities : [])];
  return extras.length > 0 ? (yield* solveWith(extras, task, 0.6, solvePart)).map(priced) : [];
}

function* rulesFor(task: Task, solvePart: Solver): Work<Rule[]> {
  const rows = upTo(Math.min(MOST.rows, task.goal.values.length));
  const isRight = ({ expression }: Rule): boolean =>
    isOwn(expression, task) && missesOf(expression, task).length === 0;
  for (let retry = 0; ; retry++) {
    const attempt = new Attempt(onRows(task, rows));
    yield* attempt.run();
    const isDone = (): boolean =>
      attempt.rules.slice(0, MOST.rules).some((rule) => !rule.isSuspect && isRight(rule));
    if (!isDone() && !isNumeric(task.goal.stack))
      yield* attempt.consider(yield* valuesFromParts(attempt, solvePart));
    const right = attempt.rules.slice(0, 2 * MOST.rules).filter(isRight);
    if (right[0] && !right[0].isSuspect) return right;
    const [best] = attempt.rules;
    const misses =
      best && right.length === 0
        ? missesOf(best.expression, task).filter((row) => !rows.includes(row))
        : [];
    if (misses.length > 0 && retry < RETRIES && !task.meter.isSpent) {
      rows.unshift(...misses.slice(0, 2));
      continue;
    }
    const cases = right.length > 0 ? [] : yield* rulesByShape(attempt, task, solvePart);
    const helped = yield* withHelp(attempt, task, solvePart);
    const all = [...right, ...[...cases, ...helped].filter(isRight)];
    return all.length > 0 ? all : attempt.rules.filter(({ expression }) => isOwn(expression, task));
  }
}

/** The best rule, and those near it that give other answers on the open rows. */
function withRivals(rules: readonly Rule[], task: Task): Expression[] {
  const sorted = rules.toSorted(byBits);
  const [best] = sorted;
  if (!best) return [];
  const price = priceOf(best.expression, task);
  const behaviours = new Set<number>();
  return (
    sorted
      .filter(({ bits }) => bits <= best.bits + BITS.rival)
      .map(({ expression }) => expression)
      // The choice goes by price alone, so a cheaper rule that custom speaks against must not be in it.
      .filter((expression) => priceOf(expression, task) >= price)
      .slice(0, MOST.rules)
      .filter(
        (each) =>
          behaviours.size < behaviours.add(fingerprintOf(columnOf(each, task, "open"))).size,
      )
  );
}

export const values: Strategy = {
  name: "values",
  applies(task) {
    const { goal, inputs, language } = task;
    const rows = upTo(Math.min(GLANCED_ROWS, goal.values.length));
    const closed = {
      ...task,
      inputs: inputs.map((input) => ({ ...input, open: [] })),
      meter: new Meter(Infinity),
    };
    const stacks = rows.flatMap((row) => readInputs(onRows(closed, [row])).map(stackOf));
    if (stacks.length === 0 || Array.isArray(goal.values[0])) return false;
    const hasText = inputs.some(({ values: [cell] }) => typeof cell === "string");
    if (isNumeric(goal.stack) || (hasText && !stacks.every(isNumeric))) return true;
    const isWritten = (answer: unknown): boolean =>
      formsOf(language).writers.some((writer) => writer.propose([String(answer)]).length > 0);
    return hasText || rows.some((row) => isWritten(goal.values[row]));
  },
  *solve(task, solvePart) {
    return withRivals(yield* rulesFor(task, solvePart), task);
  },
};
