// What kind of thing a column holds, as far as its cells and their format show.
import type { Usage } from "@pushvm/core";

export type Kind = NonNullable<Usage["yields"]>;

/** Whole numbers that all have the same number of digits, and at least so many, name things. */
const CODE_DIGITS = 7;
const MOST_LABELS = 24;
const LONGEST_LABEL = 30;
const DATE = /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}\b|^\d{1,2}:\d\d\b/;
/** A number that came as text. One with a leading zero is a code. */
const NUMERAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const CODE = /^\S*\d\S*$/;

function hasPlaces(value: number, places: number): boolean {
  return Number(value.toFixed(places)) === value;
}

function kindOfNumbers(numbers: readonly number[]): Kind {
  if (numbers.every(Number.isInteger)) {
    const [digits = 0, ...others] = new Set(numbers.map((each) => String(each).length));
    const isCode = digits >= CODE_DIGITS && others.length === 0;
    return isCode && numbers.some((each) => each % 10 !== 0) ? "code" : "count";
  }
  if (numbers.every((each) => each >= 0 && each <= 1 && hasPlaces(each, 3))) return "share";
  const hasCents = numbers.every((each) => hasPlaces(each, 2));
  return hasCents && !numbers.every((each) => hasPlaces(each, 1)) ? "money" : "measurement";
}

function kindOfTexts(texts: readonly string[]): Kind {
  const filled = texts.filter((each) => each !== "");
  if (filled.length === 0 || filled.some(({ length }) => length > LONGEST_LABEL)) return "text";
  if (filled.every((each) => DATE.test(each))) return "date";
  if (filled.every((each) => NUMERAL.test(each))) return kindOfNumbers(filled.map(Number));
  const { size } = new Set(filled);
  if (size > 1 && size <= MOST_LABELS && 2 * size <= filled.length) return "label";
  return filled.every((each) => CODE.test(each)) ? "code" : "text";
}

/** A column of lists has the kind of their elements. */
export function kindOf(cells: readonly unknown[]): Kind {
  const values = cells.flat().filter((cell) => cell !== undefined);
  if (values.every((value) => typeof value === "number")) return kindOfNumbers(values);
  if (values.every((value) => typeof value === "string")) return kindOfTexts(values);
  return values.every((value) => typeof value === "boolean") ? "label" : "text";
}
