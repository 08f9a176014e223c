import type { Expression } from "@pushvm/expression";
import type { BuildingProblem } from "../build/stage/problem.ts";

export function lifted(_program: string, _problem: BuildingProblem): Expression[] | undefined {
  return undefined;
}
