import { quote, TableError, type Warn } from "./findings.ts";
import { type Grid, isBlank, type Row } from "./grid.ts";
import { findLayout } from "./layout.ts";
import { fitted, splitRecords } from "./records.ts";

/** Reads CSV or TSV. `wanted` names columns that the header is known to have. */
export function readDelimited(source: string, wanted: readonly string[], warn: Warn): Grid {
  const text = withoutLastBreaks(source);
  const { delimiter, header: headerIndex } = findLayout(text, wanted);
  const { rows: records, badQuotesAt } = splitRecords(text, delimiter);
  if (badQuotesAt) {
    throw new TableError(
      `row ${badQuotesAt} has a stray quote; put quotes around the whole cell, and double those inside it`,
    );
  }
  const header = records[headerIndex] as Row;
  const title = records
    .slice(0, headerIndex)
    .find(({ cells }) => !cells.every(isBlank) && !/^sep=/i.test(cells[0] as string));
  if (title) {
    const start = quote(title.cells.join(delimiter));
    warn(`took row ${header.number} as the header, and skipped ${start} above it`);
  }
  const width = header.cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  const names = header.cells.slice(0, width).map((name) => name.trim());
  const body = records.slice(headerIndex + 1);
  const rows = (delimiter === "|" ? withoutMarkdown(body) : body).flatMap(
    ({ number, cells: raw }) => {
      // In a table of one column, an empty line is also how an empty cell is saved.
      if (raw.length < width && raw.every(isBlank)) return [];
      const cells = fitted(raw, width, delimiter);
      if (cells.length !== width) throw ragged({ number, cells }, header, names);
      if (width === 1 || cells.some((cell, at) => cell.trim() !== names[at])) {
        return [{ number, cells }];
      }
      warn(`skipped row ${number}, which repeats the header`);
      return [];
    },
  );
  return withoutUnnamed({ names, rows, unit: "row", delimiter }, warn);
}

function withoutLastBreaks(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\n") end--;
  return text.slice(0, end);
}

/** In a Markdown table, the rule under the header is no example, and spaces only align the bars. */
function withoutMarkdown(body: readonly Row[]): readonly Row[] {
  const [first, ...rest] = body;
  const rule = first?.cells.filter((cell) => !isBlank(cell)) ?? [];
  const isRule = rule.length > 0 && rule.every((cell) => /^\s*(?::-+:?|-+:|--+)\s*$/.test(cell));
  if (!isRule) return body;
  return rest.map(({ number, cells }) => ({ number, cells: cells.map((cell) => cell.trim()) }));
}

function ragged({ number, cells }: Row, header: Row, names: readonly string[]): TableError {
  const count = `${cells.length} ${cells.length === 1 ? "cell" : "cells"}`;
  const sizes = `the row has ${count}, and the header (row ${header.number}) has ${names.length}`;
  const missing = names[cells.length];
  if (missing !== undefined) {
    return new TableError(`row ${number}, column ${quote(missing)}: the cell is missing; ${sizes}`);
  }
  const extra = cells.findIndex((cell, at) => at >= names.length && !isBlank(cell));
  const place = `row ${number}, column ${Math.max(extra, names.length) + 1}`;
  const advice = cells.some((cell) => /^\s+"/.test(cell))
    ? "Quotes hold a cell together only with no space before them"
    : "A cell that holds the delimiter needs quotes";
  return new TableError(`${place}: the cell has no column; ${sizes}. ${advice}`);
}

/** Drops margins, and the row numbers that pandas and R write first. */
function withoutUnnamed(grid: Grid, warn: Warn): Grid {
  if (!grid.names.includes("")) return grid;
  for (const [column, name] of grid.names.entries()) {
    const filled = grid.rows.filter(({ cells }) => name === "" && !isBlank(cells[column] ?? ""));
    if (!filled[0]) continue;
    if (column > 0 || !filled.every(({ cells }) => /^\d+$/.test(cells[0] as string))) {
      throw new TableError(
        `column ${column + 1} has no name in the header, but a value in row ${filled[0].number}`,
      );
    }
    warn("skipped the first column, which has no name and seems to number the rows");
  }
  const isNamed = (_: string, column: number): boolean => grid.names[column] !== "";
  return {
    ...grid,
    names: grid.names.filter(isNamed),
    rows: grid.rows.map(({ number, cells }) => ({ number, cells: cells.filter(isNamed) })),
  };
}
