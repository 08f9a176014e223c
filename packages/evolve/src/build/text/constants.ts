// The constants worth trying in each role, with what each adds to the cost of a rule.
import { folded, isWordy, shares, tokensOf } from "./tokens.ts";

export interface Priced<Value = unknown> {
  readonly value: Value;
  readonly cost: number;
}

const MOST_DELIMITERS = 24;
const MOST_FILLERS = 10;
const MOST_COUNT = 24;
const MOST_INDEX = 12;
const LONGEST_CONSTANT = 24;

function cheapest<Value>(all: readonly Priced<Value>[], most: number): Priced<Value>[] {
  return [...all].sort((a, b) => a.cost - b.cost).slice(0, most);
}

/** Punctuation, singly and in runs; words and numbers, alone and with the punctuation beside them. */
function partsOf(text: string): string[] {
  const tokens = tokensOf(text);
  return tokens.flatMap((token, index) => {
    if (token.length > LONGEST_CONSTANT) return [];
    if (!isWordy(token)) {
      const characters = [...token];
      const ends = [characters.slice(0, 2).join(""), characters.slice(-2).join("")];
      return [...characters, token, ...ends];
    }
    const [before = "", after = ""] = [tokens[index - 1], tokens[index + 1]];
    return [token, token + after, before + token, before + token + after];
  });
}

export function delimiterCost(value: string): number {
  return isWordy(value) ? 0.7 + 0.02 * value.length : 0.15 + 0.05 * value.length;
}

/** What the texts can be cut at: best is punctuation that all of them have. */
export function delimitersIn(
  texts: readonly string[],
  wanted: readonly string[],
): Priced<string>[] {
  const found = [...shares(texts.map(partsOf))].flatMap(([value, share]) => {
    const cost = delimiterCost(value);
    if (!isWordy(value)) return { value, cost: share === 1 ? cost : cost + 0.5 };
    if (share === 1 && texts.length > 1) return { value, cost };
    const recurs = share * texts.length > 1.5 && !wanted.some((text) => text.includes(value));
    return recurs ? { value, cost: cost + 1 } : [];
  });
  // A digit or a letter can be padding, as the zeros of 007 are.
  const ends = shares(texts.map((text) => [[...text].at(0), [...text].at(-1)]));
  for (const [value, share] of ends) {
    if (value && isWordy(value) && share >= 0.5) found.push({ value, cost: 1.2 });
  }
  return cheapest(found, MOST_DELIMITERS);
}

function occurrences(text: string, part: string): number {
  return text.split(part).length - 1;
}

/** What a rule may insert: nothing, the wanted punctuation, and whatever the inputs lack. */
export function fillersFor(wanted: readonly string[], given: readonly string[]): Priced<string>[] {
  const sources = given.map(folded);
  const added = wanted.map((text, row) =>
    [...text, ...tokensOf(text)].filter(
      (part) =>
        isWordy(part) &&
        occurrences(folded(text), folded(part)) > occurrences(sources[row] ?? "", folded(part)),
    ),
  );
  const punctuation = wanted.map((text) => partsOf(text).filter((part) => !isWordy(part)));
  const found = [
    { value: "", cost: 0.2 },
    ...[...shares(punctuation)].map(([value, share]) => ({ value, cost: 0.4 - 0.2 * share })),
    ...[...shares(added)].map(([value, share]) => ({ value, cost: 1.2 - 0.6 * share })),
  ];
  return cheapest(found, MOST_FILLERS);
}

/** The lengths that half of the wanted texts share: of the whole, or of a word or a number in it. */
export function widthsFor(wanted: readonly string[]): Priced<number>[] {
  const lengths = wanted.map((text) =>
    [text, ...text.split(/[^\p{L}\p{Nd}]+/u), ...tokensOf(text)].map((part) => [...part].length),
  );
  return [...shares(lengths)]
    .filter(([value, share]) => value > 1 && share >= 0.5)
    .map(([value, share]) => ({ value, cost: 0.8 - 0.6 * share }))
    .sort((a, b) => a.cost - b.cost);
}

export function countCost(count: number): number {
  return 0.1 + 0.3 * Math.log2(Math.max(1, Math.abs(count)));
}

export function indexCost(index: number): number {
  return index < 0 ? 0.15 + 0.25 * Math.log2(-index) : 0.1 + 0.22 * Math.log2(1 + index);
}

const COUNTS = Array.from({ length: MOST_COUNT + 1 }, (_, value) => ({
  value,
  cost: countCost(value),
}));

const INDICES = cheapest(
  Array.from({ length: 2 * MOST_INDEX }, (_, k) => k - MOST_INDEX).map((value) => ({
    value,
    cost: indexCost(value),
  })),
  2 * MOST_INDEX,
);

export function countsUpTo(longest: number): Priced<number>[] {
  return COUNTS.slice(0, longest + 1);
}

export function indicesWithin(shortest: number): Priced<number>[] {
  return INDICES.filter(({ value }) => value < shortest && value >= -shortest);
}
