// What the compiler can do with each instruction. Any plugin's is a call, if it is pure and has that shape.
import type { Dialect } from "../dialect/dialect.ts";
import type { Operation } from "../dialect/operation.ts";
import { holdsCode } from "../engine/admit.ts";
import type { StackType } from "../plugin/stack-type.ts";

export enum Role {
  /** The interpreter must take it. */
  None = 0,
  /** It works on data, with the effect on each stack's size that it declares. */
  Call = 1,
  /** It only moves code, at most by one boolean, so it can run while the loop is compiled. */
  Steer = 2,
}

/** Beside the rearrangements of EXEC and CODE. None allocates, or looks inside an item. */
const STEERING = /^(EXEC\.(IF|WHEN|WHILE|DO\*WHILE)|CODE\.(IF|QUOTE|DO|DO\*))$/;
/** Those that reach a stack without resizing it, and the items that they need on it. */
const REACHING: Readonly<Record<string, number>> = { YANK: 1, YANKDUP: 1, SHOVE: 1, STACKDEPTH: 0 };

export function roleOf(operation: Operation, dialect: Dialect): Role {
  const { name, isGuest, plan, declaration } = operation;
  if (!dialect.isPure(operation)) return Role.None;
  const usesCode = plan.effects.some(({ stack }) => holdsCode(dialect.types[stack] as StackType));
  if (isGuest) return usesCode || plan.reaches.length > 0 ? Role.None : Role.Call;
  if (usesCode) return plan.order || STEERING.test(name) ? Role.Steer : Role.None;
  // These change what a name means.
  if (name === "NAME.QUOTE" || name.endsWith(".DEFINE")) return Role.None;
  return declaration.reaches && reachedItems(operation) === undefined ? Role.None : Role.Call;
}

/** For a call that reaches a stack: the items below its arguments without which it does nothing. */
export function reachedItems({ name }: Operation): number | undefined {
  return REACHING[name.slice(name.indexOf(".") + 1)];
}
