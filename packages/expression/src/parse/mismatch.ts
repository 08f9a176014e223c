// Says why a call has no reading.
import type { Language } from "../language/language.ts";
import { stackNotation } from "../language/lookup.ts";
import { Fault, listed, nearest } from "./error.ts";
import type { Signature } from "./signatures.ts";
import type { Applied } from "./syntax.ts";

const NOUNS: Readonly<Record<string, string>> = {
  INTEGER: "whole number",
  FLOAT: "number",
  BOOLEAN: "test",
};

/** A stack in a user's words. */
export function nounFor(stack: string, language: Language): string {
  const isText = (name: string): boolean => stackNotation(language, name)?.type === "string";
  const sequences = [...language.sequences.values()];
  const element = language.sequences.get(stack)?.element;
  if (isText(stack) && element) return "text";
  if (sequences.some((each) => each.element === stack && isText(each.stack))) return "character";
  return NOUNS[stack] ?? (element ? `list of ${nounFor(element, language)}s` : stack.toLowerCase());
}

export function unknownFunction({ name, head }: Applied, names: readonly string[]): Fault {
  const meant = nearest(name, names);
  return new Fault(`There is no function ${name}`, head, meant && `Did you mean ${meant}?`);
}

/** What a spreadsheet's function of a whole column is called here. */
const OVER_A_COLUMN: Readonly<Record<string, string>> = {
  sum: "total",
  mean: "average",
  max: "largest",
  min: "smallest",
};

export function wrongArguments(
  { name, head }: Applied,
  given: readonly string[],
  signatures: readonly Signature[],
  language: Language,
): Fault {
  const written = (nouns: readonly string[]): string => {
    if (name === "[]") return `${nouns[0]}[${nouns[1]}]`;
    const isOperator = /^(?:\W+|div|mod|and|or)$/.test(name) && nouns.length === 2;
    return isOperator ? nouns.join(` ${name} `) : `${name}(${nouns.join(", ")})`;
  };
  const nouns = given.map((stack) => nounFor(stack, language));
  const forms = signatures.flatMap(({ pattern, operation }) => {
    const stacks = pattern.args.map((arg) => arg.kind === "hole" && operation.takes[arg.index]);
    return stacks.includes(false)
      ? []
      : written(stacks.map((each) => nounFor(each as string, language)));
  });
  const isNumber = given.map((stack) => stack === "INTEGER" || stack === "FLOAT");
  const whole = isNumber.length === 1 && isNumber[0] && OVER_A_COLUMN[name.toLowerCase()];
  const hint = whole
    ? `Over a whole column, that is ${whole}(…).`
    : nouns.includes("text") && isNumber.includes(true) && /^[^\w[]/.test(name)
      ? "text(…) writes a number as text, and number(…) reads one."
      : `There is ${listed([...new Set(forms)])}.`;
  return new Fault(`There is no ${written(nouns)}`, head, hint);
}
