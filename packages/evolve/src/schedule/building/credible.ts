// People mistype an answer now and then, and some contrived rule will always account for that too.
import { freeVariables } from "@pushvm/expression";
import { type Account, bitsWithMisses, surplusOf } from "./data-length.ts";
import type { BuildingProblem } from "./problem.ts";
import { bestRules, type Rule } from "./rule.ts";

/** Enough rows to outvote a mistake, and few enough to have been typed. */
const ROWS = { forEachMistake: 4, most: 30 };
/** To say where a character of an answer is wrong, and what it should be. */
const EDIT_BITS = 8;
/** A true exception must not be taken for a slip, so the solution has to be dearer by this factor. */
const MARGIN = 1.4;

/** A text that is wrong by a few characters is cheaper to correct than to spell. */
function bitsWithEdits(
  { expression, bits, failed, error }: Rule,
  problem: BuildingProblem,
): number {
  const { count } = problem.cases;
  const isText = problem.machine.stacks.some(
    ({ name, column }) => name === expression.stack && column?.verbatim,
  );
  return isText ? bits + failed * Math.log2(count) + EDIT_BITS * error * count : Infinity;
}

/** Whether a plain rule, with its few misses spelled out, is a far better account than a solution. */
export function onlyExplainsMistakes(
  solution: Account,
  near: Rule,
  output: number,
  problem: BuildingProblem,
): boolean {
  const { count } = problem.cases;
  if (solution.failed > 0 || near.failed === 0) return false;
  if (count < ROWS.forEachMistake * near.failed || count > ROWS.most) return false;
  if (freeVariables(near.expression).size === 0 || surplusOf(near, output, problem) < 0)
    return false;
  const bits = Math.min(bitsWithMisses(near, output, problem), bitsWithEdits(near, problem));
  return solution.bits > MARGIN * bits;
}

/** The best rules, but for solutions that only explain mistakes. */
export function credibleRules(
  rules: readonly Rule[],
  output: number,
  problem: BuildingProblem,
): Rule[] {
  const nears = rules.filter(({ failed }) => failed > 0);
  const isCredible = (rule: Rule): boolean =>
    !nears.some((near) => onlyExplainsMistakes(rule, near, output, problem));
  return bestRules(rules.filter(isCredible), problem);
}
