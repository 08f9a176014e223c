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
import type { Work } from "../../data/meter.ts";
import type { Solver, Strategy, Task } from "../../data/task.ts";
import { fingerprintOf, upTo } from "../../data/values.ts";
import { priceOf } from "../../price/price.ts";
import { usageOf } from "../../price/usage.ts";
import { Attempt } from "./attempt.ts";
import { rulesByShape } from "./cases.ts";

import { quantitiesOf, solveWith, stretchesOf, valuesFromParts } from "./parts.ts";
import { cutsDigits, hasLabels, hasProspects, isSure } from "./prospects.ts";
import { columnOf, missesOf, onRows } from "./rows.ts";
import type { Rule } from "./rule.ts";
import { BITS, MOST } from "./tuning.ts";
import { byBits } from "./value.ts";

/** How often rows that catch a rule out join the few. */
const RETRIES = 3;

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

  const extras = [...stretchesOf(attempt), ...(hasLabels(task) ? quantities : [])];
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
    const isForText = !attempt.readings.some(isSure) && !hasLabels(task) && cutsDigits(task);
    if (!isDone() && !isForText && !isNumeric(task.goal.stack))
      yield* attempt.consider(yield* valuesFromParts(attempt, solvePart));
    const right = attempt.rules.slice(0, 2 * MOST.rules).filter(isRight);
    if (isForText || (right[0] && !right[0].isSuspect)) return right;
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

/** Two rules that agree on the open rows differ by so many characters only if one has needless options. */
const NEEDLESS_LENGTH = 8;

/** The best rule, and those near it that give other answers on the open rows. */
function withRivals(rules: readonly Rule[], task: Task): Expression[] {
  const sorted = rules.toSorted(byBits);
  const [best] = sorted;
  if (!best) return [];
  const price = priceOf(best.expression, task);
  // The choice goes by price alone, so a cheaper rule that custom speaks against must not be in it.
  const near = sorted.filter(
    ({ bits, expression }) => bits <= best.bits + BITS.rival && priceOf(expression, task) >= price,
  );
  if (!task.inputs[0]?.open?.length)
    return near.slice(0, MOST.rules).map(({ expression }) => expression);
  const length = ({ expression }: Rule): number => JSON.stringify(expression).length;
  const byBehaviour = new Map<number, Rule>();
  for (const rule of near) {
    const behaviour = fingerprintOf(columnOf(rule.expression, task, "open"));
    const kept = byBehaviour.get(behaviour);
    const isPlainer =
      kept &&
      length(rule) + NEEDLESS_LENGTH < length(kept) &&
      priceOf(rule.expression, task) === priceOf(kept.expression, task);
    if (!kept || isPlainer) byBehaviour.set(behaviour, rule);
  }
  return [...byBehaviour.values()].slice(0, MOST.rules).map(({ expression }) => expression);
}

export const values: Strategy = {
  name: "values",
  applies: hasProspects,
  *solve(task, solvePart) {
    return withRivals(yield* rulesFor(task, solvePart), task);
  },
};
