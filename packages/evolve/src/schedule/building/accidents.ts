import { children, type Expression, size } from "@pushvm/expression";
import { isNumeric, thinned } from "../../data/dataset.ts";
import { labelsOf } from "../../regression/write/quantities.ts";
import type { BuildingProblem } from "./problem.ts";

const COUNTED_ROWS = 500;

function readsSpelling(expression: Expression, name: string): boolean {
  if (expression.kind === "variable") return expression.name === name;
  const isTest =
    expression.kind === "call" &&
    expression.instruction.endsWith(".=") &&
    expression.args.every(({ kind }) => kind === "variable" || kind === "literal");
  return !isTest && children(expression).some((child) => readsSpelling(child, name));
}

/**
 * Whether a rule gets a number from the length or the spelling of a category's labels. With so few
 * labels, some such rule always fits. One that is nothing but a label's length is taken at its word.
 */
export function isAccident(expression: Expression, { dataset, frame }: BuildingProblem): boolean {
  if (!isNumeric(expression.stack) || size(expression) <= 2) return false;
  const rows = thinned(dataset.rows, COUNTED_ROWS);
  return frame.inputs.some(
    ({ binding }, at) =>
      labelsOf(rows.map(({ inputs }) => inputs[at])) && readsSpelling(expression, binding),
  );
}
