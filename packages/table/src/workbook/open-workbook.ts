import { TableError } from "../base/findings.ts";
import type { DecimalMark, TableOptions } from "../base/options.ts";
import { Book, refusingDamage } from "./parts/book.ts";
import { cellText, csvOf, textsOf } from "./reading/cell-text.ts";
import { chooseSheet, gapsToFill, type Purpose, sheetNamed } from "./reading/choose-sheet.ts";
import { SheetTable } from "./reading/sheet-table.ts";
import { isCompoundFile } from "./signature.ts";
import { type Worksheet, worksheetOf } from "./worksheet.ts";

export interface SheetChoice extends Purpose, Pick<TableOptions, "decimal"> {}

export interface Workbook {
  /** The names of the visible sheets that have cells. */
  readonly sheets: readonly string[];
  /** What its file's name must end in: `.xlsx`, or with macros `.xlsm`. A template has a `t` for the `s`. */
  readonly extension: string;
  /** A sheet by its name or its number from 1, or else the one that best suits the choice. */
  read(sheet?: string, choice?: SheetChoice): Worksheet;
}

/** Opens an `.xlsx` or `.xlsm` workbook. It and all that it gives throw a `TableError`. */
export function openWorkbook(bytes: Uint8Array): Workbook {
  const book = bookOf(bytes);
  return {
    sheets: book.worksheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name),
    extension: refusingDamage(() => book.extension),
    read: (sheet, choice = {}) =>
      refusingDamage(() => {
        const mark = choice.decimal ?? "point";
        const table =
          sheet === undefined
            ? chooseSheet(book, choice, mark)
            : new SheetTable(book, sheetNamed(book, sheet), mark);
        if (choice.gaps && table.hasFormulas) table.awaitAnswers(gapsToFill(table, choice.outputs));
        return worksheetOf(table);
      }),
  };
}

/** A sheet's saved values as CSV, with nothing for an error. */
export function plainCsv(bytes: Uint8Array, sheet: string | undefined, mark: DecimalMark): string {
  const book = bookOf(bytes);
  return refusingDamage(() => {
    const entry = sheet === undefined ? chooseSheet(book, {}, mark).sheet : sheetNamed(book, sheet);
    return csvOf(
      textsOf(book.partOf(entry), (cell) =>
        cell.type === "error" ? "" : cellText(cell, book, mark),
      ),
    );
  });
}

function bookOf(bytes: Uint8Array): Book {
  if (!isCompoundFile(bytes)) return refusingDamage(() => new Book(bytes));
  throw new TableError(
    new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage")
      ? "it is an encrypted workbook; remove its password, or save the sheet as CSV"
      : "it is an old .xls workbook, or an encrypted one; save it as .xlsx without a password, or as CSV",
  );
}
