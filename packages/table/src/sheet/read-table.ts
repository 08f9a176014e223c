import { quoteAll, type Warn } from "../base/findings.ts";
import type { Grid } from "../base/grid.ts";
import { nameRows } from "../base/named-rows.ts";
import type { TableOptions } from "../base/options.ts";
import { columnTypes } from "../columns/column-type.ts";
import { readColumns, type TypedColumn } from "../columns/read-columns.ts";
import { assignRoles } from "../columns/roles.ts";
import {
  noRows,
  type ReadRow,
  readGrid,
  rowsOf,
  type Table,
  type TableFinding,
  tableOf,
  type WarnAbout,
} from "./examples.ts";
import { isBlankRow } from "./table-rows.ts";

/** Reads CSV, TSV, JSON or JSON Lines, told apart by their content. Throws a `TableError`. */
export function readTable(source: string, options: TableOptions = {}): Table {
  const { like, plugins = [], decimal, escapes, kinds } = options;
  const warnings: TableFinding[] = [];
  const warn: WarnAbout = (message, alternatives = [], about) =>
    warnings.push({ message, alternatives, ...(about && { about }) });
  const types = columnTypes(plugins);
  const wanted = like ? [...like.inputs, ...like.outputs].map(({ name }) => name) : [];
  const whole = readGrid(source, { wanted }, types, warn);
  const roles = assignRoles(whole.names, options);
  const choices = [...roles.inputs, ...roles.outputs];

  let grid: Grid = { ...whole, rows: whole.rows.filter((row) => !isBlankRow(row)) };
  if (grid.rows.length === 0) throw noRows();
  let columns = readColumns(grid, choices, { types, decimal, escapes, kinds, warn });
  if (readsBlankRows(whole, columns, warn)) {
    const settled = choices.map((choice, at) => ({ ...choice, stack: columns[at]?.type.name }));
    grid = whole;
    columns = readColumns(grid, settled, { types, decimal, escapes, warn() {} });
  }

  const rows = rowsOf(grid.rows, columns, roles.inputs.length);
  const table = tableOf(rows, columns, { ...grid, inputCount: roles.inputs.length }, warn, options);
  if (!like)
    pointToFill(
      rows,
      table.dataset.outputs.map(({ name }) => name),
      grid.unit,
      warn,
    );
  return { ...table, warnings };
}

/** A row of empty cells is an example if every column is text, and else a gap in the sheet. */
export function readsBlankRows(
  { rows }: Grid,
  columns: readonly Pick<TypedColumn, "type">[],
  warn: Warn,
): boolean {
  const blank = columns.every(({ type }) => type.column.verbatim) && rows.find(isBlankRow);
  if (blank) warn(`row ${blank.number} is blank, and is read as an example whose cells are text`);
  return Boolean(blank);
}

function pointToFill(
  rows: readonly ReadRow[],
  names: readonly string[],
  unit: string,
  warn: Warn,
): void {
  const isOpen = ({ outputs }: ReadRow): boolean =>
    outputs.every((value) => value === null || value === "");
  const open = rows.slice(rows.findLastIndex((row) => !isOpen(row)) + 1);
  if (open.length === 0 || open.length === rows.length) return;
  const meaning = open[0]?.outputs.includes("") ? ', which is read as the answer ""' : "";
  warn(
    `the table ends with nothing in ${quoteAll(names)} (${nameRows(open, unit).all})${meaning}; to fill in such cells, use pushvm fill`,
  );
}
