// A map whose body also reads the element that it gave last, as a running total does.
import { call, conditional, type Expression, substitute, variable } from "@pushvm/expression";
import type { Elements } from "../../bank/elements.ts";
import { UNIT } from "../../bank/entry.ts";
import { emptyOf, foldOver } from "../../bank/forms.ts";
import { narrowed, type Puzzle, sharing } from "../../bank/puzzle.ts";
import type { Scope } from "../../bank/scope.ts";
import type { Solve } from "../../bank/step.ts";
import type { Work } from "../../data/meter.ts";
import { upTo } from "../../data/values.ts";

export function* scan(
  { meter, depth }: Puzzle,
  scope: Scope,
  { kit, goal }: Elements,
  solve: Solve,
): Work<Expression[]> {
  const { append, isEmpty, last } = kit;
  if (!append || !isEmpty || !last) return [];
  const inner = { ...scope.puzzle(goal), meter };
  const all = upTo(goal.values.length);
  const isFirst = (at: number): boolean => scope.index.values[at] === 0;
  const [first] = yield* solve(sharing(narrowed(inner, all.filter(isFirst)), 0.2));
  if (!first) return [];

  const previous = variable(kit.element, `previous${depth}`);
  const shifted = {
    expression: previous,
    values: all.map((at) => goal.values[at - 1]),
    cost: UNIT,
  };
  const later = all.filter((at) => !isFirst(at));
  const steps = yield* solve(narrowed({ ...inner, inputs: [shifted, ...inner.inputs] }, later));
  const given = variable(kit.stack, `given${depth}`);
  return steps.map((step) => {
    const next = substitute(step, new Map([[previous.name, call(last, given)]]));
    const { over, item, bodies } = scope.bind(conditional(call(isEmpty, given), first, next));
    const body = call(append, given, bodies[0] as Expression);
    return foldOver(over, { item, state: given.name }, emptyOf(kit), body);
  });
}
