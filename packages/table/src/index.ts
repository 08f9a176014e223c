export type { Dataset, Example, Field, Kind } from "./base/dataset.ts";
export { type Finding, TableError } from "./base/findings.ts";
export { folded } from "./base/headings.ts";
export type { TableOptions } from "./base/options.ts";
export type { CellFormat } from "./columns/cell-format.ts";
export {
  type ColumnEdit,
  type EditableCells,
  type EditableColumns,
  readCells,
} from "./formats/editable-cells.ts";
export { type SheetSample, type SheetSampler, sampleSheet } from "./sample/sample-sheet.ts";
export type { Table } from "./sheet/examples.ts";
export { type LookupTable, readLookup } from "./sheet/read-lookup.ts";
export { readSheet, type Sheet, type SheetOptions } from "./sheet/read-sheet.ts";
export { readTable } from "./sheet/read-table.ts";
export type { AnsweredCell, Cause, Questions, StreamOptions } from "./stream/options.ts";
export { streamTable, type TableStream } from "./stream/table-stream.ts";
export { readWorkbook } from "./workbook/read-workbook.ts";
export { isWorkbook } from "./workbook/signature.ts";
