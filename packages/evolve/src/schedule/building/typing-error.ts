// People mistype an answer now and then, and some contrived rule will always account for that too.
import { freeVariables } from "@pushvm/expression";
import type { BuildingProblem } from "./problem.ts";
import { bestRules, type Rule } from "./rule.ts";

/** Enough rows to outvote one, and few enough to have been typed. */
const ROWS = { fewest: 4, most: 30 };
/** To say where a character of an answer is wrong, and what it should be. */
const EDIT_BITS = 8;
/** A true exception must not be taken for a slip, so the solution has to be longer by this factor. */
const MARGIN = 1.4;

/** Whether a solution for text says much less than a rule that misses one row by a few characters. */
function explainsTypingError(
  solution: Rule,
  near: Rule | undefined,
  problem: BuildingProblem,
): boolean {
  const { rows } = problem.dataset;
  const { stack } = solution.expression;
  const isText = problem.machine.stacks.some(
    ({ name, column }) => name === stack && column?.verbatim,
  );
  if (!isText || solution.failed > 0 || near?.failed !== 1) return false;
  if (rows.length < ROWS.fewest || rows.length > ROWS.most) return false;
  if (freeVariables(near.expression).size === 0) return false;
  const edits = near.error * rows.length;
  return solution.bits > MARGIN * (near.bits + Math.log2(rows.length) + EDIT_BITS * edits);
}

/** The best rules, but for solutions that only explain a typing error. */
export function credibleRules(rules: readonly Rule[], problem: BuildingProblem): Rule[] {
  const [near] = bestRules(
    rules.filter(({ failed }) => failed > 0),
    problem,
  );
  return bestRules(
    rules.filter((rule) => !explainsTypingError(rule, near, problem)),
    problem,
  );
}
