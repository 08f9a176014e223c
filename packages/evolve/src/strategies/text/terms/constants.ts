// The constants worth trying in each role, from the examples.
import { argumentBits } from "../../../price/constants.ts";
import type { Role } from "../../../price/usage.ts";
import { excerpt, folded, isWordy, shares, tokensOf } from "./tokens.ts";

export interface Priced<Value = unknown> {
  readonly value: Value;
  readonly bits: number;
}

/** The constants that the examples suggest. */
export interface Stock {
  readonly delimiters: readonly Priced<string>[];
  readonly fillers: readonly Priced<string>[];
  readonly widths: readonly Priced<number>[];
}

const MOST_DELIMITERS = 40;
const MOST_FILLERS = 10;
const MOST_COUNT = 24;
const MOST_INDEX = 12;
const LONGEST_CONSTANT = 24;
/** For a delimiter that is only ever part of a longer one: `, ` is safer to cut at than a space. */
const PART_OF_A_RUN = 0.3;
const SPACE = 0.2;
const NOT_ON_EVERY_ROW = 2;

function priced<Value>(value: Value, role: Role, extra = 0): Priced<Value> {
  return { value, bits: argumentBits(value, role) + extra };
}

function cheapest<Value>(all: readonly Priced<Value>[], most: number): Priced<Value>[] {
  return [...all].sort((a, b) => a.bits - b.bits).slice(0, most);
}

/** Punctuation, singly and in runs; words and numbers, alone and with the punctuation beside them. */
export function partsOf(text: string): string[] {
  const tokens = tokensOf(text);
  return tokens.flatMap((token, index) => {
    if (token.length > LONGEST_CONSTANT) return [];
    if (!isWordy(token)) {
      const characters = [...token];
      return [token, characters.slice(0, 2).join(""), characters.slice(-2).join(""), ...characters];
    }
    const [before = "", after = ""] = [tokens[index - 1], tokens[index + 1]];
    return [before + token + after, before + token, token + after, token];
  });
}

/** Where the given texts can be cut: at punctuation, and at words that recur. */
function delimitersIn(given: readonly string[], wanted: readonly string[]): Priced<string>[] {
  const runs = new Set(given.flatMap(tokensOf));
  const kept = new Set(wanted.flatMap(partsOf));
  const alwaysWanted = (value: string): boolean => wanted.every((text) => text.includes(value));
  const found = [...shares(given.map(partsOf))].flatMap(([value, share]) => {
    if (!isWordy(value)) {
      const extra = (runs.has(value) ? 0 : PART_OF_A_RUN) + (value === " " ? SPACE : 0);
      return priced(value, "delimiter", extra);
    }
    if (share === 1 && given.length > 1) return priced(value, "delimiter");
    // A word that only some rows have is one to remove, or one that every answer is given.
    const recurs = share * given.length > 1.5;
    const isDropped = !kept.has(value);
    const isAdded = wanted.length > 1 && alwaysWanted(value);
    return (recurs && isDropped) || isAdded ? priced(value, "delimiter", NOT_ON_EVERY_ROW) : [];
  });
  const padding = [...runs].some((run) => /^0\d|\d0$/.test(run)) ? [priced("0", "delimiter")] : [];
  return cheapest([...found, ...padding], MOST_DELIMITERS);
}

function occurrences(text: string, part: string): number {
  return folded(text).split(folded(part)).length - 1;
}

/** What a rule may insert: nothing, the wanted punctuation, and whatever the given texts lack. */
function fillersFor(given: readonly string[], wanted: readonly string[]): Priced<string>[] {
  const added = wanted.map((text, row) =>
    [...new Set([...text, ...partsOf(text)])].filter(
      (part) => !isWordy(part) || occurrences(text, part) > occurrences(given[row] ?? "", part),
    ),
  );
  const found = [...shares(added)]
    .filter(([value, share]) => !isWordy(value) || value === "0" || share * wanted.length > 1.5)
    .map(([value, share]) => priced(value, "filler", 1 - share));
  const isLetter = ({ value }: Priced<string>): boolean => /^\p{L}$/u.test(value);
  const hasWords = found.some(({ value }) => /\p{L}{2}/u.test(value));
  return cheapest(
    [priced("", "filler"), ...found.filter((each) => !(hasWords && isLetter(each)))],
    MOST_FILLERS,
  );
}

/** The lengths that most wanted texts share: of the whole, or of a word or a number in it. */
function widthsFor(wanted: readonly string[]): Priced<number>[] {
  const lengths = wanted.map((text) =>
    [text, ...text.split(/[^\p{L}\p{Nd}]+/u), ...tokensOf(text)].map((part) => [...part].length),
  );
  return [...shares(lengths)]
    .filter(([value, share]) => value > 1 && share > 0.5)
    .map(([value, share]) => priced(value, "width", 1 - share));
}

export function stockFor(given: readonly string[], wanted: readonly string[]): Stock {
  const [from, to] = [given.map(excerpt), wanted.map(excerpt)];
  return {
    delimiters: delimitersIn(from, to),
    fillers: fillersFor(from, to),
    widths: widthsFor(to),
  };
}

const COUNTS = Array.from({ length: MOST_COUNT + 1 }, (_, count) => priced(count, "count"));
const INDICES = Array.from({ length: 2 * MOST_INDEX }, (_, k) => priced(k - MOST_INDEX, "index"));

export function countsUpTo(longest: number): Priced<number>[] {
  return COUNTS.slice(0, longest + 1);
}

export function indicesWithin(shortest: number): Priced<number>[] {
  return INDICES.filter(({ value }) => value < shortest && value >= -shortest);
}
