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

type LoopVariable = While["variables"][number];

/** The constant by which an integer goes up or down at each pass, if it is a counter. */
export function stepOf({ name, next }: LoopVariable): number | undefined {
  const [from, step] = isCall(next, "INTEGER.+") || isCall(next, "INTEGER.-") ? next.args : [];
  const counts = from?.kind === "variable" && from.name === name && step?.kind === "literal";
  return counts ? (step.value as number) : undefined;
}

export function loopVariableNames(variable: LoopVariable): string[] {
  return stepOf(variable) === undefined ? ["a", "b", "c", "d", "e"] : ["i", "j", "k"];
}

export const PART_NAMES: readonly string[] = ["t", "u", "v", "p", "q"];
