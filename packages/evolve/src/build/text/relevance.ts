// How far a chain seems to be from being of use. This orders the search, and never ranks a rule.
import { textOf } from "./chain.ts";
import { folded, isWordy, tokensOf } from "./tokens.ts";

const HOLDS_ALL = 0;
const HOLDS_A_WORD = 0.5;
const HOLDS_A_START = 1.3;
const HOLDS_A_CHARACTER = 2.2;
const HOLDS_NOTHING = 3.5;
/** It only needs its case changed, which is one move. */
const ALMOST_A_PIECE = -1;

const RECASED = 1.5;
const RESHAPED = 0.7;

interface Row {
  readonly whole: string;
  readonly words: readonly string[];
  readonly starts: readonly string[];
  readonly characters: readonly string[];
}

function rowOf(wanted: string): Row {
  const whole = folded(wanted);
  const tokens = tokensOf(wanted).filter(isWordy);
  const starts = tokens.flatMap((token) => token.match(/^.|\p{Lu}/gu) ?? []);
  return {
    whole,
    words: tokens.filter((token) => token.length > 1).map(folded),
    starts: [...new Set(starts.map(folded))],
    characters: [...new Set(whole)].filter((each) => tokens.length === 0 || isWordy(each)),
  };
}

export class Relevance {
  private readonly rows: readonly Row[];

  constructor(private readonly wanted: readonly string[]) {
    this.rows = wanted.map(rowOf);
  }

  /** Whether each text occurs in its row's wanted text. */
  isPiece(texts: readonly string[]): boolean {
    return texts.every((text, row) => this.wanted[row]?.includes(text));
  }

  /** By the row on which the values hold least of what is wanted. */
  distance(values: readonly unknown[]): number {
    const texts = values.map((value) => folded(textOf(value)));
    const isAlmost = texts.every((text, row) => text && this.rows[row]?.whole.includes(text));
    if (isAlmost && !this.isPiece(values.map(textOf))) return ALMOST_A_PIECE;
    return this.rows.reduce((farthest, { whole, words, starts, characters }, row) => {
      const holds = (part: string): boolean => (texts[row] as string).includes(part);
      if (holds(whole)) return farthest;
      if (words.some(holds)) return Math.max(farthest, HOLDS_A_WORD);
      if (starts.some(holds)) return Math.max(farthest, HOLDS_A_START);
      return Math.max(farthest, characters.some(holds) ? HOLDS_A_CHARACTER : HOLDS_NOTHING);
    }, HOLDS_ALL);
  }
}

/** Most rules cut first and reshape last, so whatever follows a reshaping can wait. */
export function detourFrom(source: readonly unknown[], values: readonly unknown[]): number {
  let detour = 0;
  for (const [row, value] of values.entries()) {
    const before = textOf(source[row]);
    const parts = Array.isArray(value) ? value.map(textOf) : [textOf(value)];
    if (parts.every((part) => before.includes(part))) continue;
    if (folded(before) === folded(textOf(value))) return RECASED;
    detour = RESHAPED;
  }
  return detour;
}
