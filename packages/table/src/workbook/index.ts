export { openWorkbook, type SheetChoice, type Workbook } from "./open-workbook.ts";
export type { SheetRange } from "./sheet-range.ts";
export type { Worksheet } from "./worksheet.ts";
