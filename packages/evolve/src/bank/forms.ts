// Expressions that several strategies put together.
import { type Expression, literal } from "@pushvm/expression";
import type { Toolkit } from "./toolkit.ts";

export function integer(value: number): Expression {
  return literal("INTEGER", value);
}

export function emptyOf(kit: Toolkit): Expression {
  return literal(kit.stack, kit.collect([]));
}

export function mapOver(
  stack: string,
  over: Expression,
  item: string,
  body: Expression,
): Expression {
  const isIdentity = body.kind === "variable" && body.name === item && over.stack === stack;
  return isIdentity ? over : { kind: "map", stack, over, item, body };
}

export function filterOver(over: Expression, item: string, body: Expression): Expression {
  return { kind: "filter", stack: over.stack, over, item, body };
}

export function foldOver(
  over: Expression,
  names: { readonly item: string; readonly state: string },
  initial: Expression,
  body: Expression,
): Expression {
  return { kind: "fold", stack: initial.stack, over, ...names, initial, body };
}
