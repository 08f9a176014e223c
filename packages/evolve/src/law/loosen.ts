// A formula that a search found, as a law: its fitted numbers give way to unknowns.
import { call, type Expression, literal, mapChildren, variable } from "@pushvm/expression";

const USUAL_POWERS = [0.5, 1, 1.5, 2, 3, 4];
const ARITHMETIC = /^INTEGER(\.[-+*/]|\.POW|\.NEGATE)$/;

function inFloats(expression: Expression): Expression {
  if (expression.stack !== "INTEGER") return expression;
  if (expression.kind === "literal") return literal("FLOAT", expression.value);
  if (expression.kind === "if") return { ...mapChildren(expression, inFloats), stack: "FLOAT" };
  if (expression.kind === "call") {
    const { instruction, args } = expression;
    const [inner] = args as [Expression];
    if (instruction === "INTEGER.FROMFLOAT") {
      const isRounded = inner.kind === "call" && inner.instruction === "FLOAT.ROUND";
      return isRounded ? (inner.args[0] as Expression) : inner;
    }
    const [, name] = ARITHMETIC.exec(instruction) ?? [];
    if (name) return call({ instruction: `FLOAT${name}`, gives: "FLOAT" }, ...args.map(inFloats));
  }
  return call({ instruction: "FLOAT.FROMINTEGER", gives: "FLOAT" }, expression);
}

/** In floats and unrounded, with each number that may have been fitted changed, from left to right. */
export function withNumbers(
  formula: Expression,
  change: (value: number) => string | undefined,
): Expression {
  const visit = (part: Expression): Expression => {
    if (part.stack !== "FLOAT") return part;
    if (part.kind === "literal") {
      const name = part.value === Math.PI ? undefined : change(part.value as number);
      return name === undefined ? part : variable("FLOAT", name);
    }
    if (part.kind === "call" && part.instruction === "FLOAT.POW") {
      const [base, power] = part.args as [Expression, Expression];
      const isUsual = power.kind === "literal" && USUAL_POWERS.includes(power.value as number);
      if (isUsual) return { ...part, args: [visit(base), power] };
    }
    return mapChildren(part, visit);
  };
  return visit(inFloats(formula));
}
