import { isBlank, type Row } from "../base/grid.ts";
import { folded } from "../base/headings.ts";
import { fitted, type Line, lineEnd, SPACES, splitRecords } from "./records.ts";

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
 * with all the `wanted` names is better than any other. `lacks` is how many cells a row may lack.
 */
export function findLayout(text: string, wanted: readonly string[], lacks: number): Layout {
  const declared = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  const layouts = (declared ? [declared] : DELIMITERS).map((delimiter) => {
    const { rows } = splitRecords(text, delimiter, SAMPLE_ROWS);
    const named = wanted.length > 0 ? rows.findIndex((row) => hasNames(row, wanted)) : -1;
    const header = named >= 0 ? named : headerAmong(rows, declared ? 1 : 0);
    const width = rows[header]?.cells.length ?? 0;
    const fitting = rows
      .slice(header)
      .filter(({ cells }) => fits(fitted(cells, width, delimiter), width, lacks)).length;
    // With one column, nothing shows the delimiter, and a semicolon or a tab is part of the cell.
    const score = width > 1 || named >= 0 ? fitting + (width > 1 ? 0.5 : 0) : 0;
    return { delimiter, header, score: score + (named >= 0 ? 2 * SAMPLE_ROWS : 0) };
  });
  const best = layouts.reduce((most, layout) => (layout.score > most.score ? layout : most));
  const isSettled = declared || best.score >= 2 * SAMPLE_ROWS;
  return (isSettled ? undefined : spacedLayout(text, wanted)) ?? best;
}

function fits({ length }: readonly string[], width: number, lacks: number): boolean {
  return length <= width && length >= width - lacks;
}

/** Spaces part the columns only where nothing else could. A comma between digits is a number's. */
function spacedLayout(text: string, wanted: readonly string[]): Layout | undefined {
  const { rows } = splitRecords(text, SPACES, SAMPLE_ROWS);
  const filled = rows.filter(
    ({ cells }) => cells.length > 0 && !/^(?:#|\/\/)/.test(cells[0] ?? ""),
  );
  const isDelimited = ({ start }: Line, index: number): boolean => {
    const line = text
      .slice(start, lineEnd(text, start))
      .trim()
      .replace(/"[^"]*"|\[[^[\]]*\]/g, "");
    return /[\t;,|]/.test(index === 0 ? line : line.replace(/\d,(?=\d)/g, ""));
  };
  if (filled.some(isDelimited)) return undefined;
  const widthOf = (index: number): number => filled[index]?.cells.length ?? 0;
  const header = filled.find((row, index) =>
    wanted.length > 0
      ? hasNames(row, wanted)
      : widthOf(index) > 1 && widthOf(index) === widthOf(index + 1),
  );
  const width = header?.cells.length ?? 0;
  const fitting = filled.filter(({ cells }) => fits(cells, width, 1));
  if (!header || width < 2 || fitting.length <= filled.length / 2) return undefined;
  return { delimiter: SPACES, header: header.number - 1 };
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

export function isNumeral(cell: string): boolean {
  return /^\s*(?:\[|[+-]?[\d.,]+(?:e[+-]?\d+)?\s*$)/i.test(cell);
}

function filledIn({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

function hasNumber({ cells }: Row): boolean {
  return cells.some((cell) => /^\s*[[\d+-]/.test(cell));
}
