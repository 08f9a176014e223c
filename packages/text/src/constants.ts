// What a program for a table may need to spell out: whatever recurs from row to row, and whatever
// its outputs treat unlike the rest of their inputs.
import type { Constant } from "@pushvm/core";
import { codeAt } from "./code-points.ts";
import { isDigit, isLetter } from "./unicode.ts";

/** Runs of letters and digits, and the runs between them. */
const TOKEN = /[\p{L}\p{M}\p{Nd}]{1,64}|[^\p{L}\p{M}\p{Nd}]{1,64}/gu;

/** For each kind of constant: the share of rows that must have it, and how many to propose. */
const LABELS = { share: 0.02, most: 8 };
const SEPARATORS = { share: 0.4, most: 4 };
const ADDITIONS = { share: 0.1, most: 4 };
const MOST_EDITED = 5;

interface Row {
  readonly input: string;
  readonly output: string;
}

/** Constants for one text column, the likeliest first. */
export function proposeConstants(
  values: readonly string[],
  role: "input" | "output",
  inputs: readonly (readonly unknown[])[] = [],
): Constant[] {
  const labels = recurring(
    values.map((value) => [value]),
    LABELS,
  );
  if (role === "input") {
    // Values that merely happen to repeat are no categories to compare with.
    const isCategorical = 2 * new Set(values).size <= values.length;
    return constantsOf(isCategorical ? labels : [], separators(values));
  }
  const [start, end] = sharedEnds(values);
  // What labels and shared ends explain needs no other constant.
  const rows = values.flatMap((value, row): Row[] => {
    if (labels.includes(value)) return [];
    const input = inputs.map((column) => String(column[row])).join("");
    return [{ input, output: value.slice(start.length, value.length - end.length) }];
  });
  const tokens = addedTokens(rows);
  const hasText = inputs.some(([first]) => typeof first === "string");
  const characters = [...addedCharacters(rows), ...(hasText ? editedCharacters(rows) : [])];
  return constantsOf(
    [...labels, ...[start, end].filter(Boolean), ...tokens],
    characters.filter((each) => classOf(each) === "other" || !tokens.join("").includes(each)),
  );
}

function constantsOf(strings: readonly string[], characters: readonly string[]): Constant[] {
  const on = (stack: string, values: readonly string[]): Constant[] =>
    [...new Set(values)].map((value) => ({ stack, value }));
  return [...on("STRING", strings), ...on("CHAR", characters)];
}

function tally(items: Iterable<string>, counts = new Map<string, number>()): Map<string, number> {
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

function highest(scores: Iterable<readonly [string, number]>, most: number): string[] {
  return [...scores]
    .sort(([, a], [, b]) => b - a)
    .slice(0, most)
    .map(([item]) => item);
}

/** The items that the most rows have, of those in two rows at least. */
function recurring(rows: readonly Iterable<string>[], { share, most }: typeof LABELS): string[] {
  const counts = new Map<string, number>();
  for (const row of rows) tally(new Set(row), counts);
  const least = Math.max(2, share * rows.length);
  return highest(
    [...counts].filter(([, count]) => count >= least),
    most,
  );
}

function classOf(character: string): "letter" | "digit" | "other" {
  const code = codeAt(character, 0);
  if (isLetter(code)) return "letter";
  return isDigit(code) ? "digit" : "other";
}

function separators(values: readonly string[]): string[] {
  return recurring(
    values.map((value) => [...new Set(value)].filter((each) => classOf(each) === "other")),
    SEPARATORS,
  );
}

function sharedStart(a: readonly string[], b: readonly string[]): readonly string[] {
  const end = a.findIndex((character, index) => character !== b[index]);
  return end < 0 ? a : a.slice(0, end);
}

/** What all values start with, and what they all end with. */
function sharedEnds([first = "", ...others]: readonly string[]): [start: string, end: string] {
  if (others.length === 0) return ["", ""];
  let start: readonly string[] = [...first];
  let reversedEnd: readonly string[] = [...first].reverse();
  for (const value of others) {
    start = sharedStart(start, [...value]);
    reversedEnd = sharedStart(reversedEnd, [...value].reverse());
  }
  return [start.join(""), [...reversedEnd].reverse().join("")];
}

/** The recurring parts of outputs that their inputs lack in either case. */
function added(rows: readonly Row[], partsOf: (value: string) => readonly string[]): string[] {
  const additions = rows.map(({ input, output }) => {
    const given = new Set(partsOf(input.toLowerCase()));
    return partsOf(output).filter((part) => !given.has(part.toLowerCase()));
  });
  return recurring(additions, ADDITIONS);
}

function addedTokens(rows: readonly Row[]): string[] {
  return added(rows, (value) => (value.match(TOKEN) ?? []).filter(([, second]) => second));
}

function addedCharacters(rows: readonly Row[]): string[] {
  return added(rows, (value) => [...new Set(value)]);
}

/**
 * The characters that outputs drop or repeat unlike the others of their class. Any rule that removes,
 * replaces or escapes a character has to name it, and the outputs add nothing that would suggest it.
 */
function editedCharacters(rows: readonly Row[]): string[] {
  const given = new Map<string, number>();
  const kept = new Map<string, number>();
  for (const { input, output } of rows) {
    tally(input.toLowerCase(), given);
    tally(output.toLowerCase(), kept);
  }
  const characters = [...given].map(([character, count]) => ({
    character,
    count,
    rate: (kept.get(character) ?? 0) / count,
  }));
  const scores = ["letter", "digit", "other"].flatMap((name) => {
    const members = characters.filter(({ character }) => classOf(character) === name);
    // With too few to compare, the rule is that a character is kept.
    const rates = members.length < 3 ? [1] : members.map(({ rate }) => rate).sort((a, b) => a - b);
    const usual = rates[rates.length >> 1] as number;
    return members
      .filter(({ count, rate }) => count >= 2 && Math.abs(rate - usual) >= 0.9)
      .map(({ character, count }) => [character, count] as const);
  });
  return highest(scores, MOST_EDITED);
}
