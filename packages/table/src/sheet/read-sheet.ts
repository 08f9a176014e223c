import { type Finding, quote, quoteAll, TableError, type Warn } from "../base/findings.ts";
import type { TableOptions } from "../base/options.ts";
import { columnTypes } from "../columns/column-type.ts";
import { readColumns } from "../columns/read-columns.ts";
import { assignRoles, type Choice, findColumn, hasColumn } from "../columns/roles.ts";
import { noRows, readGrid, rowsOf, type Table, tableOf } from "./examples.ts";
import { columnsToFill, countOf, gapsIn } from "./gaps.ts";
import { isBlankRow } from "./total-row.ts";

/** A table in which some answers are typed. Those rows are its dataset. */
export interface Sheet extends Table {
  /** The inputs of each row that waits for an answer, and lacks none of them. */
  readonly unlabelled: readonly (readonly unknown[])[];
  readonly unlabelledNumbers: readonly number[];
}

/** Reads a table whose output column has gaps. Without `outputs`, the gaps show which that is. */
export function readSheet(source: string, options: Omit<TableOptions, "like"> = {}): Sheet {
  const { plugins = [], decimal, escapes } = options;
  const warnings: Finding[] = [];
  const warn: Warn = (message, alternatives = []) => warnings.push({ message, alternatives });
  const types = columnTypes(plugins);
  const mayLack = (name: string): boolean => !options.outputs || hasColumn(name, options.outputs);
  const whole = readGrid(source, { wanted: [], mayLack }, types, warn);
  const grid = { ...whole, rows: whole.rows.filter((row) => !isBlankRow(row)) };
  if (grid.rows.length === 0) throw noRows();

  const { names } = grid;
  const gaps = names.map((_, column) => gapsIn(grid, column, types));
  const asked = options.inputs?.map((name) => findColumn(name, names)) ?? [];
  const free = names.flatMap((name, at) =>
    asked.includes(at) ? [] : [[name, gaps[at] ?? []] as const],
  );
  const toFill =
    options.outputs ?? (names.length > 1 ? columnsToFill(new Map(free), warn) : undefined);
  const roles = assignRoles(names, { ...options, outputs: toFill });
  const isOpen = grid.rows.map((_, row) => roles.outputs.some(({ column }) => gaps[column]?.[row]));
  const outputNames = quoteAll(roles.outputs.map(({ name }) => name));
  if (isOpen.every(Boolean))
    throw new TableError(`no row has an answer in ${outputNames}; type the first few`);
  if (!isOpen.some(Boolean))
    throw new TableError(`no cell of ${outputNames} is empty, so there is nothing to fill`);

  // A column that is empty beside all the answers, or beside all the gaps, is of no use to a rule.
  const isOfUse = ({ column, name }: Choice): boolean => {
    const own = gaps[column] as boolean[];
    const useful = [true, false].every((open) =>
      own.some((gap, row) => !gap && isOpen[row] === open),
    );
    if (!useful && countOf(own) < own.length)
      warn(`column ${quote(name)} is too empty to be an input`);
    return useful;
  };
  const useful = options.inputs ? [] : roles.inputs.filter(isOfUse);
  const inputs = useful.length > 0 ? useful : roles.inputs;
  const outputs = roles.outputs.map((choice) => ({ ...choice, hasGaps: true }));
  const columns = readColumns(grid, [...inputs, ...outputs], {
    types,
    decimal,
    escapes,
    warn,
    isEager: true,
    takesCodes: true,
  });

  const rows = rowsOf(grid.rows, columns, inputs.length);
  const open = rows.filter((row) => row.outputs.includes(null) && !row.inputs.includes(null));
  return {
    ...tableOf(
      rows.filter((row) => !row.outputs.includes(null)),
      columns,
      grid.unit,
      warn,
    ),
    warnings,
    unlabelled: open.map((row) => row.inputs),
    unlabelledNumbers: open.map(({ number }) => number),
  };
}
