import type { Kind } from "../base/dataset.ts";
import { type CellFormat, unitIn } from "./cell-format.ts";

/** Enough to tell. */
const SAMPLE = 200;
const IN_DIGITS = String.raw`\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2(?:\d\d){1,2}`;
const WITH_MONTH = String.raw`\d\d?\.?[ -]\p{L}{3,9}\.?[ -]\d{4}|\p{L}{3,9}\.? \d\d?, \d{4}`;
const DATE = new RegExp(String.raw`^\s*(?:${IN_DIGITS}|${WITH_MONTH})(?:[T ]\d\d?:.*|\s*)$`, "u");

/** What a column's cells show of the kind of thing that they hold. */
export function kindOf(values: readonly unknown[], format: CellFormat): Kind | undefined {
  const unit = unitIn(format);
  if (unit) return unit === "%" ? "share" : "money";
  const some = values.slice(0, SAMPLE).filter((value) => value !== null && value !== "");
  const all = (pattern: RegExp): boolean =>
    some.length > 0 && some.every((value) => typeof value === "string" && pattern.test(value));
  // Numbers that are only in quotes have no leading zero, and are not that long.
  const isCode = all(/^\d+$/) && !all(/^(?:0|[1-9]\d{0,8})$/);
  return isCode ? "code" : all(DATE) ? "date" : undefined;
}
