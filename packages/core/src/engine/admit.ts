import type { StackType } from "../plugin/stack-type.ts";
import type { State } from "./state.ts";

export function holdsCode({ name }: StackType): boolean {
  return name === "CODE" || name === "EXEC";
}

export function needsAdmitting(type: StackType): boolean {
  return holdsCode(type) || type.name === "BOOLEAN";
}

/** A guest's item in the form that its stack holds. */
export function admit(type: StackType, item: unknown, state: State): unknown {
  if (holdsCode(type)) return state.adopt(item);
  return type.name === "BOOLEAN" ? Boolean(item) : item;
}
