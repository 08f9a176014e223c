// A constant pattern as the code that writes a date by it.
import { nameOf } from "../plain/names.ts";
import { patternText, patternTokens } from "../plain/writing.ts";
import type { Chooser, Constant } from "./table.ts";

/** What an engine needs to write a date, which its templates know as `$0`. */
export interface Writer {
  /** The engine's own codes for our fields. */
  readonly codes: Readonly<Record<string, string>>;
  /** Text within the engine's pattern, if it can stand there. */
  plain(text: string): string | undefined;
  format(pattern: string): string;
  /** The number of each field that is one, by its letter. */
  readonly numbers: Readonly<Record<string, string>>;
  padded(number: string, width: number): string;
  /** The text at a place, from 1. */
  choose(place: string, texts: readonly string[]): string;
  readonly join: string;
}

const range = (count: number): number[] => Array.from({ length: count }, (_, at) => at + 1);

/** The fields that are one of a few texts: the number that chooses, and the texts. */
function wordsOf(field: string, language: string): [letter: string, texts: string[]] | undefined {
  const [letter, width] = [field[0], field.length];
  if (letter === "M" && width > 2)
    return ["M", range(12).map((at) => nameOf(at, true, width, language))];
  if (letter === "E") return ["E", range(7).map((at) => nameOf(at, false, width, language))];
  if (field === "o")
    return ["d", range(31).map((day) => ["th", "st", "nd", "rd"][day < 31 ? day % 20 : 1] ?? "th")];
  const halves =
    letter === "a" &&
    [
      ["AM", "PM"],
      ["am", "pm"],
      ["a.m.", "p.m."],
      ["a", "p"],
    ][Math.max(width - 2, 0)];
  return halves ? ["a", halves] : undefined;
}

/** The code for a field that the engine has no code of its own for. */
function spelled(
  field: string,
  language: string,
  writer: Writer,
  constant: Constant,
): string | undefined {
  const [letter, texts] = wordsOf(field, language) ?? [];
  const chooser = writer.numbers[letter ?? ""];
  if (chooser && texts)
    return writer.choose(
      chooser,
      texts.map((text) => `${constant(text)}`),
    );
  const isElapsed = field.startsWith("[");
  const number = /^(?:[Ea]|YY$)/.test(field)
    ? undefined
    : writer.numbers[isElapsed ? `[${field[1]}]` : field.charAt(0)];
  if (number && field === "yy") return writer.padded(`${number} % 100`, 2);
  return number && writer.padded(number, field.length - (isElapsed ? 2 : 0));
}

export const writing =
  (writer: Writer): Chooser =>
  ([, { value: pattern }], constant) => {
    if (typeof pattern !== "string") return undefined;
    const language = /^\[(de|fr|es)\]/.exec(pattern)?.[1] ?? "en";
    const parts: (string | undefined)[] = [];
    // Neighbours that the engine has codes for go into one pattern of its own.
    let run = { code: "", text: "", hasField: false };
    const endRun = (): void => {
      // A spreadsheet may drop the spaces at a pattern's ends.
      const [, before, code = "", after] = /^( *)(.*?)( *)$/s.exec(run.code) ?? [];
      const texts = run.hasField ? [before, undefined, after] : [run.text];
      for (const text of texts) {
        if (text !== "")
          parts.push(text === undefined ? writer.format(`${constant(code)}`) : `${constant(text)}`);
      }
      run = { code: "", text: "", hasField: false };
    };
    for (const token of patternTokens(language === "en" ? pattern : pattern.slice(4)) ?? []) {
      const text = patternText(token) ?? (/^X+$/.test(token) ? "Z" : undefined);
      const isForeign = language !== "en" && /^(?:MMM|E)/.test(token);
      const own =
        text === undefined ? (isForeign ? undefined : writer.codes[token]) : writer.plain(text);
      if (own === undefined) {
        endRun();
        parts.push(
          text === undefined ? spelled(token, language, writer, constant) : `${constant(text)}`,
        );
      } else
        run = {
          code: run.code + own,
          text: run.text + (text ?? ""),
          hasField: run.hasField || text === undefined,
        };
    }
    endRun();
    const isWritten = !parts.includes(undefined) && parts.some((part) => part?.includes("$0"));
    return isWritten
      ? { code: parts.join(writer.join), partial: /\[[Hms]/.test(pattern) }
      : undefined;
  };

/** `CASE place WHEN 1 THEN …`, in any dialect. */
export const sqlChoice = (place: string, texts: readonly string[]): string =>
  `CASE ${place} ${texts.map((text, at) => `WHEN ${at + 1} THEN ${text}`).join(" ")} END`;
