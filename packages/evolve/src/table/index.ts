export { type Finding, readTable, type Table, TableError, type TableOptions } from "@pushvm/table";
