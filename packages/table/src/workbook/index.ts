export { openWorkbook, type SheetChoice, type Workbook } from "./open-workbook.ts";
export type { SheetRange, Worksheet } from "./worksheet.ts";
