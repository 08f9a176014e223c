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

/** Passes over titles: rows of one cell, comments, and a row that an empty one sets apart. */
function headerAmong(rows: readonly Row[], start: number): number {
  const filled = rows.map(({ cells }) => cells.filter((cell) => !isBlank(cell)).length);
  const isTitle = ({ cells }: Row, index: number): boolean => {
    const next = filled.findIndex((count, later) => later > index && count > 0);
    const isNarrower = (filled[index] as number) < (filled[next] ?? 0);
    const isComment = /^\s*(?:# |\/\/)/.test(cells[0] as string);
    return (filled[index] as number) < 2 || isComment || (next > index + 1 && isNarrower);
  };
  const header = rows.findIndex((row, index) => index >= start && !isTitle(row, index));
  return header >= 0 ? header : Math.max(0, filled.findIndex(Boolean));
}
