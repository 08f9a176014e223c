import type { Expression } from "@pushvm/expression";
import type { Task } from "../data/task.ts";
import { descriptionLength } from "./description.ts";

/** What a price depends on, beside the rule. Every task is one. */
export type Setting = Pick<Task, "language" | "inputs">;

/** How surprising it would be for a person to write this rule for these inputs, in bits. */
export function priceOf(expression: Expression, setting: Setting): number {
  return descriptionLength(expression, setting.language);
}
