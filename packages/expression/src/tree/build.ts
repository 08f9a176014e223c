import type { Operation } from "../language/language.ts";
import type { Call, Expression, If, Literal, Variable } from "./expression.ts";

export function variable(stack: string, name: string): Variable {
  return { kind: "variable", stack, name };
}

export function literal(stack: string, value: unknown): Literal {
  return { kind: "literal", stack, value };
}

export function call(
  { instruction, gives }: Pick<Operation, "instruction" | "gives">,
  ...args: Expression[]
): Call {
  return { kind: "call", stack: gives, instruction, args };
}

export function conditional(test: Expression, whenTrue: Expression, whenFalse: Expression): If {
  return { kind: "if", stack: whenTrue.stack, test, whenTrue, whenFalse };
}
