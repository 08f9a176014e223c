// Elements of which each follows from the one before.
import { call, conditional, type Expression, substitute, variable } from "@pushvm/expression";
import { UNIT } from "../../bank/entry.ts";
import { narrowed, type Puzzle, sharing } from "../../bank/puzzle.ts";
import type { Solve } from "../../bank/step.ts";
import type { Toolkit } from "../../bank/toolkit.ts";
import type { Work } from "../../data/meter.ts";
import { upTo } from "../../data/values.ts";

/**
 * Rules for the next element, which read the sequence so far as `given`. The puzzle has a row for each
 * wanted element, in order, and `positions` says where in its sequence each stands.
 */
export function* recurrences(
  elements: Puzzle,
  positions: readonly unknown[],
  given: Expression,
  { element, isEmpty, last }: Toolkit,
  solve: Solve,
): Work<Expression[]> {
  if (!isEmpty || !last) return [];
  const { inputs, goal, depth } = elements;
  const all = upTo(goal.values.length);
  const isFirst = (at: number): boolean => positions[at] === 0;
  const [first] = yield* solve(sharing(narrowed(elements, all.filter(isFirst)), 0.2));
  if (!first) return [];

  const previous = variable(element, `previous${depth}`);
  const shifted = {
    expression: previous,
    values: all.map((at) => goal.values[at - 1]),
    cost: UNIT,
  };
  const later = all.filter((at) => !isFirst(at));
  const steps = yield* solve(narrowed({ ...elements, inputs: [shifted, ...inputs] }, later));
  const meanings = new Map([[previous.name, call(last, given)]]);
  return steps.map((step) => conditional(call(isEmpty, given), first, substitute(step, meanings)));
}
