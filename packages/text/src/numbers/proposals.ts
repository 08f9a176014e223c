// The patterns that may read the numbers in a column, and those that may have written them.
import type { Proposal } from "@pushvm/core";
import { type Marks, marksIn } from "./marks.ts";
import { numberLayout } from "./plain/pattern.ts";
import { numeralSyntax } from "./plain/reading.ts";

const MOST_NUMERALS = 4;
/** For each set of marks after the likeliest. */
const MARKS_BITS = 3;
/** The digits of a date, a time or a version are no amounts. */
const JOINED = /\d([-/.])\d\d?\1\d|\d:\d\d/;
const JOINED_BITS = 10;
/** As many decimals as a number has, but for the noise of arithmetic. */
const FREE_DECIMALS = "#".repeat(10);

const readingPattern = ({ group, point }: Marks): string => `#${group}##0${point}#`;

function numeralsIn(cell: string, pattern: string): RegExpExecArray[] {
  return [...cell.matchAll(numeralSyntax(numberLayout(pattern) ?? {}))];
}

export function proposeReadings(typed: readonly string[], open: readonly string[]): Proposal[] {
  if (!typed.every((cell) => /\d/.test(cell))) return [];
  const cells = [...typed, ...open];
  const any = (syntax: RegExp): boolean => cells.some((cell) => syntax.test(cell));
  const negative = any(/\(\p{Sc}?[\d.,]+\)/u) ? ";(0)" : any(/\d-(?!\S)/) ? ";0-" : "";
  const usual = marksIn(cells).map(readingPattern);
  const [likeliest = ""] = usual;
  const patterns: (readonly [string, number])[] = [
    ...usual.map((pattern, rank) => [pattern, rank * MARKS_BITS] as const),
    ...(any(/\d ?(?:[KkMB]|bn)\b/) ? [[`${likeliest}K`, 0.5] as const] : []),
    ...(negative ? [[likeliest + negative, 0.5] as const] : []),
    ...(any(/\d,\d/) ? [["0.#", MARKS_BITS] as const] : []),
    ...(any(/\d\.\d/) ? [["0", 2 * MARKS_BITS] as const] : []),
  ];
  const joined = typed.every((cell) => JOINED.test(cell)) ? JOINED_BITS : 0;
  return patterns.flatMap(([pattern, bits]) => {
    const most = Math.min(
      ...typed.map((cell) => numeralsIn(cell, pattern.split(";")[0] ?? "").length),
    );
    const places = Array.from({ length: Math.min(most, MOST_NUMERALS) }, (_, index) => index);
    return [...places, -1].map((index) => ({
      args: [index, pattern],
      bits: bits + joined + (index < 0 ? 1.2 : Math.log2(1 + index)),
    }));
  });
}

/** A part of a pattern, with its bits. */
type Choice = readonly [text: string, bits: number];

function product(...parts: readonly (readonly Choice[])[]): Choice[] {
  return parts.reduce<Choice[]>(
    (all, part) => all.flatMap(([a, own]) => part.map(([b, bits]): Choice => [a + b, own + bits])),
    [["", 0]],
  );
}

function wholeChoices(
  wholes: readonly string[],
  { group }: Marks,
  befores: readonly string[],
): Choice[] {
  const shortest = Math.min(...wholes.map(({ length }) => length));
  if (wholes.some((whole) => whole.includes(group))) return [[`#${group}##0`, 0]];
  if (wholes.some((whole) => /^0\d/.test(whole))) return [["0".repeat(shortest), 0.5]];
  if (shortest === 0) return [["#", 0]];
  const widths = wholes.map(
    (whole, row) => whole.length + (/ *-?$/.exec(befores[row] ?? "")?.[0].length ?? 0),
  );
  const isSpaced = befores.some((before) => /^ +-?$| {2}-?$/.test(before));
  const spaced: Choice[] = isSpaced ? [[`${"?".repeat(Math.min(...widths) - 1)}0`, 0]] : [];
  return [...spaced, ["0", 0], [`#${group}##0`, 1.5]];
}

