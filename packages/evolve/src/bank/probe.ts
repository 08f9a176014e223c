import type { Expression } from "@pushvm/expression";
import type { Meter, Work } from "../data/meter.ts";
import type { Goal } from "../data/task.ts";
import { isSame, meets, meetsRow, sizeOf } from "../data/values.ts";
import type { Bank } from "./bank.ts";
import { combine, expressionOf, valueAt, WORK, workAt } from "./combinations.ts";
import { type Entry, UNIT } from "./entry.ts";
import type { Production } from "./productions.ts";

const MAX_MATCHES = 12;

/**
 * The expressions of the next cost that meet a goal. Most fail on their first row and none is kept,
 * so this reaches well past the cost at which the bank stops growing.
 */
export function* probe(bank: Bank, goal: Goal, meter: Meter): Work<Expression[]> {
  const cost = bank.reached + 1;
  const matches = bank.nextLeaves
    .filter(({ expression, values }) => expression.stack === goal.stack && meets(goal, values))
    .map(({ expression }) => expression);
  const productions = bank.productions.get(goal.stack) ?? [];
  const tryOn = (production: Production, args: readonly Entry[], last?: Production): number => {
    let work = 0;
    for (let row = 0; row < goal.values.length; row++) {
      const value = valueAt(production, args, row);
      work += workAt(args, row, value);
      const end = last && value !== undefined ? last.apply(value) : value;
      if (!meetsRow(goal, row, end)) return work;
    }
    const inner = expressionOf(production, args);
    if (matches.length < MAX_MATCHES) matches.push(last ? last.build(inner) : inner);
    return work;
  };
  yield* combine(bank, productions, cost, meter, tryOn);
  // The same for a last step on a sequence that the bank had no room for.
  for (const [stack, makers] of bank.productions) {
    const lasts = productions.filter(({ takes, cost }) => cost === UNIT && isSame(takes, [stack]));
    if (lasts.length === 0 || cost - UNIT <= bank.completeTo(stack)) continue;
    yield* combine(bank, makers, cost - UNIT, meter, (production, args) => {
      const value = valueAt(production, args, 0);
      let work = workAt(args, 0, value);
      if (value === undefined) return work;
      for (const last of lasts) {
        work += WORK.row / 2 + WORK.element * sizeOf(value);
        if (meetsRow(goal, 0, last.apply(value))) work += tryOn(production, args, last);
      }
      return work;
    });
  }
  return matches;
}
