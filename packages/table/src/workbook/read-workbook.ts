import type { TableOptions } from "../base/options.ts";

export interface WorkbookOptions extends Pick<TableOptions, "decimal"> {
  /** Its name, or its number from 1. Default: the first visible one that holds a table. */
  readonly sheet?: string;
}

/**
 * One sheet of an `.xlsx` workbook as CSV, row for row, with the saved values of formulas and with
 * dates as ISO text. Rejects with a `TableError`.
 */
export async function readWorkbook(
  bytes: Uint8Array,
  options: WorkbookOptions = {},
): Promise<string> {
  const { plainCsv } = await import("./open-workbook.ts");
  return plainCsv(bytes, options.sheet, options.decimal ?? "point");
}
