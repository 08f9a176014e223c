/** Money, percentages and accountants' negatives: numbers with something around their digits. */
import type { Cells } from "../base/cells.ts";
import { type Alternative, TableError } from "../base/findings.ts";
import { readingsOf } from "./numbers.ts";

/** The usual forms: `$5`, `12 %`, `(3.50)`, `1 234`; and `'12` and `="12"`, which are not read. */
export const DRESSED_NUMBER: RegExp =
  /^(?:[-(]?\p{Sc} ?-?[\d.,]+\)?|-?\d[\d.,\s]*[\p{Sc}%]|\([\d.]+\)|-?\d{1,3}(?: \d{3})+(?:[.,]\d+)?|'-?[\d.]+|=?"-?[\d.]+")$/u;

const AMOUNT =
  /^(\(?)([+-]?)((?:[A-Z]{0,2}\p{Sc}\s*)?)(\(?)([+-]?)([\d.,](?:[\d.,'’\s]*\d)?\.?|-)(\)?)((?:\s*[\p{Sc}%])?)(\)?)$/u;
const SPACED = /^[1-9]\d{0,2}(?:\s\d{3})+(?:[.,]\d+)?$/;
/** In lakhs and crores: `12,34,567`. */
const INDIAN = /^[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d+)?$/;

export interface Amount {
  /** The signed number, with its marks. */
  readonly bare: string;
  /** Its digits and marks as they were written. */
  readonly digits: string;
  readonly prefix: string;
  readonly suffix: string;
  /** A currency, `%`, or nothing. */
  readonly unit: string;
  /** How the cell shows that it is negative, unless by a minus at its start. */
  readonly negative?: "parentheses" | "inner parentheses" | "inner minus";
}

export function readAmount(cell: string): Amount | undefined {
  const match = AMOUNT.exec(cell.trim().replaceAll("−", "-"));
  if (!match) return undefined;
  const [
    ,
    open,
    sign,
    prefix = "",
    innerOpen,
    innerSign,
    digits = "",
    innerClose,
    suffix = "",
    close,
  ] = match;
  const [opens, closes] = [`${open}${innerOpen}`, `${innerClose}${close}`];
  const signs = `${opens}${sign}${innerSign}`;
  if (signs.length > 1 || opens.length !== closes.length || (prefix && suffix)) return undefined;
  const unit = (prefix + suffix).trim();
  // Accountants write zero as `$ -`.
  const number = digits === "-" && unit && unit !== "%" ? "0" : ungrouped(digits);
  const bare = signs === "-" || opens ? `-${number}` : number;
  const { point, comma } = readingsOf(bare);
  if (point === undefined && comma === undefined) return undefined;
  const inner = innerOpen ? "inner parentheses" : innerSign === "-" ? "inner minus" : undefined;
  return { bare, digits, prefix, suffix, unit, negative: open ? "parentheses" : inner };
}

function ungrouped(digits: string): string {
  if (SPACED.test(digits)) return digits.replace(/\s/g, "");
  return INDIAN.test(digits) ? digits.replaceAll(",", "") : digits;
}

/** Whether only `readAmount` makes a number of the cell. */
export function isDressed(cell: string): boolean {
  const { point, comma } = readingsOf(cell);
  return point === undefined && comma === undefined && readAmount(cell) !== undefined;
}

/** The one unit of a column's amounts, and of those in its `earlier` rows. Throws for a mix. */
export function unitOf(
  cells: Cells,
  amounts: readonly (Amount | undefined)[],
  earlier: string | undefined,
  asText: readonly Alternative[],
): string | undefined {
  const first = amounts.findIndex((amount) => amount?.unit);
  const unit = earlier ?? amounts[first]?.unit;
  // Beside 10%, 0.2 is plainly a fraction, but 20 may lack its sign.
  const isOdd = (amount: Amount | undefined): boolean =>
    amount?.unit
      ? amount.unit !== unit
      : unit === "%" && /^-?(?:[2-9]|1\d|1[.,]0*[1-9])/.test(amount?.bare ?? "");
  const odd = amounts.findIndex(isOdd);
  if (odd < 0) return unit;
  const mix =
    unit === "%" || amounts[odd]?.unit === "%" ? "percentages with other numbers" : "currencies";
  const other = earlier ? `earlier rows are in ${earlier}` : `${cells.cite(first)} is in ${unit}`;
  throw new TableError(`${cells.cite(odd)} mixes ${mix}: ${other}`, asText);
}
