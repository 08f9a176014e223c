import { compile, freeVariables } from "@pushvm/expression";
import type { BuildingProblem } from "../build/stage/problem.ts";
import { costOf, type Rule } from "../build/stage/rule.ts";
import type { Building } from "../build/stage/state.ts";
import type { Choice } from "./choice.ts";
import { formulaFor } from "./formula.ts";

/** A solution that is longer than the best by at most this many bits is about as simple. */
const RIVAL_BITS = 6;

/** Another solution, about as simple as the model's. */
export interface Rival {
  readonly program: string;
  readonly formula: string | null;
}

/** An output's other solutions, the shortest first. */
function othersOf(building: Building | undefined, choice: Choice, output: number): Rule[] {
  const chosen = JSON.stringify(choice.expressions?.[output]);
  return (building?.outputs[output]?.rules ?? []).filter(
    ({ expression, failed }) => failed === 0 && JSON.stringify(expression) !== chosen,
  );
}

export function rivalsOf(
  building: Building | undefined,
  choice: Choice,
  problem: BuildingProblem,
): Rival[] {
  const { expressions = [] } = choice;
  return expressions.flatMap((_, output) => {
    const best = building?.outputs[output]?.rules[0];
    return othersOf(building, choice, output)
      .filter((rule) => costOf(rule) <= costOf(best as Rule) + RIVAL_BITS)
      .map(({ expression }) => {
        const whole = expressions.with(output, expression);
        return { program: compile(whole, problem.language), formula: formulaFor(whole, problem) };
      });
  });
}

/** Reasons to distrust the choice, as sentences. */
export function doubtsOf(
  _building: Building | undefined,
  choice: Choice,
  problem: BuildingProblem,
): string[] {
  const { outputs, rows } = problem.dataset;
  return outputs.flatMap(({ name }, output) => {
    const heading = JSON.stringify(name);
    const expression = choice.expressions?.[output];
    const measurement = choice.measurements[output];
    const first = JSON.stringify(rows[0]?.outputs[output]);
    if (rows.every((row) => JSON.stringify(row.outputs[output]) === first)) {
      return `${heading} is ${first} in every row, so there is nothing to learn. Add a row in which it differs.`;
    }
    if (!measurement) return [];
    const isConstant = expression && freeVariables(expression).size === 0;
    const nothing = `Nothing was found: no formula of the inputs predicts ${heading} better than a constant.`;
    const isBest = expression === measurement.front[measurement.chosen]?.expression;
    return [...(isConstant && isBest ? [nothing] : []), ...measurement.notes];
  });
}
