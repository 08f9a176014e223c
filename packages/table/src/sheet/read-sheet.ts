import { quote, quoteAll, TableError } from "../base/findings.ts";
import { type Grid, isClosed, type Row } from "../base/grid.ts";
import { findColumn, hasColumn } from "../base/headings.ts";
import { nameRows } from "../base/named-rows.ts";
import type { TableOptions } from "../base/options.ts";
import { type ColumnType, columnTypes } from "../columns/column-type.ts";
import { hasPaddedDigits, isCutOut } from "../columns/cut-digits.ts";
import { type Reading, readColumns, type TypedColumn } from "../columns/read-columns.ts";
import { assignRoles, type Choice, type Roles } from "../columns/roles.ts";
import type { Expectations } from "../formats/delimited.ts";
import {
  isCutColumn,
  isTooLong,
  noRows,
  type ReadRow,
  readGrid,
  rowsOf,
  type Table,
  type TableFinding,
  tableOf,
  type WarnAbout,
} from "./examples.ts";
import { columnsToFill, gapsIn, noAnswers, type Omitted } from "./gaps.ts";
import { isBlankRow } from "./table-rows.ts";

/** A table in which some answers are typed. Those rows are its dataset. */
export interface Sheet extends Table {
  /** The inputs of each row that waits for an answer, and lacks none of them. */
  readonly unlabelled: readonly (readonly unknown[])[];
  readonly unlabelledNumbers: readonly number[];
}

export interface SheetOptions extends Omit<TableOptions, "like"> {
  /**
   * What is no reason to refuse the sheet: that it has no answers, nor perhaps the column that `outputs`
   * names; that it has no gaps; that each typed row lacks an input.
   */
  readonly mayLack?: readonly ("answers" | "gaps" | "examples")[];
}

/** Reads a table whose output column has gaps. Without `outputs`, the gaps show which that is. */
export function readSheet(source: string, options: SheetOptions = {}): Sheet {
  const reader = new SheetReader(options);
  const whole = readGrid(source, reader.expected, reader.types, reader.warn);
  const grid = { ...whole, rows: whole.rows.filter((row) => !isBlankRow(row)) };
  return reader.read(grid, reader.outputsOf(grid));
}

/** Makes a sheet of a table's rows, or of a sample of them. */
export class SheetReader {
  readonly types: readonly ColumnType[];
  readonly expected: Expectations;
  private readonly warnings = new Map<string, TableFinding>();
  readonly warn: WarnAbout = (message, alternatives = [], about) =>
    this.warnings.set(message, { message, alternatives, ...(about && { about }) });

  constructor(private readonly options: SheetOptions) {
    const { plugins = [], outputs } = options;
    this.types = columnTypes(plugins);
    this.expected = { wanted: [], mayLack: (name) => !outputs || hasColumn(name, outputs) };
  }

  /** The columns to fill. */
  outputsOf(given: Grid, omitted?: Omitted): readonly Choice[] {
    const grid = this.withNewColumns(given);
    const { options, types, warn } = this;
    const { names, rows } = grid;
    if (rows.length === 0) throw noRows();
    if (options.outputs || names.length < 2) return assignRoles(names, options).outputs;
    const asked = options.inputs?.map((name) => findColumn(name, names)) ?? [];
    const free = [...names.keys()].filter((column) => !asked.includes(column));
    const gaps = free.map((column) => gapsIn(grid, column, types, omitted));
    const isFull = options.mayLack?.includes("gaps") && gaps.every(({ at }) => !at.includes(true));
    const outputs = isFull ? undefined : columnsToFill(gaps, warn);
    return assignRoles(names, { ...options, outputs }).outputs;
  }

  private withNewColumns(grid: Grid): Grid {
    const { mayLack, outputs = [] } = this.options;
    const lacking = outputs.filter(
      (name) => mayLack?.includes("answers") && !hasColumn(name, grid.names),
    );
    return { ...grid, names: [...grid.names, ...lacking] };
  }

