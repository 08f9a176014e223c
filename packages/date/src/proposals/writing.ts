// A search finds which fields of a date occur in the answers, and has them joined into one pattern.
import type { Proposal } from "@pushvm/core";
import { namesIn } from "../plain/names.ts";
import { type Layout, layoutBits, partsIn, patternOf, quoted } from "./layout.ts";

/** The fields that may be in answers which all match, each with its bits. */
const FIELDS: readonly (readonly [RegExp, Readonly<Record<string, number>>])[] = [
  [/\d{4}/, { y: 0, Y: 1 }],
  [/\d\d/, { yy: 1, MM: 0.5, dd: 0.5, HH: 0.5, hh: 1, mm: 0.3, ss: 0.5, ww: 1 }],
  [/\d/, { M: 0.5, d: 0.5, H: 0.7, h: 0.5, m: 2, s: 2, Q: 1, w: 1, D: 1 }],
  [/\d{3}/, { DDD: 1, SSS: 1 }],
  [/\d[.,]\d/, { S: 2, SS: 2 }],
  [/\d\D/, { "[H]": 1.5, "[HH]": 1.5, "[m]": 1.5, "[mm]": 1.5 }],
  [/\d(?:st|nd|rd|th)/i, { do: 0 }],
  [/[AP]M/, { a: 0 }],
  [/[ap]m/, { aaa: 0 }],
  [/[ap]\.m\./i, { aaaa: 0 }],
  [/\d ?[ap]\b/i, { aaaaa: 1 }],
];
const NAMES = { MMMM: 0.3, MMM: 0.2, EEEE: 0.2, EEE: 0.3, EEEEEE: 2 };
const FOREIGN_BITS = 2;
const LANGUAGE = /^\[(?:de|fr|es)\]/;

const wordsIn = (answer: string): string[] => answer.toLowerCase().match(/\p{L}{2,}/gu) ?? [];

function isName(word: string, language: string): boolean {
  const names = [...namesIn(language, true), ...namesIn(language, false)];
  return names.some((name) => name.toLowerCase().startsWith(word));
}

/** Another language is tried only where English does not spell all of its names. */
function speaks(answers: readonly string[], language: string): boolean {
  const names = answers.map((answer) => wordsIn(answer).filter((word) => isName(word, language)));
  const isTelling = language === "en" || names.flat().some((word) => !isName(word, "en"));
  return isTelling && names.every(({ length }) => length > 0);
}

export function proposeFields(answers: readonly string[]): Proposal[] {
  const numeric = FIELDS.filter(([syntax]) => answers.every((answer) => syntax.test(answer)));
  const languages = ["en", "de", "fr", "es"].filter((language) => speaks(answers, language));
  return [
    ...numeric.flatMap(([, fields]) => Object.entries(fields)),
    ...languages.flatMap((language) =>
      Object.entries(NAMES).map(([field, bits]) =>
        language === "en" ? ([field, bits] as const) : ([`[${language}]${field}`, bits] as const),
      ),
    ),
  ].map(([field, bits]) => ({ args: [field], bits }));
}

/** Where the answers do not show whether a number has a leading zero, custom decides. */
function paddingBits(layout: Layout, pattern: string): number {
  const has = (field: string): boolean => layout.some((each) => each.field === field);
  const isPacked = layout.some(
    ({ before, field }, at) =>
      /^[MdHhms]$/.test(field) &&
      ((at > 0 && before === "" && field !== "H" && field !== "h") ||
        (layout[at + 1]?.before === "" && /^(?:M+|dd?|y+)$/.test(layout[at + 1]?.field ?? ""))),
  );
  const oddities: readonly (readonly [boolean, number])[] = [
    [(has("M") && has("dd")) || (has("MM") && has("d")), 1.5],
    [isPacked, 2],
    [/^y.*\b[Md]\b/.test(pattern) && !/MMM/.test(pattern), 1],
    [has("M") && layout.length > 1, 0.1],
    [
      /dd-MMM|MMM-dd/.test(pattern.replace(/\bd\b/, "dd")) ? has("d") : has("dd") && !has("MM"),
      0.3,
    ],
  ];
  return oddities.reduce((total, [isOdd, bits]) => total + (isOdd ? bits : 0), 0);
}

export function joinFields(parts: readonly (Proposal | string)[]): Proposal | undefined {
  const layout: Layout[number][] = [];
  const languages = new Set<string>();
  let [before, bits] = ["", 0];
  for (const part of parts) {
    if (typeof part === "string") before += part;
    else {
      const field = String(part.args[0]);
      if (/MMM|E/.test(field)) languages.add(LANGUAGE.exec(field)?.[0] ?? "");
      // Two fields of one letter would run together.
      if (before === "" && layout.at(-1)?.field.at(-1) === field.at(-1)) return undefined;
      layout.push({ before, field: field.replace(LANGUAGE, "") });
      [before, bits] = ["", bits + part.bits];
    }
  }
  const [language = "", other] = languages;
  if (other !== undefined) return undefined;
  const pattern = patternOf(layout) + quoted(before);
  bits += layoutBits(layout) + paddingBits(layout, pattern) + (language ? FOREIGN_BITS : 0);
  // Without AM or PM, twelve hours would only hide that a duration has wrapped.
  const hasHalves = layout.some(({ field }) => field.startsWith("a"));
  const clock = layout.some(({ field }) => (hasHalves ? /^H/ : /^h/i).test(field)) ? ["clock"] : [];
  return { args: [language + pattern], bits, parts: [...partsIn(pattern), ...clock] };
}
