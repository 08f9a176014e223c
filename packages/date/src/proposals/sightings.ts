// Where a cell holds a date, and by which patterns it can be read there.
import { placeOfName } from "../plain/names.ts";
import { readDate } from "../plain/reading.ts";
import { type Layout, mayFollow, patternOf } from "./layout.ts";
import { mayGoOn, readingBits } from "./reading-bits.ts";

/** A number or a word that may be part of a date, with the runs of fields that it may be. */
interface Token {
  readonly start: number;
  readonly end: number;
  readonly choices: readonly (readonly string[])[];
}

/** A stretch of a cell, with the bits of each pattern that reads it. */
export interface Sighting {
  readonly start: number;
  readonly end: number;
  readonly patterns: ReadonlyMap<string, number>;
}

const TOKEN =
  /(?<offset>(?<=(?::\d\d|T\d\d):\d\d(?:[.,]\d+)? ?|\d(?=Z))(?:Z\b|[+-]\d\d:?\d\d\b(?![:\d])))|(?<half>(?<=\d ?)[ap](?:\.? ?m\b\.?|\b))|\d+(?:(?:st|nd|rd|th|er)\b)?|\p{L}+(?:\.(?=[ ,]))?/giu;
/** What may stand between two fields. */
const GAP =
  /^[\s\p{P}]{0,3}(?:(?:T|Q|h|hrs?|m|min|de|del|of|the|at|on|um|à|a las|UTC|GMT|[A-Z]{1,2}[SD]?T)[\s\p{P}]{0,2}|[年月日])?$/u;
const MOST_TOKENS = 24;

/** How much less likely a reading may become by taking in more of its cell. */
const STRETCH_BITS = 4;

/** For each further date in a cell, so that a day and its time are read as one. */
const PARTING_BITS = 2;

const bitsOf = ({ patterns }: Sighting): number => Math.min(...patterns.values());

/** By its number of digits, what a run of them may be. */
const NUMERALS: readonly string[] = [
  "",
  "d,M,H,h,[H],[m],Q,mm,ss,S",
  "d,M,yy,H,h,[H],[m],mm,ss,S",
  "S,[H],H mm,h mm",
  "y,S,H mm,h mm",
  "S",
  "S,yy MM dd,dd MM yy,MM dd yy,y MM,HH mm ss",
  "S",
  "y MM dd,dd MM y,MM dd y",
  "S",
  "",
  "",
  "y MM dd HH mm",
  "",
  "y MM dd HH mm ss",
];

function choicesFor({ 0: text, groups }: RegExpMatchArray): string[] {
  if (groups?.offset) return ["X"];
  if (groups?.half) return ["a"];
  if (/^\d+\D/.test(text)) return ["do"];
  if (/^\d/.test(text)) return NUMERALS[text.length]?.split(",").filter(Boolean) ?? [];
  const word = text.replace(".", "");
  const isMonth = word.length >= 3 && placeOfName(word, true);
  const isDay = /^(?:\p{Lu}.|.{3,})$/u.test(word) && placeOfName(word, false);
  return [...(isMonth ? ["MMM"] : []), ...(isDay ? ["E"] : [])];
}

function tokensIn(cell: string): Token[] {
  return [...cell.matchAll(TOKEN)]
    .map((match) => ({
      start: match.index,
      end: match.index + match[0].length,
      choices: choicesFor(match).map((fields) => fields.split(" ")),
    }))
    .filter(({ choices }) => choices.length > 0)
    .slice(0, MOST_TOKENS);
}

/** A pattern that costs more is not proposed. */
const MOST_BITS = 10;

/** What the tokens so far may be. It depends on their shape alone, so the cells of a column share it. */
export class Prefix {
  private readonly longer = new Map<string, Prefix>();
  private readonly priced = new Map<boolean, (readonly [string, number])[]>();

  constructor(readonly layouts: readonly Layout[] = [[]]) {}