  read(whole: Grid, outputs: readonly Choice[]): Sheet {
    const grid = this.withoutClosed(this.withNewColumns(whole), outputs);
    const names = outputs.map(({ name }) => name);
    const roles = assignRoles(grid.names, { ...this.options, outputs: names });
    const gaps = outputs.map(({ column }) => gapsIn(grid, column, this.types));
    const isOpen = grid.rows.map((_, row) => gaps.some(({ at }) => at[row]));
    const { mayLack = [] } = this.options;
    if (!mayLack.includes("answers") && isOpen.every(Boolean)) throw noAnswers(names);
    if (!mayLack.includes("gaps") && !isOpen.some(Boolean))
      throw new TableError(`no cell of ${quoteAll(names)} is empty, so there is nothing to fill`);

    const inputs = this.usefulOf(grid, roles.inputs, isOpen);
    const columns = this.columnsOf(grid, { ...roles, inputs });
    const rows = rowsOf(grid.rows, columns, inputs.length);
    const table = tableOf(
      rows.filter(isAnswered),
      columns,
      { ...grid, inputCount: inputs.length },
      this.warn,
      this.options,
    );
    const open = rows.filter(
      (row) => !isAnswered(row) && !row.inputs.includes(null) && !row.inputs.some(isTooLong),
    );
    return {
      ...table,
      warnings: [...this.warnings.values()],
      unlabelled: open.map((row) => row.inputs),
      unlabelledNumbers: open.map(({ number }) => number),
    };
  }

  /** An error in an output is neither an answer nor a gap. */
  private withoutClosed(grid: Grid, outputs: readonly Choice[]): Grid {
    const isShut = ({ cells }: Row): boolean =>
      outputs.some(({ column }) => isClosed(cells[column] ?? ""));
    const closed = grid.rows.filter(isShut);
    if (closed.length === 0) return grid;
    const { count, all } = nameRows(closed, grid.unit);
    const names = quoteAll(outputs.map(({ name }) => name));
    this.warn(`left out ${count} where ${names} is neither an answer nor a gap: ${all}`);
    return { ...grid, rows: grid.rows.filter((row) => !isShut(row)) };
  }

  /** A column that is empty beside all the answers, or beside all the gaps, is of no use to a rule. */
  private usefulOf(
    grid: Grid,
    inputs: readonly Choice[],
    isOpen: readonly boolean[],
  ): readonly Choice[] {
    if (this.options.inputs) return inputs;
    const useful = inputs.filter(({ column, name }) => {
      const { at, filled } = gapsIn(grid, column, this.types);
      const hasValue = ({ cells }: Row, row: number): boolean =>
        !at[row] && !isClosed(cells[column] ?? "");
      const isOfUse = [...new Set(isOpen)].every((open) =>
        grid.rows.some((each, row) => isOpen[row] === open && hasValue(each, row)),
      );
      if (!isOfUse && filled > 0) this.warn(`column ${quote(name)} is too empty to be an input`);
      return isOfUse;
    });
    return useful.length > 0 ? useful : inputs;
  }

  /** Digits that are cut out of text are text themselves, if an open row may give them a leading zero. */
  private columnsOf(grid: Grid, { inputs, outputs }: Roles): TypedColumn[] {
    const { types, warn } = this;
    const { decimal, escapes, kinds } = this.options;
    const reading: Reading = {
      types,
      decimal,
      escapes,
      kinds,
      warn,
      isEager: true,
      takesCodes: true,
    };
    const choices = [...inputs, ...outputs.map((choice) => ({ ...choice, hasGaps: true }))];
    const columns = readColumns(grid, choices, reading);
    const rows = rowsOf(grid.rows, columns, inputs.length);
    const stack = types.find(({ column }) => column.verbatim)?.name;
    return columns.map((column, at) => {
      const choice = choices[at] as Choice;
      const isCode =
        at >= inputs.length && choice.stack === undefined && mayLoseZeros(rows, at - inputs.length);
      return (isCode && readColumns(grid, [{ ...choice, stack }], reading)[0]) || column;
    });
  }
}

/** Whether the answers are cut out of text, in a column where an open row has digits with a leading zero. */
function mayLoseZeros(rows: readonly ReadRow[], output: number): boolean {
  const typed = rows.filter(isAnswered);
  const isSource = (input: number): boolean =>
    typed.some(({ inputs, outputs }) => isCutOut(outputs[output], [inputs[input]]));
  if (!isCutColumn(typed, output)) return false;
  const sources = [...(typed[0]?.inputs.keys() ?? [])].filter(isSource);
  return rows.some(
    (row) => !isAnswered(row) && hasPaddedDigits(sources.map((at) => row.inputs[at])),
  );
}

function isAnswered({ outputs }: ReadRow): boolean {
  return !outputs.includes(null);
}
