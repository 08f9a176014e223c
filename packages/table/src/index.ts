export type { Dataset, Example, Field } from "./dataset.ts";
export { type Finding, TableError } from "./findings.ts";
export type { TableOptions } from "./options.ts";
export { readTable, type Table } from "./read-table.ts";
