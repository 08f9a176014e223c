// People mistype an answer now and then, and some contrived rule will always account for that too.
import { freeVariables } from "@pushvm/expression";
import type { BuildingProblem } from "./problem.ts";
import type { Rule } from "./rule.ts";

const FEWEST_ROWS = 4;
/** To say where a character of an answer is wrong, and what it should be. */
const EDIT_BITS = 8;
/** A true exception must not be taken for a slip, so the solution has to be longer by this factor. */
const MARGIN = 1.4;

/** Whether a solution for text says much less than a rule that misses one row by a few characters. */
export function explainsTypingError(
  solution: Rule,
  near: Rule | undefined,
  problem: BuildingProblem,
): boolean {
  const { rows } = problem.dataset;
  const { stack } = solution.expression;
  const isText = problem.machine.stacks.some(
    ({ name, column }) => name === stack && column?.verbatim,
  );
  if (!isText || solution.failed > 0 || near?.failed !== 1 || rows.length < FEWEST_ROWS)
    return false;
  if (freeVariables(near.expression).size === 0) return false;
  const edits = near.error * rows.length;
  return solution.bits > MARGIN * (near.bits + Math.log2(rows.length) + EDIT_BITS * edits);
}
