import type { DecimalMark } from "../base/options.ts";
import { type Amount, readAmount } from "./amounts.ts";
import type { ColumnType } from "./column-type.ts";

/** How a column's cells are written. It is JSON data, and what is absent was not shown. */
export interface CellFormat {
  /** A currency before the digits, with any space after it. */
  readonly prefix?: string;
  /** A currency or `%` after the digits, with any space before it. */
  readonly suffix?: string;
  readonly negative?: Amount["negative"];
  /** What parts the thousands. */
  readonly group?: string;
  readonly mark?: DecimalMark;
  readonly minDecimals?: number;
  /** Without it, a number is not rounded. */
  readonly maxDecimals?: number;
  /** The letter before an exponent, where every cell has one. */
  readonly exponent?: string;
  /** The least digits of that exponent, where it is padded as in `1.5E+07`. */
  readonly powerDigits?: number;
  /** The numbers are digits cut out of their rows' text, and keep any leading zeros from there. */
  readonly keepsZeros?: boolean;
  /** What parts the elements of a list. */
  readonly separator?: string;
  /** Booleans are `TRUE` or `True`. */
  readonly letters?: "upper" | "title";
}

/** Enough to show any habit. */
const SAMPLE = 10_000;

export function isNumeric({ name }: ColumnType): boolean {
  return name === "INTEGER" || name === "FLOAT";
}

export function formatOf(
  cells: readonly string[],
  type: ColumnType,
  mark: DecimalMark | undefined,
): CellFormat | undefined {
  const texts = cells.slice(0, SAMPLE).map((cell) => cell.trim());
  const [first] = texts;
  if (first === undefined) return undefined;
  if (type.column.verbatim) return {};
  if (isNumeric(type)) return shown({ ...numberFormat(texts, mark ?? "point"), mark });
  if (type.name === "BOOLEAN") {
    const letters = /^[A-Z]+$/.test(first) ? "upper" : /^[A-Z]/.test(first) ? "title" : undefined;
    return shown({ letters });
  }
  const between = mark === "comma" ? /^\[[^\s;"]+([\s;]+)[^\s\]]/ : /^\[[^\s,;"]+([\s,;]+)[^\s\]]/;
  return shown({ separator: firstOf(texts, (text) => between.exec(text)?.[1]), mark });
}

function numberFormat(texts: readonly string[], mark: DecimalMark): CellFormat {
  const exponents = texts.map((text) => /(e)[+-]?\d+$/i.exec(text));
  const isScientific = exponents.every(Boolean);
  const amounts = texts.flatMap(
    (text, at) => readAmount(text.slice(0, exponents[at]?.index)) ?? [],
  );
  const unit = amounts.find((amount) => amount.unit);
  const parts = amounts
    .filter((amount) => amount.digits !== "-" && (unit?.unit !== "%" || amount.unit))
    .map(({ digits }) => digits.split(mark === "comma" ? "," : "."));
  const decimals = parts.map(([, fraction = ""]) => fraction.length);
  const isFixed = decimals.length > 0 && (isScientific || !exponents.some(Boolean));
  return {
    prefix: unit?.prefix.replace(/\s+/, (spaces) => spaces[0] as string) || undefined,
    suffix: unit?.suffix || undefined,
    negative: firstOf(amounts, ({ negative }) => negative),
    group: firstOf(parts, ([whole = ""]) => /\d(\D)\d/.exec(whole)?.[1]),
    minDecimals: isFixed ? Math.min(...decimals) : undefined,
    maxDecimals: isFixed ? Math.max(...decimals) : undefined,
    exponent: isScientific ? exponents[0]?.[1] : undefined,
    powerDigits: isScientific
      ? firstOf(texts, (text) => /e[+-]?(0\d+)$/i.exec(text)?.[1]?.length)
      : undefined,
  };
}

function firstOf<Item, Found>(
  items: readonly Item[],
  pick: (item: Item) => Found | undefined,
): Found | undefined {
  for (const item of items) {
    const found = pick(item);
    if (found !== undefined) return found;
  }
  return undefined;
}

function shown(format: CellFormat): CellFormat {
  return Object.fromEntries(Object.entries(format).filter(([, value]) => value !== undefined));
}

export function unitIn({ prefix = "", suffix = "" }: CellFormat): string {
  return (prefix + suffix).trim();
}

/** `$81.00` does not show how thousands are parted, nor `12` the decimal mark; other columns may. */
export function completed(format: CellFormat, others: readonly CellFormat[]): CellFormat {
  const mark = format.mark ?? firstOf(others, (other) => other.mark);
  const unit = unitIn(format);
  const kin = others.filter(
    (other) => unit && unitIn(other) === unit && (other.mark ?? mark) === mark,
  );
  const group = format.group ?? firstOf(kin, (other) => other.group);
  const negative = format.negative ?? firstOf(kin, (other) => other.negative);
  return shown({ ...format, mark, group, negative });
}
