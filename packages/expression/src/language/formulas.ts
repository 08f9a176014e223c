// What the printer and the parser of formulas must agree on.
import type { Expression } from "../tree/expression.ts";
import type { Operation } from "./language.ts";

/** How an operation is written: as its notation says, or else by its name. */
export function formulaTemplate({ instruction, takes, notation }: Operation): string {
  if (notation?.formula) return notation.formula;
  const name = instruction.slice(instruction.indexOf(".") + 1).toLowerCase();
  const isOperator = takes.length === 2 && /^(?:[-+*/]|[<>]=?|=)$/.test(name);
  if (isOperator) return `$0 ${name === "=" ? "==" : name} $1`;
  const word = name.replace(/[^\p{L}\p{N}]/gu, "_").replace(/^(?=\d)/, "_");
  return `${word}(${takes.map((_, at) => `$${at}`).join(", ")})`;
}

/** Whether a float is sure to be whole, so that it stands for an integer with no `trunc` around it. */
export function isWhole(float: Expression): boolean {
  if (float.kind === "literal") return Number.isInteger(float.value);
  if (float.kind !== "call") return false;
  if (/^FLOAT\.(?:ROUND|FLOOR)$/.test(float.instruction)) return true;
  const step = /^FLOAT\.(?:ROUND|FLOOR|CEIL)TO$/.test(float.instruction) && float.args[1];
  return step ? step.kind === "literal" && isWhole(step) : false;
}
