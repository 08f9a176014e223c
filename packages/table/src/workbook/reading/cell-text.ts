import { TableError } from "../../base/findings.ts";
import type { DecimalMark } from "../../base/options.ts";
import { csvCell, quoted } from "../../formats/csv.ts";
import type { Book } from "../parts/book.ts";
import { formatted } from "../parts/number-format.ts";
import { dateText, isoCellText } from "../parts/serial-dates.ts";
import { type Cell, cellsOf, type SheetPart } from "../parts/sheet-part.ts";

/** The text holds the whole rectangle up to the farthest cell. */
const MAX_CELLS = 8_000_000;

/** A sheet's cells as text, by row from 0 and by column. */
export type Texts = string[][];

export function textsOf(part: SheetPart, textOf: (cell: Cell) => string): Texts {
  const cells = cellsOf(part).filter(({ type, formula }) => type !== "empty" || formula);
  const height = cells.reduce((most, { row }) => Math.max(most, row), 0);
  const width = cells.reduce((most, { column }) => Math.max(most, column + 1), 0);
  if (height * width > MAX_CELLS) {
    throw new TableError(
      "the sheet has cells too far apart; delete the stray ones, or save the sheet as CSV",
    );
  }
  const texts = Array.from({ length: height }, () => Array<string>(width).fill(""));
  for (const cell of cells) (texts[cell.row - 1] as string[])[cell.column] = textOf(cell);
  return texts;
}

export function csvOf(texts: Texts): string {
  // In a single column, a bare space would seem to part two.
  const written = (text: string, _: number, row: readonly string[]): string =>
    row.length === 1 && /[ |]/.test(text) ? quoted(text) : csvCell(text, ",");
  return texts.map((row) => `${row.map(written).join(",")}\n`).join("");
}

/** A cell's saved value. Only dates and codes go by their format, which gives them their meaning. */
export function cellText(cell: Cell, book: Book, mark: DecimalMark): string {
  const { type, value } = cell;
  if (type === "boolean") return /^(?:1|true)$/i.test(value) ? "TRUE" : "FALSE";
  if (type === "date") return isoCellText(value);
  const number = type === "number" ? Number(value) : Number.NaN;
  if (!Number.isFinite(number)) return value;

  const format = book.formatOf(cell);
  const date = format.kind === "date" && dateText(number, format, book.epoch);
  if (date) return date;
  const isWhole = Number.isSafeInteger(number);
  if (format.kind === "code" && isWhole && number >= 0) return formatted(number, format);
  // A spreadsheet shows 15 digits, and saves two more that are only noise.
  const text = String(isWhole ? number : Number(number.toPrecision(15)));
  return mark === "comma" ? text.replace(".", ",") : text;
}
