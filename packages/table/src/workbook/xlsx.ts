import { readSheet, SheetNotFoundError } from "read-excel-file/universal";
import { quote, quoteAll, TableError } from "../base/findings.ts";
import { folded } from "../base/grid.ts";
import type { DecimalMark } from "../base/options.ts";
import { csvCell } from "../formats/csv.ts";
import { checkedArchive } from "./unpack.ts";

/** A cell with only a time of day falls on the first day of its workbook's calendar. */
const NO_DAY = /^(?:1899-12-3[01]|1904-01-01)T/;

export async function xlsxToCsv(
  bytes: Uint8Array,
  sheet: string | undefined,
  mark: DecimalMark,
): Promise<string> {
  try {
    const rows = await rowsOf(checkedArchive(bytes).slice().buffer, sheet ?? 1);
    return rows
      .map((cells) => `${cells.map((cell) => csvCell(textOf(cell, mark), ",")).join(",")}\n`)
      .join("");
  } catch (cause) {
    if (cause instanceof TableError) throw cause;
    throw new TableError(
      `it is a damaged or cut-off workbook (${(cause as Error).message}); save the sheet as CSV`,
    );
  }
}

/** A name wins over one in another letter case, and that over a number. */
async function rowsOf(archive: ArrayBuffer, sheet: string | number): Promise<unknown[][]> {
  try {
    return await readSheet(archive, sheet, { trim: false });
  } catch (thrown) {
    if (!(thrown instanceof SheetNotFoundError) || typeof sheet === "number") throw thrown;
    const { sheets } = thrown as SheetNotFoundError & { sheets: string[] };
    const name = sheets.find((each) => folded(each) === folded(sheet)) ?? sheets[Number(sheet) - 1];
    if (name !== undefined) return rowsOf(archive, name);
    throw new TableError(`there is no sheet ${quote(sheet)}; the sheets are ${quoteAll(sheets)}`);
  }
}

function textOf(cell: unknown, mark: DecimalMark): string {
  if (cell instanceof Date) return isoText(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell !== "number") return String(cell ?? "");
  // A spreadsheet shows 15 digits, and saves two more that are only noise.
  const text = String(Number.isSafeInteger(cell) ? cell : Number(cell.toPrecision(15)));
  return mark === "comma" ? text.replace(".", ",") : text;
}

function isoText(date: Date): string {
  const text = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString().slice(0, -5);
  return NO_DAY.test(text) ? text.replace(NO_DAY, "") : text.replace("T00:00:00", "");
}
