import { folded, isBlank, type Row } from "./grid.ts";
import { fitted, splitRecords } from "./records.ts";

/** In order of preference: a comma is the likeliest to be part of a cell. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 100;

export interface Layout {
  readonly delimiter: string;
  /** The index of the row that names the columns. */
  readonly header: number;
}

/**
 * Finds the delimiter and the header under which most rows are as wide as the header. A header
 * with all the `wanted` names is better than any other.
 */
export function findLayout(text: string, wanted: readonly string[]): Layout {
  const declared = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  const layouts = (declared ? [declared] : DELIMITERS).map((delimiter) => {
    const { rows } = splitRecords(text, delimiter, SAMPLE_ROWS);
    const named = wanted.length > 0 ? rows.findIndex((row) => hasNames(row, wanted)) : -1;
    const header = named >= 0 ? named : headerAmong(rows, declared ? 1 : 0);
    const width = rows[header]?.cells.length ?? 0;
    const fitting = rows
      .slice(header)
      .filter(({ cells }) => fitted(cells, width, delimiter).length === width).length;
    // With one column, nothing shows the delimiter, and a semicolon or a tab is part of the cell.
    const score = width > 1 || named >= 0 ? fitting + (width > 1 ? 0.5 : 0) : 0;
    return { delimiter, header, score: score + (named >= 0 ? 2 * SAMPLE_ROWS : 0) };
  });
  return layouts.reduce((best, layout) => (layout.score > best.score ? layout : best));
}

function hasNames({ cells }: Row, wanted: readonly string[]): boolean {
  const names = new Set(cells.map(folded));
  return wanted.every((name) => names.has(folded(name)));
}

function headerAmong(all: readonly Row[], start: number): number {
  const rows = all.slice(start).filter((row) => filledIn(row) > 0);
  const header = rows.find((row, index) => !isTitle(row, rows[index + 1], rows[index + 2]));
  return ((header ?? rows[0])?.number ?? 1) - 1;
}

/** Titles are rows of one cell, comments, and rows above a likelier header. */
function isTitle(row: Row, next: Row | undefined, afterNext: Row | undefined): boolean {
  if (filledIn(row) < 2) return true;
  if (/^\s*(?:# |\/\/)/.test(row.cells[0] as string)) {
    // Right above the values, `# of items` names a column.
    return next?.cells.length !== row.cells.length || !next.cells.some(isNumeral);
  }
  if (!next || !afterNext || filledIn(next) < filledIn(row) || hasNumber(next)) return false;
  const standsApart = next.number > row.number + 1;
  if (filledIn(next) > filledIn(row)) return standsApart || hasNumber(afterNext);
  return hasNumber(afterNext) && (standsApart || row.cells.some(isNumeral));
}

function isNumeral(cell: string): boolean {
  return /^\s*(?:\[|[+-]?[\d.,]+(?:e[+-]?\d+)?\s*$)/i.test(cell);
}

function filledIn({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

function hasNumber({ cells }: Row): boolean {
  return cells.some((cell) => /^\s*[[\d+-]/.test(cell));
}
