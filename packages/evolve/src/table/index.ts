export { type Finding, TableError } from "./findings.ts";
export type { TableOptions } from "./options.ts";
export { readTable, type Table } from "./read-table.ts";
