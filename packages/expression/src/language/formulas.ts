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
