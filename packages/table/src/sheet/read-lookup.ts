import type { Field } from "../base/dataset.ts";
import { type Finding, quote, TableError, type Warn } from "../base/findings.ts";
import { type Grid, isMissing, type Row } from "../base/grid.ts";
import { findColumn } from "../base/headings.ts";
import { nameRows } from "../base/named-rows.ts";
import type { TableOptions } from "../base/options.ts";
import { readAmount } from "../columns/amounts.ts";
import { columnTypes } from "../columns/column-type.ts";
import { type Reading, readColumns, type TypedColumn } from "../columns/read-columns.ts";
import { noRows, readGrid } from "./examples.ts";
import { isBlankRow } from "./table-rows.ts";

/** A table that a rule looks values up in. */
export interface LookupTable {
  /** What a formula calls it. */
  readonly name: string;
  readonly fields: readonly Field[];
  /** Of its rows, as a spreadsheet shows them. */
  readonly numbers: readonly number[];
  readonly warnings: readonly Finding[];
  /** Its values, with `null` for a missing one. Throws a `TableError` if they are no `stack`. */
  column(heading: string, stack?: string): readonly unknown[];
}

/** Reads a table of any format that `readTable` does, with no inputs or outputs. Throws a `TableError`. */
export function readLookup(
  name: string,
  source: string,
  options: Pick<TableOptions, "plugins" | "escapes" | "decimal" | "kinds"> = {},
): LookupTable {
  const warnings = new Map<string, Finding>();
  // No option sets the types of such a table, so there are no alternatives to offer.
  const warn: Warn = (message) => warnings.set(message, { message, alternatives: [] });
  const types = columnTypes(options.plugins ?? []);
  const whole = readGrid(source, { wanted: [], mayLack: () => true }, types, warn);
  const grid = { ...whole, rows: whole.rows.filter((row) => !isBlankRow(row)) };
  if (grid.rows.length === 0) throw noRows();
  const reading = { ...options, types, warn, isEager: true, takesCodes: true };
  const choices = grid.names.map((name, column) => ({ name, column, stack: undefined }));
  const together = attempt(() => readColumns(grid, choices, reading));
  const columns =
    together instanceof TableError
      ? grid.names.map((_, column) => salvaged(grid, column, reading))
      : together;
  return {
    name,
    fields: columns.map(({ name, type }) => ({ name, stack: type.name })),
    numbers: grid.rows.map(({ number }) => number),
    warnings: [...warnings.values()],
    column(heading, stack) {
      const column = findColumn(heading, grid.names);
      const { type, values } = columns[column] as TypedColumn;
      const isSame = stack === type.name || (stack === "FLOAT" && type.name === "INTEGER");
      if (stack === undefined || isSame) return values;
      const read = attempt(() => readOne(grid, column, { ...reading, warn() {} }, stack));
      if (!(read instanceof TableError)) return read.values;
      throw new TableError(`in the table ${quote(name)}, ${read.message}`);
    },
  };
}

function attempt<Result>(read: () => Result): Result | TableError {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof TableError) return thrown;
    throw thrown;
  }
}

function readOne(grid: Grid, column: number, reading: Reading, stack?: string): TypedColumn {
  const choice = { name: grid.names[column] as string, column, stack };
  return readColumns(grid, [choice], reading)[0] as TypedColumn;
}

/** One untidy column must not bar the table: its stray words are no values, or else it is text. */
function salvaged(grid: Grid, column: number, reading: Reading): TypedColumn {
  const read = attempt(() => readOne(grid, column, reading));
  if (!(read instanceof TableError)) return read;
  const heading = quote(grid.names[column] as string);
  const isFilled = ({ cells }: Row): boolean => !isMissing(cells[column] ?? "");
  const stray = grid.rows.filter((row) => isFilled(row) && !readAmount(row.cells[column] ?? ""));
  if (stray.length > 0 && 2 * stray.length < grid.rows.length && grid.delimiter) {
    const strays = new Set(stray);
    const rows = grid.rows.map((row) =>
      strays.has(row) ? { ...row, cells: row.cells.with(column, "") } : row,
    );
    const numbers = attempt(() => readOne({ ...grid, rows }, column, reading));
    if (!(numbers instanceof TableError)) {
      reading.warn(`column ${heading} has no number in ${nameRows(stray, grid.unit).all}`);
      return numbers;
    }
  }
  const text = reading.types.find((type) => type.column.verbatim);
  if (!text) throw new TableError(read.message);
  if (grid.rows.some(isFilled)) reading.warn(`column ${heading} is read as text: ${read.message}`);
  return readOne(grid, column, reading, text.name);
}
