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
import { rulesByCase } from "./cases.ts";
import {
  copiesWords,
  cutsWords,
  glanceAt,
  hasLabels,
  isSure,
  mayHoldValues,
  withReadableInputs,
} from "./glances.ts";
import { quantitiesOf, solveWith, stretchesOf, valuesFromParts } from "./parts.ts";
import { withPlainNumbers } from "./plain.ts";
import { columnOf, missesOf, onRows } from "./rows.ts";
import type { Rule } from "./rule.ts";
import { BITS, MOST, WAVES } from "./tuning.ts";
import { byBits, cellsOf } from "./value.ts";

/** How often rows that catch a rule out join the few. */
const RETRIES = 3;
/** Of the work that is left, what the other strategies get once there is a rule. */
const RIVAL_SHARE = 0.3;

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

/** The three steps on a few rows. Rows that catch their best rule out join those, and they start again. */
function* attemptOn(task: Task, waves: readonly number[]): Work<Attempt> {
  const rows = upTo(Math.min(MOST.rows, task.goal.values.length));
  for (let retry = 0; ; retry++) {
    const attempt = new Attempt(onRows(task, rows));
    yield* attempt.run(waves);
    const [best] = attempt.rules;
    const misses = best ? missesOf(best.expression, task).filter((row) => !rows.includes(row)) : [];
    if (misses.length === 0 || retry === RETRIES || task.meter.isSpent) return attempt;
    rows.unshift(...misses.slice(0, 2));
  }
}

function* rulesFor(task: Task, solvePart: Solver): Work<Rule[]> {
  // Of two dates, the answer may be a copy of the later.
  const isCopy = copiesWords(task) && task.inputs.length === 1;
  const isCut = cutsWords(task) && !glanceAt(task).some(isSure);
  const attempt = yield* attemptOn(task, WAVES.slice(0, isCopy ? 1 : isCut ? 2 : undefined));
  const right: Rule[] = [];
  /** Keeps those that meet the goal, and tells whether the best is beyond suspicion. */
  function keep(rules: readonly Rule[]): boolean {
    const own = rules.filter(({ expression }) => isOwn(expression, task)).slice(0, 2 * MOST.rules);
    right.push(...own.filter(({ expression }) => missesOf(expression, task).length === 0));
    return right.length > 0 && !right.sort(byBits)[0]?.isSuspect;
  }
  if (keep(attempt.rules) || isCopy || isCut) return right;
  // With nothing read in text, the others have all the columns that they need to find labels.
  const isInText = attempt.readings.some((value) => typeof cellsOf(value).values[0] === "string");
  if (!isInText && !attempt.readings.some(isSure) && hasLabels(task)) return right;
  // A rule for all rows may be plainer than one for each sort, so the search goes on.
  if (right.length === 0) keep(yield* rulesByCase(attempt, task, solvePart));
  if (!isNumeric(task.goal.stack)) {
    yield* attempt.consider(yield* valuesFromParts(attempt, solvePart));
    if (keep(attempt.rules)) return right;
  }
  const meter = task.meter.part(right.length > 0 ? RIVAL_SHARE : 1);
  keep(yield* withHelp(attempt, { ...task, meter }, solvePart));
  return right.length > 0
    ? right
    : attempt.rules.filter(({ expression }) => isOwn(expression, task));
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
  applies: (task) => mayHoldValues(withReadableInputs(task)),
  *solve(task, solvePart) {
    const rules = withRivals(yield* rulesFor(withReadableInputs(task), solvePart), task);
    return rules.map((rule) => withPlainNumbers(rule, task));
  },
};
