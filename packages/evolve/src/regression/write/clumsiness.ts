import { children, type Expression } from "@pushvm/expression";
import { valueBits } from "../../price/constants.ts";
import { decimalNear } from "../fit/simple-numbers.ts";

const OPERATOR_COSTS: Readonly<Record<string, number>> = { POW: 0.5, "/": 1.8, FROMINTEGER: 0 };

const BRACKETS_COST = 1.2;

function operatorOf(expression: Expression): string {
  return expression.kind === "call" ? expression.instruction.replace(/^\w+\./, "") : "";
}

/** How hard a formula is on a reader, who takes a square in at a glance and dislikes stacked fractions. */
export function clumsiness(expression: Expression): number {
  if (expression.kind === "literal") {
    const { value } = expression;
    if (value === Math.PI) return 1;
    return 0.6 + (typeof value === "number" ? decimalNear(value, 0).bits : valueBits(value)) / 10;
  }
  const operator = operatorOf(expression);
  const binds = ["*", "/", "POW"].includes(operator);
  const costOf = (child: Expression): number =>
    clumsiness(child) + (binds && ["+", "-"].includes(operatorOf(child)) ? BRACKETS_COST : 0);
  return children(expression).reduce(
    (total, child) => total + costOf(child),
    OPERATOR_COSTS[operator] ?? 1,
  );
}
