import { children, type Expression } from "@pushvm/expression";
import { quoted } from "../terms/phrases.ts";
import type { Evidence } from "./evidence.ts";

const WORD = /[\p{L}\p{Nd}]{2,}/gu;
/** With more rows, what they all share is part of their format. */
const MOST_ROWS = 10;

function wordsIn(expression: Expression): string[] {
  if (expression.kind !== "literal") return children(expression).flatMap(wordsIn);
  return typeof expression.value === "string" ? (expression.value.match(WORD) ?? []) : [];
}

/** A word that the rule spells out, and that may only happen to be in every example. */
export function wordDoubt({ chosen, inputs, rows, unlabelled }: Evidence): string | undefined {
  if (rows.length > MOST_ROWS) return undefined;
  for (const word of wordsIn(chosen)) {
    for (const [column, { name }] of inputs.entries()) {
      const has = (row: readonly unknown[]): boolean =>
        String(row[column]).match(WORD)?.includes(word) ?? false;
      if (!rows.every(has) || (unlabelled.length > 0 && unlabelled.every(has))) continue;
      return `The rule spells out ${quoted(word)}, which ${name} has in every example. Add a row in which it has something else.`;
    }
  }
  return undefined;
}
