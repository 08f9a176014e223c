// The step of a loop or a fold meets values that no table shows. So its candidates are told apart by
// their values on made-up states.
import { type Expression, evaluator, variable } from "@pushvm/expression";
import { UNIT } from "../../bank/entry.ts";
import { bankFor } from "../../bank/leaves.ts";
import type { Puzzle } from "../../bank/puzzle.ts";
import type { Work } from "../../data/meter.ts";

export interface Formula {
  readonly expression: Expression;
  readonly cost: number;
  /** Takes a value for each name. */
  readonly of: (state: readonly unknown[]) => unknown;
}

export const FORMULA_COST = 14;
const PROBES = [3, 17, 0, 120, 1, -46, 9, 2, 305, -8, 71];

/** The formulas in some integer variables, the cheapest first. The first two variables are preferred. */
export function* formulasOf(
  names: readonly string[],
  puzzle: Puzzle,
): Work<(stack: string, maxCost: number) => Formula[]> {
  const { language, meter } = puzzle;
  const inputs = names.map((name, column) => ({
    expression: variable("INTEGER", name),
    values: PROBES.map((_, row) => PROBES[(row * (column + 1) + 2 * column) % PROBES.length]),
    cost: column < 2 ? UNIT : UNIT + 1,
  }));
  const bank = bankFor({ ...puzzle, inputs, goal: { stack: "INTEGER", values: PROBES } });
  yield* bank.growTo(FORMULA_COST, meter.part(0.6));
  return (stack, maxCost) => {
    const entries = bank
      .all(stack)
      .filter(({ expression, cost }) => cost <= maxCost && expression.kind !== "literal");
    meter.spend(100 * entries.length);
    return entries.map(({ expression, cost }) => ({
      expression,
      cost,
      of: evaluator(expression, language, names),
    }));
  };
}
