// What each element of a sequence may add to a total: a number, or 1 where a test holds.
import { call, type Expression } from "@pushvm/expression";
import type { Entry } from "../../bank/entry.ts";
import { filterOver } from "../../bank/forms.ts";
import { bankFor, stacksOf } from "../../bank/leaves.ts";
import type { Puzzle } from "../../bank/puzzle.ts";
import type { Scope } from "../../bank/scope.ts";
import { collectorOf, toolkitOf } from "../../bank/toolkit.ts";
import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";

export interface Share {
  readonly expression: Expression;
  readonly cost: number;
  /** For each element of the scope. It is NaN where the expression has no value. */
  readonly amounts: Float64Array;
}

const MAX_COST = 14;

export function isTest({ expression }: Share): boolean {
  return expression.stack === "BOOLEAN";
}

/** The cheapest first. */
export function* sharesIn(scope: Scope, puzzle: Puzzle): Work<Share[]> {
  const { meter } = puzzle;
  const stack = isNumeric(scope.item.expression.stack) ? scope.item.expression.stack : "INTEGER";
  const inner = scope.puzzle({ stack, values: scope.item.values });
  const bank = bankFor(inner, 1.5, stacksOf(inner));
  yield* bank.growTo(MAX_COST, meter.part(0.85));
  const entries = ["BOOLEAN", "INTEGER", "FLOAT"]
    .flatMap((each) => bank.all(each))
    .filter(({ expression }) => expression.kind !== "literal");
  meter.charge(entries.length * (20 + scope.owners.length));
  const shareOf = ({ expression, cost, values }: Entry): Share => {
    const amounts = new Float64Array(values.length);
    for (let at = 0; at < values.length; at++) amounts[at] = Number(values[at]);
    return { expression, cost, amounts };
  };
  return entries.map(shareOf).sort((a, b) => a.cost - b.cost);
}

/** The total of one share, or of the products of two, if the language can say that. */
export function totalOf(
  factors: readonly Share[],
  scope: Scope,
  { language }: Puzzle,
): Expression | undefined {
  const joined = (shares: readonly Share[], instruction: string): Expression | undefined => {
    const [first, second] = shares.map(({ expression }) => expression);
    const operation = language.operations.get(`${first?.stack}.${instruction}`);
    return first && second ? operation && call(operation, first, second) : first;
  };
  const [tests, numbers] = [factors.filter(isTest), factors.filter((each) => !isTest(each))];
  const [test, amount] = [joined(tests, "AND"), joined(numbers, "*")];
  if ((tests.length > 0 && !test) || (numbers.length > 0 && !amount)) return undefined;
  if (amount) {
    const kit = collectorOf(amount.stack, language);
    return kit?.sum && call(kit.sum, scope.collect(kit.stack, amount, test));
  }
  const { over, item, bodies } = scope.bind(test as Expression);
  const length = toolkitOf(over.stack, language)?.length;
  return length && call(length, filterOver(over, item, bodies[0] as Expression));
}
