import { Cells } from "../base/cells.ts";
import { quote, type Warn } from "../base/findings.ts";
import { type Grid, isBlank, isClosed } from "../base/grid.ts";
import type { DecimalMark, TableOptions } from "../base/options.ts";
import { unitOf } from "./amounts.ts";
import { type CellFormat, formatOf } from "./cell-format.ts";
import { ColumnReader, type ColumnType, readAs, typeNamed } from "./column-type.ts";
import { inferType } from "./infer.ts";
import { Numerals, sharedMark } from "./numbers.ts";
import { type Present, presentIfTyped, presentIn } from "./presence.ts";
import type { Choice } from "./roles.ts";

export interface TypedColumn {
  readonly name: string;
  readonly type: ColumnType;
  /** With `null` for a missing one. */
  readonly values: readonly unknown[];
  /** How its cells are written, if it has any. */
  format(): CellFormat | undefined;
}

export interface Reading extends Pick<TableOptions, "decimal" | "escapes" | "kinds"> {
  readonly types: readonly ColumnType[];
  readonly warn: Warn;
  /** Any column that can be read as numbers is. */
  readonly isEager?: boolean;
  /** A column of codes, such as `007`, is text, with a warning. */
  readonly takesCodes?: boolean;
  /** What earlier pieces of the same table showed. */
  readonly habits?: Habits;
}

export class Habits {
  shown: DecimalMark | undefined;
  readonly marks: Map<number, DecimalMark | undefined> = new Map();
  readonly units: Map<number, string | undefined> = new Map();
}

interface Prepared extends Present {
  readonly choice: Choice;
  readonly stated: ColumnType | undefined;
  readonly all: Cells;
  /** The cells that have a value if the column is text. */
  readonly asText: Cells;
  readonly numerals: Numerals | undefined;
}

export function readColumns(
  grid: Grid,
  choices: readonly Choice[],
  reading: Reading,
): TypedColumn[] {
  const habits = reading.habits ?? new Habits();
  const columns = choices.map((choice) => prepare(grid, choice, reading));
  habits.shown ??= markAmong(columns);
  return columns.map((column) => typed(column, grid, reading, habits));
}

/** The decimal mark that these columns show, which settles those of the table that show none. */
export function shownMark(
  grid: Grid,
  choices: readonly Choice[],
  reading: Reading,
): DecimalMark | undefined {
  return markAmong(choices.map((choice) => prepare(grid, choice, reading)));
}

function markAmong(columns: readonly Prepared[]): DecimalMark | undefined {
  return sharedMark(columns.flatMap(({ numerals }) => numerals ?? []));
}

function prepare(
  grid: Grid,
  choice: Choice,
  { types, escapes, kinds, isEager = false, habits, warn }: Reading,
): Prepared {
  const byKind =
    kinds?.[choice.name] === "code" ? types.find(({ column }) => column.verbatim) : undefined;
  const stated = choice.stack === undefined ? byKind : typeNamed(choice.stack, choice.name, types);
  const all = new Cells(grid, choice.column, escapes);
  const asText = all.without(
    (text, at) =>
      isClosed(text) ||
      (all.json ? (all.json[at] ?? null) === null : false) ||
      (choice.hasGaps === true && isBlank(text)),
  );
  const base = { choice, stated, all, asText };
  if (stated?.column.verbatim) return { ...base, cells: asText, numerals: undefined };
  const present = stated ? presentIn(asText) : presentIfTyped(asText, types, isEager, warn);
  const { cells, amounts, isPlain } = present ?? { cells: asText };
  // Most pieces of a long table need no respelling, and show nothing new.
  if (
    isPlain &&
    (habits?.marks.get(choice.column) === "point" ||
      !cells.texts.some((text) => text.includes(".")))
  ) {
    return { ...base, cells, numerals: undefined };
  }
  const bare = amounts?.map((amount, at) => amount?.bare ?? (cells.texts[at] as string));
  const numerals = grid.delimiter || bare ? new Numerals(cells, bare) : undefined;
  return { ...base, cells, amounts, numerals };
}

function typed(
  prepared: Prepared,
  { delimiter }: Grid,
  reading: Reading,
  habits: Habits,
): TypedColumn {
  const { choice, stated, all, asText, cells, amounts, numerals } = prepared;
  const { name, column } = choice;
  const { types, decimal, warn } = reading;
  const verbatim = readAs(
    all,
    types.find((type) => type.column.verbatim),
  );
  const unit = amounts && unitOf(cells, amounts, habits.units.get(column), verbatim);
  const context = {
    delimiter,
    stated: decimal,
    shown: habits.shown,
    earlier: habits.marks.get(column),
    currency: unit === "%" ? undefined : unit,
    asText: verbatim,
  };
  let plain = numerals?.respell(context, warn) ?? cells.texts;
  if (unit === "%") plain = plain.map((text, at) => (amounts?.[at]?.unit ? `${text}e-2` : text));
  if (unit) habits.units.set(column, unit);
  if (numerals?.mark) habits.marks.set(column, numerals.mark);

  const inferred = new ColumnReader(cells, plain);
  const type =
    stated ??
    inferType(inferred, types, warn, { takesCodes: reading.takesCodes, isAnswer: choice.hasGaps });
  const reader = type.column.verbatim ? new ColumnReader(asText, asText.texts) : inferred;
  if (delimiter && type.column.verbatim) warnOfKeptCharacters(asText, warn);
  return {
    name,
    type,
    values: reader.cells.spread(reader.values(type), all),
    format: () => formatOf(reader.cells.texts, type, habits.marks.get(column)),
  };
}

function warnOfKeptCharacters(cells: Cells, warn: Warn): void {
  const escaped = cells.texts.findIndex((text) => text.includes("\\n"));
  if (escaped >= 0) {
    warn(`${cells.place(escaped)}: \\n is read as a backslash and a letter`, [
      { effect: "read it as a line break", options: { escapes: true } },
    ]);
  }
  const isPadded = (text: string): boolean => text.startsWith(" ") || text.endsWith(" ");
  if (cells.texts.length > 0 && cells.texts.every(isPadded)) {
    warn(`every cell of column ${quote(cells.name)} starts or ends with a space, which text keeps`);
  }
}
