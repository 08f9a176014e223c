// A constant pattern as the code that reads a date by it, for engines that cannot run our own reader.
// Their own readers take too much, such as 24 for a year of four digits, so the fields are cut out first.
import { namesIn } from "../plain/names.ts";
import { patternText, patternTokens } from "../plain/writing.ts";
import type { Constant } from "./table.ts";

/** One of a pattern's alternatives. */
export interface Layout {
  readonly tokens: readonly string[];
  /** The fields in their order: `y`, `yy`, `M`, `MMM`, `d`, `H`, `h`, `m`, `s`, `S`, `a`, `Q`, `E`, `[H]`, `[m]`. */
  readonly fields: readonly string[];
  /** With a group for each field, and no look around. Case does not matter. */
  readonly syntax: string;
  readonly century: number;
}

const WORD = "[a-zà-ü]";

function fieldOf(token: string, isPacked: boolean): [name: string, syntax: string] | undefined {
  if (/^(?:MM?|dd?|HH?|hh?|mm?|ss?)$/.test(token))
    return [token.charAt(0), `(\\d{${isPacked ? token.length : 1},2})`];
  if (token === "yy") return ["yy", "(\\d\\d)"];
  if (token === "y" || token === "yyyy") return ["y", "(\\d{4})"];
  if (token === "Q") return ["Q", "([1-4])"];
  if (/^S+$/.test(token)) return ["S", "(\\d{1,3})\\d{0,6}"];
  if (/^M+$/.test(token)) return ["MMM", `(${WORD}{3,10})\\.?`];
  if (/^E+$/.test(token)) return ["E", `(${WORD}{2,10})\\.?`];
  if (/^a+$/.test(token)) return ["a", "([ap])(?:\\.? ?m\\.?)?"];
  return /^\[(?:H+|m+|s+)\]$/.test(token) ? [`[${token[1]}]`, "(\\d{1,12})"] : undefined;
}

function layoutOf(tokens: readonly string[], century: number): Layout | undefined {
  const numbers = tokens.map((token) => /^(?:MM?$|[ydDHhmsS])/.test(token));
  const fields: string[] = [];
  const parts = tokens.map((token, at) => {
    // Any text may come first or last, but no number or word is cut in two.
    if (token === "*" && at === 0)
      return numbers[1] ? "(?:^|\\D)" : /^[ME]/.test(tokens[1] ?? "") ? "(?:^|[^a-zà-ü])" : "";
    if (token === "*")
      return at < tokens.length - 1
        ? undefined
        : numbers[at - 1]
          ? "(?:\\D|$)"
          : /^[MEa]/.test(tokens[at - 1] ?? "")
            ? "(?:[^a-zà-ü]|$)"
            : "";
    if (token.startsWith(" ")) return "\\s{1,9}";
    if (token === "o") return "(?:st|nd|rd|th|er)";
    const text = patternText(token);
    if (text !== undefined) return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const [name, syntax] = fieldOf(token, Boolean(numbers[at - 1] || numbers[at + 1])) ?? [];
    if (name) fields.push(name);
    return syntax;
  });
  const isPlain = !parts.includes(undefined) && new Set(fields).size === fields.length;
  // A day of the week alone is a day of the calendar's first week.
  if (
    !isPlain ||
    fields.length === 0 ||
    (fields.includes("E") && !fields.some((name) => /^[yMdQ]/.test(name)))
  )
    return undefined;
  const syntax = `${tokens[0] === "*" ? "" : "^\\s*"}${parts.join("")}${tokens.at(-1) === "*" ? "" : "\\s*$"}`;
  return { tokens, fields, syntax, century };
}

/** Gives `undefined` unless the pattern is a constant whose every alternative can be read so. */
export function layoutsOf(pattern: unknown): Layout[] | undefined {
  if (typeof pattern !== "string") return undefined;
  const century = /^\[(\d{4})\]/.exec(pattern)?.[1];
  const alternatives: string[][] = [[]];
  for (const token of patternTokens(century ? pattern.slice(6) : pattern) ?? []) {
    if (token === "|") alternatives.push([]);
    else alternatives.at(-1)?.push(token);
  }
  const layouts = alternatives.map((tokens) => layoutOf(tokens, Number(century ?? 1930)));
  return layouts.every((layout) => layout !== undefined) ? layouts : undefined;
}

