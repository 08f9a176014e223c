// Whether an output that has no solution is worth another level.
import { promisesSolution } from "../../data/problem.ts";
import { creditFor } from "../../price/evidence.ts";
import { fitsAllButFew } from "./credible.ts";
import { bitsWithMisses, dataBits } from "./data-length.ts";
import type { BuildingProblem } from "./problem.ts";
import type { Rule } from "./rule.ts";

/**
 * After each of the first levels, the bits below which a search is taken to have seen all: those of the
 * answers, which limit any rule, and those of a plain rule with its misses, which a solution must beat.
 */
const REACH = [
  { answers: 30, nearRule: 45 },
  { answers: 50, nearRule: 60 },
];
/** In a longer table, a few misses are likelier to be edge cases than slips. */
const TYPED_ROWS = 30;

/** Whether no rule that is still to be found could be accepted. */
export function isHopeless(
  best: Rule | undefined,
  level: number,
  output: number,
  problem: BuildingProblem,
): boolean {
  const { options, inputs, cases } = problem;
  const reach = REACH[level];
  if (!reach || options.error || promisesSolution(options) || cases.count > TYPED_ROWS)
    return false;
  // A short rule on lists may take far longer to find, and one on truth values may need no evidence.
  const isPlain = inputs.some(({ values }) => typeof values[0] !== "boolean");
  if (!isPlain || inputs.some(({ values }) => Array.isArray(values[0]))) return false;
  if (dataBits(problem, output) + creditFor(undefined, problem) <= reach.answers) return true;
  return (
    !!best &&
    fitsAllButFew(best, output, problem) &&
    bitsWithMisses(best, output, problem) <= reach.nearRule
  );
}
