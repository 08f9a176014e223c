import { children, type Expression } from "@pushvm/expression";
import { valueBits } from "../../description.ts";

const OPERATOR_COSTS: Readonly<Record<string, number>> = { POW: 0.5, "/": 1.8, FROMINTEGER: 0 };

/** How hard a formula is on a reader, who takes a square in at a glance and dislikes stacked fractions. */
export function clumsiness(expression: Expression): number {
  if (expression.kind === "literal")
    return expression.value === Math.PI ? 1 : 0.6 + valueBits(expression.value) / 10;
  const operator = expression.kind === "call" ? expression.instruction.split(".")[1] : undefined;
  const own = OPERATOR_COSTS[operator ?? ""] ?? 1;
  return children(expression).reduce((total, child) => total + clumsiness(child), own);
}
