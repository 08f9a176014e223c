/**
 * `NA` is a missing number, but also Namibia, and `$5` is a price or a piece of text. This file
 * decides which: a column has gaps and amounts only if that leaves it all of one type other than text.
 */
import type { Cells } from "../base/cells.ts";
import { quote, type Warn } from "../base/findings.ts";
import { isBlank, isMissing } from "../base/grid.ts";
import { type Amount, DRESSED_NUMBER, isDressed, readAmount } from "./amounts.ts";
import { type ColumnType, readAs } from "./column-type.ts";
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
  if (isEager || isEvident(all, present)) return present;
  const float = types.find(({ name }) => name === "FLOAT");
  warn(`column ${quote(all.name)} is read as text, though it may hold numbers`, readAs(all, float));
  return undefined;
}

/** Rarer forms, such as `+5%`, and columns of little but `NA` stay text unless the caller says more. */
function isEvident(all: Cells, { cells, amounts }: Present): boolean {
  const dressed = amounts ? cells.texts.filter(isDressed) : [];
  if (dressed.length > 0 && dressed.every((text) => DRESSED_NUMBER.test(text.trim()))) return true;
  const markers = all.texts.filter((text) => isMissing(text) && !isBlank(text)).length;
  return markers + dressed.length <= 2 * (cells.texts.length - dressed.length);
}
