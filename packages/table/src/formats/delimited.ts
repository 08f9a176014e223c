import { quote, TableError, type Warn } from "../base/findings.ts";
import { type Change, isBlank, type Piece, type Row } from "../base/grid.ts";
import { editsOf, type Placement } from "./delimited-edits.ts";
import { findLayout, isNumeral } from "./layout.ts";
import { asMarkdown, BAR, isRule, readMarkdownCell } from "./markdown.ts";
import { fitted, type Line, SPACES, splitRecords } from "./records.ts";
import type { Source } from "./source.ts";
import { toldApart } from "./twin-names.ts";

export interface Expectations {
  /** Columns that the header is known to have. */
  readonly wanted: readonly string[];
  /** Given the last column's name: whether a row may end before it. */
  readonly mayLack?: (name: string) => boolean;
}

interface Header {
  readonly number: number;
  readonly delimiter: string;
  readonly isMarkdown: boolean;
  /** Those of margins are empty. */
  readonly names: readonly string[];
  /** The same without margins, and with no two alike. */
  readonly distinct: readonly string[];
}

/** Reads CSV, TSV, Markdown and columns between spaces. */
export class DelimitedReader {
  private header: Header | undefined;
  private rowsBefore = 0;

  constructor(
    private readonly expected: Expectations,
    private readonly warn: Warn,
  ) {}

  /** Before the end, it leaves the last filled row unread: that may be cut off, or be a total. */
  read(source: Source, isLast: boolean): Piece | undefined {
    const { wanted, mayLack } = this.expected;
    const whole = withoutLastBreaks(source.text);
    const markdown = this.header ? undefined : asMarkdown(whole);
    const layout = this.header ? undefined : findLayout(markdown ?? whole, wanted, mayLack ? 1 : 0);
    const delimiter = (this.header ?? layout)?.delimiter as string;
    const text = (delimiter === BAR && markdown) || whole;
    if (!isLast && (source.isFenced || (markdown && delimiter === BAR))) return undefined;

    const { rows: lines, badQuote } = splitRecords(text, delimiter, 0, this.rowsBefore);
    if (badQuote === "stray" || (badQuote && isLast)) {
      throw new TableError(
        `row ${this.rowsBefore + lines.length + 1} has a stray quote; put quotes around the whole cell, and double those inside it`,
      );
    }
    const first = layout ? layout.header + 1 : 0;
    const end = isLast ? lines.length : lines.findLastIndex(({ cells }) => !cells.every(isBlank));
    if (!isLast && end <= first) return undefined;
    this.header ??= this.headerOf(lines, first - 1, delimiter);
    this.rowsBefore += end;

    const { header } = this;
    const placements: Placement[] = layout
      ? [{ line: lines[first - 1] as Line, role: "header" }]
      : [];
    const rows = this.rowsOf(lines.slice(first, end), header, placements);
    const named = [...header.names.keys()].filter((column) => header.names[column] !== "");
    const length = isLast ? source.original.length : source.originalOffset(lines[end]?.start ?? 0);
    const shape = { ...header, width: header.names.length, named };
    return {
      names: header.distinct,
      rows: this.withoutUnnamed(rows, header),
      unit: "row",
      delimiter,
      length,
      width: shape.width,
      rewrite: (changes: readonly Change[]) =>
        source.edited(editsOf(text, shape, placements, changes), length),
    };
  }

  private headerOf(lines: readonly Line[], index: number, delimiter: string): Header {
    const { number, cells } = lines[index] as Line;
    const title = lines
      .slice(0, index)
      .find((line) => !line.cells.every(isBlank) && !/^sep=/i.test(line.cells[0] as string));
    if (title) {
      const start = quote(title.cells.filter((cell) => !isBlank(cell)).join(delimiter));
      this.warn(`took row ${number} as the header, and skipped ${start} above it`);
    }
    const below = lines[index + 1]?.cells ?? [];
    if (delimiter === SPACES && !below.some(isNumeral)) {
      this.warn("took the spaces to part the columns, as nothing else does");
    }
    const isMarkdown = delimiter === BAR && isRule(below);
    const width = cells.findLastIndex((cell) => !isBlank(cell)) + 1;
    const names = cells.slice(0, width).map(isMarkdown ? readMarkdownCell : (name) => name.trim());
    const distinct = toldApart(names, this.warn).filter((name) => name !== "");
    return { number, delimiter, isMarkdown, names, distinct };
  }

  /** The rows that hold values. Adds to `placements` each line that is as wide as the table. */
  private rowsOf(lines: readonly Line[], header: Header, placements: Placement[]): Row[] {
    const { names, delimiter, isMarkdown } = header;
    const width = names.length;
    const mayLackLast = delimiter === SPACES || this.expected.mayLack?.(names.at(-1) ?? "");
    const isName = (cell: string, at: number): boolean => cell.trim() === names[at];
    const rows: Row[] = [];
    for (const line of lines) {
      // In a table of one column, an empty line is also how an empty cell is saved.
      if (line.cells.length < width && line.cells.every(isBlank)) continue;
      if (isMarkdown && line.number === header.number + 1) {
        placements.push({ line, role: "rule" });
        continue;
      }
      let cells = fitted(
        isMarkdown ? line.cells.map(readMarkdownCell) : line.cells,
        width,
        delimiter,
      );
      if (mayLackLast && cells.length === width - 1) cells = [...cells, ""];
      if (cells.length !== width) throw ragged({ number: line.number, cells }, header);
      if (width > 1 && cells.every(isName)) {
        this.warn(`skipped row ${line.number}, which repeats the header`);
        placements.push({ line, role: "header" });
      } else {
        placements.push({ line, role: rows.length });
        rows.push(cells === line.cells ? line : { number: line.number, cells });
      }
    }
    return rows;
  }

  /** Drops margins, and the row numbers that pandas and R write first. */
  private withoutUnnamed(rows: Row[], { names }: Header): Row[] {
    if (!names.includes("")) return rows;
    for (const [column, name] of names.entries()) {
      const filled = rows.filter(({ cells }) => name === "" && !isBlank(cells[column] ?? ""));
      if (!filled[0]) continue;
      if (column > 0 || !filled.every(({ cells }) => /^\d+$/.test(cells[0] as string))) {
        throw new TableError(
          `column ${column + 1} has no name in the header, but a value in row ${filled[0].number}`,
        );
      }
      this.warn("skipped the first column, which has no name and seems to number the rows");
    }
    const isNamed = (_: string, column: number): boolean => names[column] !== "";
    return rows.map(({ number, cells }) => ({ number, cells: cells.filter(isNamed) }));
  }
}

function withoutLastBreaks(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\n") end--;
  return text.slice(0, end);
}

function ragged({ number, cells }: Row, header: Header): TableError {
  const { names } = header;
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
