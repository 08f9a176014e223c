// The ways in which a text can have another shape than the examples.
import { quoted } from "../terms/phrases.ts";

interface Aspect {
  readonly of: (text: string) => string | number | boolean;
  /** Completes "it …". */
  readonly say: (text: string) => string;
  /** Examples that show more values than this vary freely, and one more value is no news. */
  readonly mostValues: number;
  /** A value that is never news. */
  readonly usual?: boolean;
}

const LONGEST = 200;
const MARK = /[^\p{L}\p{M}\p{Nd}\s]/gu;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function counted(pattern: RegExp, one: string, many: string, mostValues = 2): Aspect {
  const of = (text: string): number => count(text, pattern);
  const say = (text: string): string => `has ${of(text) || "no"} ${of(text) === 1 ? one : many}`;
  return { of, say, mostValues };
}

function present(pattern: RegExp, what: string): Aspect {
  const of = (text: string): boolean => pattern.test(text);
  return { of, say: (text) => `has ${of(text) ? "" : "no "}${what}`, mostValues: 1 };
}

function classOf(character = ""): string {
  if (/\p{Nd}/u.test(character)) return "a digit";
  if (/\p{Lu}/u.test(character)) return "a capital";
  if (/\p{L}/u.test(character)) return "a small letter";
  return character === "" ? "nothing" : quoted(character);
}

function atAnEnd(verb: string, index: number): Aspect {
  const of = (text: string): string => classOf(text.at(index));
  return { of, say: (text) => `${verb} with ${of(text)}`, mostValues: 2 };
}

function runLengths(text: string): string {
  return (text.match(/\p{Nd}+/gu) ?? []).map(({ length }) => length).join(", ");
}

const ASPECTS: readonly Aspect[] = [
  counted(/\S+/g, "word", "words"),
  counted(/\p{Nd}+/gu, "number", "numbers"),
  { ...present(/(?![A-Za-z])\p{L}/u, "letters beyond a to z"), usual: false },
  { ...present(/^\s|\s$|\s\s/, "extra spaces"), usual: false },
  { ...present(/(?<![\d.,])0\d/, "leading zeros"), usual: false },
  present(/(?:^|\s)\p{Ll}/u, "words that start with a small letter"),
  present(/\p{L}\p{Lu}/u, "capitals inside words"),
  atAnEnd("starts", 0),
  atAnEnd("ends", -1),
  {
    of: runLengths,
    say: (text) => `has numbers of ${runLengths(text) || "no"} digits`,
    mostValues: 1,
  },
  {
    of: ({ length }) => length,
    say: ({ length }) => `has ${length} characters`,
    mostValues: 1,
  },
];

/** Those that all texts have, and one for each mark in these. */
export function aspectsOf(texts: readonly string[]): Aspect[] {
  const marks = new Set(texts.flatMap((text) => text.slice(0, LONGEST).match(MARK) ?? []));
  const ofMarks = [...marks].slice(0, 40).map((mark): Aspect => {
    const of = (text: string): number => text.split(mark).length - 1;
    return { of, say: (text) => `has ${of(text) || "no"} ${quoted(mark)}`, mostValues: 2 };
  });
  return [...ASPECTS, ...ofMarks];
}

/** `Aa 0, a` for "May 12, noon"; or `Aa 00, a`, if it `countsDigits`. */
export function layout(text: string, countsDigits: boolean): string {
  return text
    .slice(0, LONGEST)
    .replace(countsDigits ? /\p{Nd}/gu : /\p{Nd}+/gu, "0")
    .replace(/\p{Lu}+/gu, "A")
    .replace(/[^\P{L}A]+/gu, "a");
}
