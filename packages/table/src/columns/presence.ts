/**
 * `NA` is a missing number, but also Namibia, and `$5` is a price or a piece of text. This file
 * decides which: a column has gaps and amounts only if that leaves it all of one type other than text.
 */
import type { Cells } from "../base/cells.ts";
import { quote, type Warn } from "../base/findings.ts";
import { isBlank, isMissing } from "../base/grid.ts";
import { type Amount, DRESSED_NUMBER, isDressed, readAmount } from "./amounts.ts";
import { type ColumnType, readAs } from "./column-type.ts";
import { QUOTED_LIST } from "./infer.ts";
import { readingsOf } from "./numbers.ts";

export interface Present {
  /** The cells that hold a value. */
  readonly cells: Cells;
  /** Each as an amount, if any of them is more than a numeral. */
  readonly amounts?: readonly (Amount | undefined)[];
  /** They are all digits, with at most a minus and a point. */
  readonly isPlain?: boolean;
}

const PLAIN = /^-?\d+(?:\.\d+)?$/;

/** The cells of a column that is not text. */
export function presentIn(all: Cells): Present {
  if (all.texts.every((text) => PLAIN.test(text))) return { cells: all, isPlain: true };
  const cells = all.without(isMissing);
  return { cells, amounts: cells.texts.some(isDressed) ? cells.texts.map(readAmount) : undefined };
}

/** The same for a column of unknown type, or `undefined` if its cells are to be read as they stand. */
export function presentIfTyped(
  all: Cells,
  types: readonly ColumnType[],
  isEager: boolean,
  warn: Warn,
): Present | undefined {
  const present = presentIn(all);
  const { cells, amounts } = present;
  const { texts } = cells;
  if (texts.length === 0 || cells.json?.every((value) => typeof value === "string"))
    return undefined;
  if (cells === all && !amounts) return present;

  const isNumber = (text: string, at: number): boolean =>
    amounts?.[at] !== undefined || Object.values(readingsOf(text)).some(Boolean);
  const readsAll = ({ column, fromValue }: ColumnType): boolean =>
    !column.verbatim &&
    texts.every(
      (text, at) =>
        (column.read(text.trim()) ?? (cells.json && fromValue(cells.json[at]))) !== undefined,
    );
  if (!texts.every(isNumber) && !types.some(readsAll)) {
    const odd = texts.findIndex((text, at) => !isNumber(text, at));
    if (amounts && amounts.filter(Boolean).length >= (2 * texts.length) / 3) {
      warn(`${cells.cite(odd)} is no number, though most cells of its column are`);
    }
    return undefined;
  }
  if (isEager || isEvident(all, present, types)) return present;
  const likely = types.find(readsAll) ?? types.find(({ name }) => name === "FLOAT");
  warn(
    `column ${quote(all.name)} is read as text, though it may be ${likely?.name}`,
    readAs(all, likely),
  );
  return undefined;
}

/**
 * Release 1.0.0 read some such columns as text without a word, and they stay text: those with rarer
 * forms, such as `+5%`, and those of little but `NA`. These are the counts by which it objected.
 */
function isEvident(
  all: Cells,
  { cells: { texts }, amounts = [] }: Present,
  types: readonly ColumnType[],
): boolean {
  const count = (holds: (text: string) => boolean): number => texts.filter(holds).length;
  const isNumeral = (text: string): boolean => Object.values(readingsOf(text)).some(Boolean);
  const isRespelled = count(isNumeral) >= all.texts.length / 2;
  const fitted = count(
    (text) =>
      (isRespelled && isNumeral(text)) ||
      (!QUOTED_LIST.test(text) &&
        types.some(({ column }) => !column.verbatim && column.read(text.trim()) !== undefined)),
  );
  const markers = all.texts.filter((text) => isMissing(text) && !isBlank(text)).length;
  const misfits = markers + texts.length - fitted;
  const usual = count((text) => DRESSED_NUMBER.test(text.trim()) || QUOTED_LIST.test(text));
  if (2 * fitted >= misfits || usual === misfits) return true;
  // A few gaps do not make text of prices, though.
  const units = new Set(amounts.map((amount) => amount?.unit));
  return units.size === 1 && usual + markers === misfits && 2 * markers <= texts.length;
}
