import type { Expression } from "@pushvm/expression";
import type { BuildingProblem } from "../build/stage/problem.ts";

export function lifted(_program: string, _problem: BuildingProblem): Expression[] | undefined {
  return undefined;
}

export function formulaFor(
  _expressions: readonly Expression[],
  _problem: BuildingProblem,
  _first = 0,
): string | null {
  return null;
}