/** The marks between the fields, if cutting at them is all it takes. */
export function separatorsOf({ tokens, fields }: Layout): string[] | undefined {
  const isField = tokens.map((token) => patternText(token) === undefined);
  const isCut =
    isField.filter(Boolean).length === fields.length &&
    isField.every((each, at) => !each || !isField[at + 1]);
  const marks = tokens
    .flatMap((token) => patternText(token) ?? [])
    .map((mark) => mark.trim())
    .filter(Boolean);
  const areMarks = marks.every(
    (mark) =>
      /^[-/.,:_]$/.test(mark) || (mark === "T" && !fields.some((name) => /^(?:MMM|E)$/.test(name))),
  );
  return isCut && areMarks && !fields.includes("S") ? [...new Set(marks)] : undefined;
}

/** Where each field starts, from 1, and its width, if the pattern is only digits of fixed widths. */
export function packedPlaces({ tokens }: Layout): [start: number, width: number][] | undefined {
  if (tokens.length < 2 || !tokens.every((token) => /^(?:y|yy|yyyy|MM|dd|HH|mm|ss)$/.test(token)))
    return undefined;
  const widths = tokens.map((token) => (token === "y" ? 4 : token.length));
  return widths.map((width, at) => [
    widths.slice(0, at).reduce((sum, each) => sum + each, 1),
    width,
  ]);
}

/** An engine's arithmetic on fields. */
export interface Reader {
  number(text: string): string;
  /** The place of the first letters of a word after a space in a text, from 1; no value if they are not there. */
  find(word: string, text: string): string;
  mod(a: string, b: number): string;
  /** 1 or 0. */
  isAfternoon(text: string): string;
  fraction(digits: string): string;
}

export interface Parts {
  /** The year, month and day, or none for a time alone. */
  readonly day?: readonly [string, string, string];
  /** Since midnight, if the pattern has a time. */
  readonly seconds?: string;
  /** What must hold beside the day's being in the calendar. */
  readonly tests: readonly string[];
}

const NAME_WIDTH = 5;

/** The first letters of the months' names in each language, all of one width. */
const monthNames = (): string =>
  ["en", "de", "fr", "es"]
    .flatMap((language) => namesIn(language, true))
    .map((name) => ` ${name.toLowerCase()}`.padEnd(NAME_WIDTH, ".").slice(0, NAME_WIDTH))
    .join("");

/** `field` gives the code of the text of the field at a place, from 1. */
export function partsOf(
  { fields, century }: Layout,
  field: (place: number) => string,
  reader: Reader,
  constant: Constant,
): Parts {
  const text = (name: string): string | undefined =>
    fields.includes(name) ? field(fields.indexOf(name) + 1) : undefined;
  const [y, yy, M, Q, d, H, h, m, s, hours, minutes, seconds] = "y yy M Q d H h m s [H] [m] [s]"
    .split(" ")
    .map((name) => {
      const digits = text(name);
      return digits && reader.number(digits);
    });
  const [name, half, fraction] = [text("MMM"), text("a"), text("S")];
  const named =
    name &&
    `${reader.mod(`(${reader.find(name, `${constant(monthNames())}`)} - 1) / ${NAME_WIDTH}`, 12)} + 1`;
  const year = y ?? (yy && `${century} + ${reader.mod(`${yy} + ${100 - (century % 100)}`, 100)}`);
  const month = M ?? named ?? (Q && `3 * ${Q} - 2`);
  const hour =
    h && half ? `(${reader.mod(h, 12)} + 12 * ${reader.isAfternoon(half)})` : (hours ?? H ?? h);
  const terms = [
    hour && `3600 * ${hour}`,
    (minutes ?? m) && `60 * ${minutes ?? m}`,
    seconds ?? s,
    fraction && reader.fraction(fraction),
  ];
  return {
    day: year || month || d ? [year ?? "2000", month ?? "1", d ?? "1"] : undefined,
    seconds: terms.filter(Boolean).join(" + ") || undefined,
    tests: [H && `${H} < 24`, h && `${h} < 13`, m && `${m} < 60`, s && `${s} < 60`].filter(
      (test) => typeof test === "string",
    ),
  };
}
