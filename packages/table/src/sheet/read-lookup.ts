import type { Field } from "../base/dataset.ts";
import { type Finding, quote, TableError, type Warn } from "../base/findings.ts";
import type { TableOptions } from "../base/options.ts";
import { columnTypes } from "../columns/column-type.ts";
import { readColumns, type TypedColumn } from "../columns/read-columns.ts";
import { findColumn } from "../columns/roles.ts";
import { noRows, readGrid } from "./examples.ts";
import { isBlankRow } from "./total-row.ts";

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
  const warnings: Finding[] = [];
  const warn: Warn = (message, alternatives = []) => warnings.push({ message, alternatives });
  const types = columnTypes(options.plugins ?? []);
  const whole = readGrid(source, { wanted: [], mayLack: () => true }, types, warn);
  const grid = { ...whole, rows: whole.rows.filter((row) => !isBlankRow(row)) };
  if (grid.rows.length === 0) throw noRows();
  const reading = { ...options, types, warn, isEager: true, takesCodes: true };
  const choices = grid.names.map((name, column) => ({ name, column, stack: undefined }));
  const columns = readColumns(grid, choices, reading);
  return {
    name,
    fields: columns.map(({ name, type }) => ({ name, stack: type.name })),
    numbers: grid.rows.map(({ number }) => number),
    warnings,
    column(heading, stack) {
      const column = findColumn(heading, grid.names);
      const { type, values } = columns[column] as TypedColumn;
      const isSame = stack === type.name || (stack === "FLOAT" && type.name === "INTEGER");
      if (stack === undefined || isSame) return values;
      try {
        const choice = { name: heading, column, stack };
        return (readColumns(grid, [choice], { ...reading, warn() {} })[0] as TypedColumn).values;
      } catch (thrown) {
        if (!(thrown instanceof TableError)) throw thrown;
        throw new TableError(`in the table ${quote(name)}, ${thrown.message}`);
      }
    },
  };
}
