// The ways in which a text can have another shape than the examples.
import { quoted } from "../phrases.ts";

export interface Aspect {
  readonly of: (text: string) => string | number | boolean;
  /** Completes "it …". */
  readonly say: (text: string) => string;
  /** Examples that show more values than this vary freely, and one more value is no news. */
  readonly mostValues: number;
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

export const ASPECTS: Record<string, Aspect> = {
  words: counted(/\S+/g, "word", "words"),
  numbers: counted(/\p{Nd}+/gu, "number", "numbers"),
  digits: present(/\p{Nd}/u, "digits"),
  capitals: present(/\p{Lu}/u, "capitals"),
  small: present(/\p{Ll}/u, "small letters"),
  accents: present(/(?![A-Za-z])\p{L}/u, "letters beyond a to z"),
  spaces: present(/^\s|\s$|\s\s/, "extra spaces"),
  zero: present(/(?<![\d.,])0\d/, "leading zeros"),
  capitalised: present(/(?:^|\s)\p{Ll}/u, "words that start with a small letter"),
  inner: present(/\p{L}\p{Lu}/u, "capitals inside words"),
  start: atAnEnd("starts", 0),
  end: atAnEnd("ends", -1),
  runs: {
    of: runLengths,
    say: (text) => `has numbers of ${runLengths(text) || "no"} digits`,
    mostValues: 1,
  },
  length: {
    of: ({ length }) => length,
    say: ({ length }) => `has ${length} characters`,
    mostValues: 1,
  },
};

/** Those that all texts have, and one for each mark in these. */
export function aspectsOf(texts: readonly string[]): [string, Aspect][] {
  const marks = new Set(texts.flatMap((text) => text.slice(0, LONGEST).match(MARK) ?? []));
  const ofMarks = [...marks].slice(0, 40).map((mark): [string, Aspect] => {
    const of = (text: string): number => text.split(mark).length - 1;
    return [
      "mark",
      { of, say: (text) => `has ${of(text) || "no"} ${quoted(mark)}`, mostValues: 2 },
    ];
  });
  return [...Object.entries(ASPECTS), ...ofMarks];
}
