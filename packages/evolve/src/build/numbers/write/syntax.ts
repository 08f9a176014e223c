import type { Expression, Language } from "@pushvm/expression";

export function literal(stack: string, value: unknown): Expression {
  return { kind: "literal", stack, value };
}

export function call(stack: string, instruction: string, ...args: Expression[]): Expression {
  return { kind: "call", stack, instruction, args };
}

/** An instruction that is named after the stack of its result. */
export function operate(stack: string, name: string, ...args: Expression[]): Expression {
  return call(stack, `${stack}.${name}`, ...args);
}

function partsOf(expression: Expression): readonly Expression[] {
  if (expression.kind === "if") return [expression.test, expression.whenTrue, expression.whenFalse];
  return expression.kind === "call" ? expression.args : [];
}

export function isSayable(expression: Expression, language: Language): boolean {
  if (expression.kind === "call" && !language.operations.has(expression.instruction)) return false;
  return partsOf(expression).every((part) => isSayable(part, language));
}

/** Inputs, constants and operators as a reader sees them, so without conversions between numbers. */
export function nodesOf(expression: Expression): number {
  const isSilent = expression.kind === "call" && /\.FROM(INTEGER|FLOAT)$/.test(expression.instruction);
  return partsOf(expression).reduce((total, part) => total + nodesOf(part), isSilent ? 0 : 1);
}
