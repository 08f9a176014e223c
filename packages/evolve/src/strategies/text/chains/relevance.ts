// How far a column seems to be from being of use, in bits. This orders the search, and ranks no rule.
import { textOf } from "../terms/chain.ts";
import { excerpt, folded, isWordy, tokensOf } from "../terms/tokens.ts";

const HOLDS_ALL = 0;
const HOLDS_A_WORD = 2;
const HOLDS_A_START = 5;
const HOLDS_A_CHARACTER = 9;
const HOLDS_NOTHING = 14;
/** It is wanted but for its case, which is one move. */
const ALMOST_A_PIECE = -5;
const LACKS_PUNCTUATION = -4;
/** It is a list that only needs joining. */
const ALL_THE_PIECES = -9;
/** At most, for holding much else besides. */
const LOOSE = 1.5;

const MOST_WORDS = 16;

const RECASED = 6;
const RESHAPED = 2.5;

interface Row {
  readonly whole: string;
  /** Without its punctuation. */
  readonly bare: string;
  readonly words: readonly string[];
  readonly starts: readonly string[];
  readonly characters: readonly string[];
}

function rowOf(wanted: string): Row {
  const whole = folded(wanted);
  const tokens = tokensOf(excerpt(wanted)).filter(isWordy);
  const starts = tokens.flatMap((token) => token.match(/^.|\p{Lu}/gu) ?? []);
  return {
    whole,
    bare: folded(tokens.join("")),
    // A number may have been padded.
    words: tokens
      .filter((token) => token.length > 1 || !/\p{L}/u.test(token))
      .slice(0, MOST_WORDS)
      .map((token) => folded(token).replace(/^0+(?=.)/, "")),
    starts: [...new Set(starts.map(folded))],
    characters: [...new Set(whole)].filter((each) => tokens.length === 0 || isWordy(each)),
  };
}

function distanceOn({ whole, bare, words, starts, characters }: Row, text: string): number {
  const holds = (part: string): boolean => text.includes(part);
  const loosely = (part: string): number => LOOSE * (1 - part.length / Math.max(1, text.length));
  if (holds(whole)) return whole === "" ? HOLDS_ALL : HOLDS_ALL + loosely(whole);
  if (bare !== "" && holds(bare))
    return bare === text ? LACKS_PUNCTUATION : HOLDS_ALL + loosely(bare);
  const word = words.find(holds);
  if (word) return word === text ? HOLDS_ALL : HOLDS_A_WORD + loosely(word);
  if (starts.some(holds)) return HOLDS_A_START + loosely(" ");
  return characters.some(holds) ? HOLDS_A_CHARACTER : HOLDS_NOTHING;
}

export class Relevance {
  private readonly rows: readonly Row[];

  constructor(private readonly wanted: readonly string[]) {
    this.rows = wanted.map(rowOf);
  }

  /** Whether the row's wanted text holds this text, in any case, or is mostly this list. */
  readonly isWanted = (value: unknown, row: number): boolean => {
    if (Array.isArray(value)) {
      return (
        value.length > 0 &&
        this.isMostOf(value, row) &&
        value.every((each) => this.isWanted(each, row))
      );
    }
    const { whole } = this.rows[row] as Row;
    return (
      typeof value === "string" && value.length <= 2 * whole.length && whole.includes(folded(value))
    );
  };

  /** By the row on which the values hold least of what is wanted. */
  distance(values: readonly unknown[]): number {
    const isWanted = values.every((value, row) => value !== "" && this.isWanted(value, row));
    if (isWanted && Array.isArray(values[0])) {
      return values.every(this.isExact) ? ALL_THE_PIECES : ALMOST_A_PIECE;
    }
    let farthest = LACKS_PUNCTUATION;
    for (let row = 0; row < values.length && farthest < HOLDS_NOTHING; row++) {
      farthest = Math.max(farthest, distanceOn(this.rows[row] as Row, folded(textOf(values[row]))));
    }
    const isAlmost = isWanted && farthest < HOLDS_A_CHARACTER && !values.every(this.isExact);
    return isAlmost ? ALMOST_A_PIECE + farthest / 2 : farthest;
  }

  private readonly isExact = (value: unknown, row: number): boolean =>
    [value].flat().every((text) => this.wanted[row]?.includes(text as string));

  private readonly isMostOf = (list: unknown, row: number): boolean => {
    const { length } = (list as string[]).join("");
    const wanted = (this.wanted[row] as string).length;
    return length <= wanted && 2 * length >= wanted;
  };
}

/** Most rules cut first and reshape last, so whatever follows a reshaping can wait. */
export function detourFrom(source: readonly unknown[], values: readonly unknown[]): number {
  for (const [row, value] of values.entries()) {
    const before = textOf(source[row]);
    const isPart = (part: unknown): boolean => before.includes(textOf(part));
    if (Array.isArray(value) ? value.every(isPart) : isPart(value)) continue;
    const after = textOf(value);
    return after.length === before.length && folded(before) === folded(after) ? RECASED : RESHAPED;
  }
  return 0;
}