  followedBy(before: string, { choices }: Token): Prefix {
    const key = `${before}/${choices}`;
    const next = this.longer.get(key) ?? new Prefix(this.extended(before, choices));
    this.longer.set(key, next);
    return next;
  }

  /** Each with its bits. */
  patterns(isWholeCell: boolean): readonly (readonly [string, number])[] {
    const patterns =
      this.priced.get(isWholeCell) ??
      this.layouts.flatMap((layout) => {
        const bits = readingBits(layout, isWholeCell);
        return bits <= MOST_BITS ? [[patternOf(layout), bits] as const] : [];
      });
    this.priced.set(isWholeCell, patterns);
    return patterns;
  }

  private extended(before: string, choices: Token["choices"]): Layout[] {
    const fits = (layout: Layout, fields: readonly string[]): boolean =>
      mayFollow(layout.at(-1)?.field ?? "", before, fields[0] ?? "") &&
      !fields.some((field) => layout.some((other) => other.field[0] === field[0]));
    const placed = (field: string, at: number): Layout[number] => ({
      before: at ? "" : before,
      field,
    });
    return this.layouts
      .flatMap((layout) =>
        choices.flatMap((fields) =>
          fits(layout, fields) ? [[...layout, ...fields.map(placed)]] : [],
        ),
      )
      .filter(mayGoOn);
  }
}

/** The longest stretch that starts at the first token and reads as a date. */
function sightingAt(tokens: readonly Token[], cell: string, empty: Prefix): Sighting | undefined {
  const first = (tokens[0] as Token).start;
  const start = cell[first - 1] === "Q" ? first - 1 : first;
  let [prefix, from] = [empty, start];
  let longest: Sighting | undefined;
  for (const token of tokens) {
    const before = cell.slice(from, token.start).replace(/\s+/g, " ");
    if (prefix.layouts.length === 0 || !GAP.test(before)) break;
    [prefix, from] = [prefix.followedBy(before, token), token.end];
    const stretch = cell.slice(start, token.end);
    const patterns = prefix.patterns(stretch === cell).filter(([each]) => readDate(stretch, each));
    const longer = { start, end: token.end, patterns: new Map(patterns) };
    if (patterns.length > 0 && (!longest || bitsOf(longer) <= bitsOf(longest) + STRETCH_BITS))
      longest = longer;
  }
  return longest;
}

/** Of sightings from left to right, those that do not overlap and read the most text for their bits. */
function bestApart(found: readonly Sighting[]): Sighting[] {
  const weight = (all: readonly Sighting[]): number =>
    all.reduce((sum, each) => sum + each.end - each.start - bitsOf(each) / 2 - PARTING_BITS, 0);
  const heaviest = (lists: readonly Sighting[][]): Sighting[] =>
    lists.reduce(
      (best, list) => (best.length === 0 || weight(list) > weight(best) ? list : best),
      [],
    );
  const lists: Sighting[][] = [];
  for (const next of found) {
    const before = lists.filter((list) => (list.at(-1) as Sighting).end <= next.start);
    lists.push([...heaviest(before), next]);
  }
  return heaviest(lists);
}

/** The dates in a cell that has no spaces at its ends, from left to right. */
export function sightingsIn(cell: string, empty: Prefix): Sighting[] {
  const tokens = tokensIn(cell);
  const found = tokens.flatMap((_, first) => sightingAt(tokens.slice(first), cell, empty) ?? []);
  const kept = bestApart(found);
  // What goes on as `-7` or `/99` is a code, or a date that does not exist.
  const isCutShort = ({ start, end }: Sighting): boolean =>
    (/\d[-/.:]$/.test(cell.slice(0, start)) && !kept.some((other) => other.end === start - 1)) ||
    (/^[-/.:]\d/.test(cell.slice(end)) && !kept.some((other) => other.start === end + 1));
  return kept.filter((each) => !isCutShort(each));
}
