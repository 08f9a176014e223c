// A map whose body also reads the element that it gave last, as a running total does.
import { call, type Expression, variable } from "@pushvm/expression";
import type { Elements } from "../../bank/elements.ts";
import { emptyOf, foldOver } from "../../bank/forms.ts";
import type { Puzzle } from "../../bank/puzzle.ts";
import type { Scope } from "../../bank/scope.ts";
import type { Solve } from "../../bank/step.ts";
import type { Work } from "../../data/meter.ts";
import { recurrences } from "./recurrence.ts";

export function* scan(
  { meter, depth }: Puzzle,
  scope: Scope,
  { kit, goal }: Elements,
  solve: Solve,
): Work<Expression[]> {
  const { append } = kit;
  if (!append) return [];
  const given = variable(kit.stack, `given${depth}`);
  const inner = { ...scope.puzzle(goal), meter };
  return (yield* recurrences(inner, scope.index.values, given, kit, solve)).map((next) => {
    const { over, item, bodies } = scope.bind(next);
    const body = call(append, given, bodies[0] as Expression);
    return foldOver(over, { item, state: given.name }, emptyOf(kit), body);
  });
}
