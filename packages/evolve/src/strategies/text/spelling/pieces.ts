// A piece is a column whose text occurs in the wanted text on every row. Short pieces do so by
// chance, so these measures say how much less than its cost suggests a piece is to be believed.
import type { Column } from "../terms/chain.ts";
import { isWordy, tokensOf } from "../terms/tokens.ts";

/** What a character of a piece rules out, in bits of chains. */
const EVIDENCE = { letter: 4.7, other: 3.3 };
/** So many bits of a chain are too plain to need evidence. */
const PLAIN_BITS = 6;
const SOMETIMES_EMPTY = 3;
const COPIED_PUNCTUATION = 2.5;
const SEAM = 3;
const COPYABLE = 5;
const LONGEST_WORD = 40;
const FEW_ROWS = 3;
const CONTINUING = /^(?:\p{L}\p{Ll}|\p{Nd}\p{Nd})$/u;

export function isPiece({ values }: Column, wanted: readonly string[]): boolean {
  return values.every((text, row) => wanted[row]?.includes(text as string));
}

/** By how much the piece's cost passes the evidence for it. */
export function unproven({ values, bits }: Column): number {
  let evidence = PLAIN_BITS;
  for (const text of new Set(values as string[])) {
    const letters = text.match(/\p{L}/gu)?.length ?? 0;
    evidence += EVIDENCE.letter * letters + EVIDENCE.other * (text.length - letters);
  }
  return Math.max(0, bits - evidence) + (values.includes("") ? SOMETIMES_EMPTY : 0);
}

/** Punctuation that every row has at an end of a piece is better written than copied. */
export function untidy({ values }: Column): number {
  const isCopied = (end: number): boolean => {
    const ends = new Set((values as string[]).map((text) => text.at(end)));
    return ends.size === 1 && !isWordy([...ends][0] ?? "a");
  };
  return COPIED_PUNCTUATION * (Number(isCopied(0)) + Number(isCopied(-1)));
}

/** Letters or digits that every row's inputs have, at the start of a word, are better copied. */
export function copyable(constant: string, given: readonly (readonly string[])[]): number {
  const isGiven = (word: string): boolean =>
    given.every((tokens) => tokens.some((token) => token.startsWith(word)));
  return given.length <= FEW_ROWS && tokensOf(constant).filter(isWordy).some(isGiven)
    ? COPYABLE
    : 0;
}

/**
 * A rule seldom changes from one part to the next inside a word or a number, and has no reason to
 * where the inputs hold that word whole.
 */
export function seam(
  wanted: readonly string[],
  given: readonly string[],
  written: readonly number[],
): number {
  let [inside, needless] = [0, 0];
  for (const [row, text] of wanted.entries()) {
    const at = written[row] as number;
    if (at === 0 || !CONTINUING.test(text.slice(at - 1, at + 1))) continue;
    inside++;
    const word =
      tokensOf(text.slice(Math.max(0, at - LONGEST_WORD), at)).at(-1) +
      (tokensOf(text.slice(at, at + LONGEST_WORD))[0] ?? "");
    if (given[row]?.includes(word)) needless++;
  }
  if (inside === 0) return 0;
  return 2 * needless > wanted.length ? Infinity : SEAM;
}
