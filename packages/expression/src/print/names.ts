// Names for the variables that an expression binds.
import { isCall } from "../tidy/rules.ts";
import type { Expression, While } from "../tree/expression.ts";

/** The first of the candidates that is free, or else the first with a number. */
export function freeName(
  candidates: readonly string[],
  isTaken: (name: string) => boolean,
): string {
  let name = candidates.find((each) => !isTaken(each));
  for (let copy = 2; name === undefined || isTaken(name); copy++) name = `${candidates[0]}${copy}`;
  return name;
}

/** `type` is the TypeScript type of the sequence. */
export function itemNames(type: string | undefined): string[] {
  if (type === "string") return ["c", "d"];
  return type?.includes("string") ? ["s", "w"] : ["x", "y", "z"];
}

export function stateNames({ stack }: Expression): string[] {
  return stack === "INTEGER" || stack === "FLOAT" ? ["total", "acc"] : ["acc"];
}

export function loopVariableNames({ name, next }: While["variables"][number]): string[] {
  const [from, step] = isCall(next, "INTEGER.+") || isCall(next, "INTEGER.-") ? next.args : [];
  const counts = from?.kind === "variable" && from.name === name && step?.kind === "literal";
  return counts ? ["i", "j", "k"] : ["a", "b", "c", "d", "e"];
}

export const PART_NAMES: readonly string[] = ["t", "u", "v", "p", "q"];
