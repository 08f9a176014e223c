import { TableError } from "../base/findings.ts";
import type { TableOptions } from "../base/options.ts";

export interface WorkbookOptions extends Pick<TableOptions, "decimal"> {
  /** Its name, or its number from 1. Default: the first. */
  readonly sheet?: string;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** Holds an `.xls` workbook, or an encrypted one of any age. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, at) => bytes[at] === byte);
}

/** Whether a file's first bytes are those of a workbook, readable or not. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
}

/**
 * One sheet of an `.xlsx` workbook as CSV, row for row, with the saved values of formulas and with
 * dates as ISO text. Rejects with a `TableError`.
 */
export async function readWorkbook(
  bytes: Uint8Array,
  options: WorkbookOptions = {},
): Promise<string> {
  if (startsWith(bytes, COMPOUND_FILE)) {
    throw new TableError(
      new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage")
        ? "it is an encrypted workbook; remove its password, or save the sheet as CSV"
        : "it is an old .xls workbook, or an encrypted one; save it as .xlsx without a password, or as CSV",
    );
  }
  const { xlsxToCsv } = await import("./xlsx.ts");
  return xlsxToCsv(bytes, options.sheet, options.decimal ?? "point");
}
