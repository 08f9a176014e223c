import { closest } from "fastest-levenshtein";
import type { Dialect } from "../dialect/dialect.ts";

/** What other languages, and other dialects of Push, call the operators. */
const OPERATOR_WORDS: Readonly<Record<string, readonly string[]>> = {
  "+": ["ADD", "PLUS"],
  "-": ["SUB", "SUBTRACT", "MINUS"],
  "*": ["MUL", "MULTIPLY", "TIMES"],
  "/": ["DIV", "DIVIDE", "QUOTIENT"],
  "%": ["MOD", "MODULO", "REMAINDER"],
  "=": ["EQ", "EQUALS", "=="],
  "<": ["LT", "LESS", "LESSTHAN"],
  ">": ["GT", "GREATER", "GREATERTHAN"],
  "<=": ["LE", "LTE"],
  ">=": ["GE", "GTE"],
};

/** The instruction that a word most likely means, and its spelling that comes closest. */
export function nearestInstruction(
  word: string,
  { operations }: Dialect,
): { name: string; spelling: string } {
  const names = new Map(operations.map(({ name }) => [name, name]));
  for (const { name } of operations) {
    const [stack, operator = ""] = name.split(".");
    for (const other of OPERATOR_WORDS[operator] ?? []) {
      if (!names.has(`${stack}.${other}`)) names.set(`${stack}.${other}`, name);
    }
  }
  const spelling = closest(word, [...names.keys()]);
  return { name: names.get(spelling) as string, spelling };
}
