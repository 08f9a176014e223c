import Papa from "papaparse";
import { checkRowCount, isBlank, type Row } from "../base/grid.ts";

/** The delimiter that stands for any run of spaces. */
export const SPACES = " ";

/** Quotes hold a cell together, and so do the brackets of a list. */
const WORD = /(?:"(?:[^"]|"")*"|\[[^[\]]*\])(?!\S)|\S+/g;

export interface Line extends Row {
  /** Its offset in the text. */
  readonly start: number;
}

export interface Records {
  /** Numbered as a spreadsheet shows them: a cell with line breaks does not add rows. */
  readonly rows: Line[];
  /** Why reading stopped after them: a quote is out of place, or the text ends inside quotes. */
  badQuote?: "stray" | "open";
}

/**
 * Cuts text with `\n` line ends into rows of cells. `most` stops after that many rows, and `before`
 * is how many came before the text.
 */
export function splitRecords(text: string, delimiter: string, most = 0, before = 0): Records {
  if (delimiter === SPACES) return { rows: splitAtSpaces(text, most, before) };
  const records: Records = { rows: [] };
  let found: Records | undefined = records;
  let start = 0;
  // Spaces may follow a closing quote only before a delimiter or a line end.
  Papa.parse<string[]>(`${text}\n`, {
    delimiter,
    newline: "\n",
    preview: most,
    // The fast mode splits all the text before it gives the first row.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      if (!found || start > text.length) return;
      const { rows } = found;
      checkRowCount(rows.length);
      if (errors.length === 0) rows.push({ number: before + rows.length + 1, cells: data, start });
      else {
        found.badQuote = errors[0]?.code === "MissingQuotes" ? "open" : "stray";
        parser.abort();
      }
      start = meta.cursor;
    },
  });
  // V8 keeps the parser until a full collection, and `step` would keep the rows with it.
  found = undefined;
  return records;
}

/** The offset of the delimiter or line end after a cell that starts at `start`. */
function cellEnd(text: string, start: number, cell: string, delimiter: string): number {
  if (text[start] !== '"') return start + cell.length;
  let end = start + cell.length + 2;
  for (let at = cell.indexOf('"'); at >= 0; at = cell.indexOf('"', at + 1)) end++;
  while (end < text.length && text[end] !== delimiter && text[end] !== "\n") end++;
  return end;
}

function splitAtSpaces(text: string, most: number, before: number): Line[] {
  const rows: Line[] = [];
  for (let start = 0; start <= text.length && (most === 0 || rows.length < most); ) {
    checkRowCount(rows.length);
    const end = lineEnd(text, start);
    const cells = (text.slice(start, end).match(WORD) ?? []).map((word) =>
      /^".*"$/.test(word) ? word.slice(1, -1).replaceAll('""', '"') : word,
    );
    rows.push({ number: before + rows.length + 1, cells, start });
    start = end + 1;
  }
  return rows;
}

export function lineEnd(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end < 0 ? text.length : end;
}

export type Span = readonly [start: number, end: number];

/** Where each of a row's cells stands in the text, with its quotes. */
export function spansOf(text: string, { cells, start }: Line, delimiter: string): Span[] {
  if (delimiter === SPACES) {
    const words = text.slice(start, lineEnd(text, start)).matchAll(WORD);
    return Array.from(words, ({ index, 0: word }) => [start + index, start + index + word.length]);
  }
  let next = start;
  return cells.map((cell) => {
    const span: Span = [next, cellEnd(text, next, cell, delimiter)];
    next = span[1] + 1;
    return span;
  });
}

/** A row's cells, made `width` many if that needs only the mending of harmless habits. */
export function fitted(
  cells: readonly string[],
  width: number,
  delimiter: string,
): readonly string[] {
  if (cells.length <= width) return cells;
  const joined = joinLists(cells, delimiter);
  if (joined.length < width) return cells;
  return joined.slice(width).every(isBlank) ? joined.slice(0, width) : joined;
}

/** People type `[1,2,3]` without quotes, and the delimiter then cuts it apart. */
function joinLists(cells: readonly string[], delimiter: string): string[] {
  const joined: string[] = [];
  let opening = -1;
  for (const cell of cells) {
    joined.push(cell);
    if (/^\s*\[[^\]]*$/.test(cell)) opening = joined.length - 1;
    else if (opening >= 0 && cell.trimEnd().endsWith("]")) {
      joined.push(joined.splice(opening).join(delimiter));
      opening = -1;
    }
  }
  return joined;
}