function decimalChoices(
  fractions: readonly string[],
  { point }: Marks,
  isRange: boolean,
): Choice[] {
  const lengths = fractions.map(({ length }) => length);
  const [fewest, most] = [Math.min(...lengths), Math.max(...lengths)];
  const fixed = most > 0 ? point + "0".repeat(fewest) : "";
  const free = point + FREE_DECIMALS;
  // Without a sign of rounding, a number keeps its decimals. Cents are always written.
  if (fewest === most) {
    const isTelling = isRange || most === 2 || (most > 0 && fractions.length > 2);
    return [
      [fixed, isTelling ? 0 : 0.5],
      [free, isTelling ? 1 : 0],
    ];
  }
  const padded = Math.max(0, ...fractions.map((each) => (each.endsWith("0") ? each.length : 0)));
  const start = point + "0".repeat(padded);
  return [
    [start + FREE_DECIMALS.slice(padded), 0.5],
    [start + "#".repeat(most - padded), 1],
  ];
}

/** The patterns for one numeral of each answer. */
function patternsFor(
  numerals: readonly RegExpExecArray[],
  marks: Marks,
  isRange: boolean,
): Choice[] {
  const parts = numerals.map(({ groups }) => (groups?.digits ?? "").split(marks.point));
  const befores = numerals.map((each) =>
    each.input.slice(0, each.index + each[0].search(/[\d.,]/)),
  );
  const afters = numerals.map((each) => each.input.slice(each.index + each[0].length));
  const power = numerals
    .map(([text]) => /([Ee])([+-]?)(\d+)$/.exec(text))
    .filter((each) => each !== null);
  const digits = Math.min(...power.map((each) => each[3]?.length ?? 1));
  const exponent = `${power[0]?.[1]}${power.some((each) => each[2] === "+") ? "+" : ""}`;
  const unit = afters.map((after) => /^[KkMmBb](?!\p{L})/u.exec(after)?.[0]).find(Boolean);
  const wholes = wholeChoices(
    parts.map(([whole = ""]) => whole),
    marks,
    befores,
  );
  const decimals = decimalChoices(
    parts.map(([, fraction = ""]) => fraction),
    marks,
    isRange,
  );
  const numeral = product(wholes, decimals, [
    [power.length > 0 ? exponent + "0".repeat(digits) : "", 0],
    ...(unit ? [[/[a-z]/.test(unit) ? "k" : "K", 1] as const] : []),
    ...(afters.every((after) => /^ ?%/.test(after))
      ? [[/^ ?%/.exec(afters[0] ?? "")?.[0] ?? "", 1] as const]
      : []),
  ]);
  const currency = /\p{Sc}$/u.exec(befores[0] ?? "")?.[0];
  const priced = product([["", 0], ...(currency ? [[currency, 0] as const] : [])], numeral);
  const sections = [
    befores.some((before) => /\+\p{Sc}?$/u.test(before)) && ((text: string) => `+${text};-${text}`),
    befores.some((before) => /\(\p{Sc}?$/u.test(before)) && ((text: string) => `${text};(${text})`),
    afters.some((after) => /^-(?!\S)/.test(after)) && ((text: string) => `${text};${text}-`),
  ].filter((section) => section !== false);
  return [
    ...priced,
    ...sections.flatMap((section) =>
      priced.map(([text, bits]): Choice => [section(text), bits + 0.5]),
    ),
  ];
}

export function proposeWritings(answers: readonly string[]): Proposal[] {
  const patterns = marksIn(answers).flatMap((marks, rank) => {
    const rows = answers.map((answer) => numeralsIn(answer, readingPattern(marks)));
    const count = Math.min(MOST_NUMERALS, ...rows.map(({ length }) => length));
    return Array.from({ length: count }, (_, index) =>
      patternsFor(
        rows.flatMap((numerals) => [numerals[index] as RegExpExecArray]),
        marks,
        count > 1,
      ),
    ).flatMap((choices) => choices.map(([text, bits]): Choice => [text, bits + rank * MARKS_BITS]));
  });
  const cheapest = new Map(patterns.sort(([, a], [, b]) => b - a));
  return [...cheapest].map(([pattern, bits]) => ({ args: [pattern], bits }));
}
