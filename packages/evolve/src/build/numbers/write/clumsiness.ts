import { children, type Expression } from "@pushvm/expression";
import { valueBits } from "../../description.ts";

/** How hard a formula is on a reader, who takes a square in at a glance and dislikes stacked fractions. */
export function clumsiness(expression: Expression): number {
  if (expression.kind === "literal")
    return expression.value === Math.PI ? 1 : 0.6 + valueBits(expression.value) / 10;
  const operator = expression.kind === "call" ? expression.instruction.split(".")[1] : undefined;
  const own = operator === "POW" ? 0.5 : operator === "/" ? 1.8 : 1;
  return children(expression).reduce((total, child) => total + clumsiness(child), own);
}
