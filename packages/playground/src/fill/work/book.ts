// One table of a file. Every format becomes text, which is edited in place and then written back.
import { type EditableColumns, isWorkbook, readCells, TableError } from "@pushvm/table";
import { openWorkbook, type Worksheet } from "@pushvm/table/workbook";
import type { Cells, Source } from "../sheet/sheet.ts";
import { decode, type Encoding } from "./encoding.ts";
import { tidied } from "./loose-text.ts";

/** What the page needs of it. */
export interface Opened {
  readonly cells: Cells;
  /** Empty, and `worksheet` missing, for a text file. */
  readonly worksheets: readonly string[];
  readonly worksheet?: string;
  /** Missing where the user has no say in it. */
  readonly hasHeadings?: boolean;
  readonly notes: readonly string[];
}

export interface Book {
  readonly opened: Opened;
  readonly text: string;
  readonly table: EditableColumns;
  readonly origin:
    | { readonly encoding: Encoding }
    | { readonly bytes: Uint8Array; readonly options: Worksheet["options"] };
}

const NOT_UNICODE =
  "The file is not UTF-8, so it was read as Windows-1252. If its letters look wrong, save it as UTF-8.";

/** Throws a `TableError`. */
export function openBook(bytes: Uint8Array, source: Source): Book {
  if (isWorkbook(bytes)) {
    const workbook = openWorkbook(bytes);
    const worksheet = workbook.read(source.worksheet, { gaps: true });
    const notes = worksheet.warnings.map(({ message }) => message);
    const opened = { worksheets: workbook.sheets, worksheet: worksheet.name, notes };
    return bookOf(worksheet.text, { bytes, options: worksheet.options }, opened);
  }
  const { text: whole, encoding } = decode(bytes);
  if (whole.includes("\0")) throw new TableError("it is neither text nor an .xlsx workbook");
  const { text, hasHeadings } = tidied(whole, source);
  const notes = encoding.name === "windows-1252" ? [NOT_UNICODE] : [];
  return bookOf(text, { encoding }, { worksheets: [], hasHeadings, notes });
}

function bookOf(text: string, origin: Book["origin"], opened: Omit<Opened, "cells">): Book {
  const table = readCells(text);
  const { names, rows } = table;
  if (rows.length === 0) throw new TableError("it has headings but no rows");
  const cells = {
    names,
    columns: names.map((_, column) => rows.map((row) => row.cells[column] ?? "")),
    rowNumbers: rows.map(({ number }) => number),
  };
  return { opened: { ...opened, cells }, text, table, origin };
}

/** How its text is to be read. */
export function optionsOf({ origin }: Book): Partial<Worksheet["options"]> {
  return "options" in origin ? origin.options : {};
}

/** The text with these headings and cells, and all else as it was. A missing column stays too. */
export function textWith(
  { table, opened }: Book,
  names: readonly string[],
  columns: readonly (readonly string[] | undefined)[],
): string {
  const changes = names.flatMap((name, at) => {
    const [before, cells] = [opened.cells.columns[at], columns[at]];
    if (!cells || (cells === before && name === table.names[at])) return [];
    const changed = cells.map((cell, row) => (cell === before?.[row] ? undefined : cell));
    return { name, column: before && at, cells: changed };
  });
  return table.withCells(changes);
}
