/**
 * A column takes the first type that reads all its cells. A verbatim type reads anything, so it
 * would hide every mistake: most of this file decides when a column is not to fall back on it.
 */

import { quote, TableError, type Warn } from "../base/findings.ts";
import { isBlank } from "../base/grid.ts";
import { DRESSED_NUMBER } from "./amounts.ts";
import { type ColumnReader, type ColumnType, namesOf, readAs } from "./column-type.ts";

const LEADING_ZERO = /^[+-]?0\d+$/;
/** As an input, `05.30` is best a number. Among answers of one length, it shows that they are padded. */
const PADDED_ANSWER = /^[+-]?0\d+(?:\.\d+)?$/;
/** Among other text, a cell such as `["a"]` is likely to be text too. */
export const QUOTED_LIST: RegExp = /^\s*\[\s*"/;

/** With `takesCodes`, digits that a number would lose make a column text; else they are refused. */
export function inferType(
  reader: ColumnReader,
  types: readonly ColumnType[],
  warn: Warn,
  { takesCodes = false, isAnswer = false } = {},
): ColumnType {
  const { cells } = reader;
  const strict = types.filter(({ column }) => !column.verbatim);
  const verbatim = types.find(({ column }) => column.verbatim);
  const fitting = strict.filter((type) => reader.firstMisfit(type) < 0);
  const best = fitting.find((type) => keepsDigits(reader, type)) ?? fitting[0];

  if (verbatim && cells.json?.every((value) => typeof value === "string")) {
    if (best) {
      const message = `column ${quote(cells.name)} is read as text, since its values are in quotes`;
      warn(message, readAs(cells, best));
    }
    return verbatim;
  }
  if (best) {
    const isAligned = new Set(reader.plain.map(({ length }) => length)).size === 1;
    const padding = takesCodes && isAnswer && isAligned ? PADDED_ANSWER : LEADING_ZERO;
    const padded = reader.plain.findIndex((text) => padding.test(text));
    const loss = padded >= 0 ? padded : firstInexact(reader, best);
    if (loss < 0) return best;
    const reason = `${cells.cite(loss)} has ${padded >= 0 ? "a leading zero, which a number would lose" : "more digits than a number can hold"}`;
    if (!takesCodes || !verbatim) throw new TableError(reason, readAs(cells, verbatim, best));
    // `01` may be meant as a number, but no one can do better for twenty digits.
    if (padded >= 0) warn(`${reason}, so the column is read as text`, readAs(cells, best));
    return verbatim;
  }
  const structured =
    cells.json &&
    strict.find((type) => cells.json?.every((value) => type.fromValue(value) !== undefined));
  if (structured) return structured;
  checkFallback(reader, strict, verbatim, warn);
  if (verbatim) return verbatim;
  throw unsupported(reader, 0, "text", strict);
}

/** `[1 0]` can be read as booleans too, but a type that writes the digits back is the one meant. */
function keepsDigits(reader: ColumnReader, type: ColumnType): boolean {
  const index = reader.plain.findIndex((text) => /\d/.test(text));
  return index < 0 || /\d/.test(type.column.write(reader.read(type, index)));
}

/** The first cell of a column of whole numbers that the type would not hold exactly, or -1. */
function firstInexact({ plain }: ColumnReader, type: ColumnType): number {
  if (!type.column.continuous || plain.some((text) => /[.e]/i.test(text))) return -1;
  return plain.findIndex((text) =>
    text.match(/\d{16,}/g)?.some((digits) => !Number.isSafeInteger(Number(digits))),
  );
}

/** Throws if a column that no strict type reads is more likely a mistake than text. */
function checkFallback(
  reader: ColumnReader,
  strict: readonly ColumnType[],
  verbatim: ColumnType | undefined,
  warn: Warn,
): void {
  const { cells, plain } = reader;
  const asText = readAs(cells, verbatim);
  const filled = [...plain.keys()].filter((index) => !isBlank(plain[index] as string));
  if (filled.length === 0) throw new TableError(`column ${quote(cells.name)} is empty`, asText);

  const fits = (type: ColumnType): number[] =>
    filled.filter(
      (index) =>
        !QUOTED_LIST.test(plain[index] as string) && reader.read(type, index) !== undefined,
    );
  const [nearest, fitted] = strict
    .map((type) => [type, fits(type)] as const)
    .reduce((most, each) => (each[1].length > most[1].length ? each : most));
  const misfits = filled.length - fitted.length;
  const isList = (index: number): boolean => /^\s*\[.*\]\s*$/s.test(plain[index] as string);
  const nested = cells.json?.findIndex((value) => typeof value === "object") ?? -1;
  const misfit = reader.worstMisfit(nearest);
  // An empty list fits every kind of list, so it speaks for none.
  const isTelling = fitted.some((index) => !/^\[\s*\]$/.test(plain[index] as string));

  if (isTelling && (misfits <= 1 || fitted.length >= 2 * misfits)) {
    throw new TableError(reader.describeMisfit(nearest, misfit), asText);
  }
  if (nested >= 0 || filled.every(isList)) {
    const example = Math.max(misfit, 0);
    throw unsupported(reader, example, kindOf(plain[example] as string), strict, verbatim);
  }
  const dressed = filled.filter((index) => DRESSED_NUMBER.test((plain[index] as string).trim()));
  if (dressed[0] !== undefined && dressed.length === misfits) {
    throw new TableError(`${cells.cite(dressed[0])} is a formatted number; save it plain`, asText);
  }
  if (verbatim && fitted.length >= misfits / 2) {
    warn(`${reader.describeMisfit(nearest, misfit)}, so the column is read as text`);
  }
}

function kindOf(text: string): string {
  if (/^\s*\{/.test(text)) return "object";
  if (/^\s*\[\s*\[/.test(text)) return "list of lists";
  return /["']/.test(text) ? "list of strings" : "list";
}

function unsupported(
  { cells }: ColumnReader,
  index: number,
  kind: string,
  strict: readonly ColumnType[],
  verbatim?: ColumnType,
): TableError {
  const names = namesOf(verbatim ? [...strict, verbatim] : strict);
  return new TableError(
    `${cells.cite(index)} is of a type that is not supported (${kind}); the types are ${names}`,
    readAs(cells, verbatim),
  );
}
