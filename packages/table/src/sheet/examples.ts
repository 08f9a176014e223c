import type { Dataset, Example } from "../base/dataset.ts";
import { type Finding, quoteAll, TableError, type Warn } from "../base/findings.ts";
import type { Grid, Piece, Row } from "../base/grid.ts";
import { nameRows } from "../base/named-rows.ts";
import { type CellFormat, completed } from "../columns/cell-format.ts";
import type { ColumnType } from "../columns/column-type.ts";
import type { TypedColumn } from "../columns/read-columns.ts";
import type { Expectations } from "../formats/delimited.ts";
import { PieceReader } from "../formats/piece-reader.ts";
import { findTotalRow } from "./total-row.ts";

export interface Table {
  readonly dataset: Dataset;
  /** For each of the dataset's rows: its row in a spreadsheet, or its line in JSON Lines. */
  readonly rowNumbers: readonly number[];
  /** What was skipped or assumed, and rows that contradict each other. */
  readonly warnings: readonly Finding[];
  /** How the cells of each input, and then of each output, are written. */
  readonly formats?: readonly CellFormat[];
}

/** A row's values, with `null` for a missing one. */
export interface ReadRow extends Example {
  readonly number: number;
}

/** A table's cells, without a Total row. */
export function readGrid(
  text: string,
  expected: Expectations,
  types: readonly ColumnType[],
  warn: Warn,
): Grid {
  const piece = new PieceReader(expected, warn).read(text, true);
  checkHeader(piece, expected.wanted, types);
  const total = findTotalRow(piece, true, warn);
  return { ...piece, rows: piece.rows.filter((row) => row !== total) };
}

export function checkHeader(
  { names, delimiter }: Piece,
  wanted: readonly string[],
  types: readonly ColumnType[],
): void {
  const isValue = (name: string): boolean =>
    !wanted.includes(name) &&
    types.some(({ column }) => !column.verbatim && column.read(name) !== undefined);
  if (delimiter && names.filter(isValue).length >= names.length / 2) {
    throw new TableError(
      `the table has no header: it starts with ${quoteAll(names)}; add a row that names the columns`,
    );
  }
}

export function noRows(): TableError {
  return new TableError("the table has a header but no rows");
}

export function rowsOf(
  rows: readonly Row[],
  columns: readonly TypedColumn[],
  inputCount: number,
): ReadRow[] {
  const [inputs, outputs] = [columns.slice(0, inputCount), columns.slice(inputCount)];
  return rows.map(({ number }, row) => ({
    number,
    inputs: inputs.map(({ values }) => values[row]),
    outputs: outputs.map(({ values }) => values[row]),
  }));
}

/** The examples among the rows: those that lack no value. */
export function tableOf(
  rows: readonly ReadRow[],
  columns: readonly TypedColumn[],
  unit: string,
  warn: Warn,
): Omit<Table, "warnings"> {
  const isWhole = ({ inputs, outputs }: Example): boolean =>
    !inputs.includes(null) && !outputs.includes(null);
  const [whole, lacking] = [rows.filter(isWhole), rows.filter((row) => !isWhole(row))];
  if (lacking.length > 0) {
    const { count, all } = nameRows(lacking, unit);
    const lacks = (at: number): boolean =>
      lacking.some(({ inputs, outputs }) => [...inputs, ...outputs][at] === null);
    const names = quoteAll(columns.filter((_, at) => lacks(at)).map(({ name }) => name));
    if (whole.length === 0)
      throw new TableError(`every example has a missing value, in ${names}: ${all}`);
    warn(`left out ${count} with a missing value in ${names}: ${all}`);
  }
  warnOfContradictions(whole, unit, warn);

  const inputCount = rows[0]?.inputs.length;
  const fields = columns.map(({ name, type }) => ({ name, stack: type.name }));
  const formats = columns.map((column) => column.format() ?? {});
  return {
    dataset: {
      inputs: fields.slice(0, inputCount),
      outputs: fields.slice(inputCount),
      rows: whole.map(({ inputs, outputs }) => ({ inputs, outputs })),
    },
    rowNumbers: whole.map(({ number }) => number),
    formats: formats.map((format, at) =>
      columns[at]?.type.column.verbatim ? format : completed(format, formats),
    ),
  };
}

function warnOfContradictions(rows: readonly ReadRow[], unit: string, warn: Warn): void {
  if (rows[0]?.outputs.length === 0) return;
  const firstWith = new Map<string, ReadRow>();
  const clashes = rows.flatMap((row) => {
    const key = JSON.stringify(row.inputs);
    const first = firstWith.get(key) ?? row;
    firstWith.set(key, first);
    const agrees = first === row || JSON.stringify(row.outputs) === JSON.stringify(first.outputs);
    return agrees ? [] : `${unit}s ${first.number} and ${row.number}`;
  });
  if (clashes.length === 0) return;
  const more = clashes.length > 1 ? `, as do ${clashes.length - 1} more` : "";
  warn(
    `${clashes[0]} contradict each other${more}: the inputs are the same and the outputs differ, so no program can pass both`,
  );
}
