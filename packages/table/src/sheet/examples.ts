import type { Dataset, Example, Field } from "../base/dataset.ts";
import { type Finding, quote, quoteAll, TableError, type Warn } from "../base/findings.ts";
import type { Grid, Row } from "../base/grid.ts";
import { nameRows } from "../base/named-rows.ts";
import type { TableOptions } from "../base/options.ts";
import { type CellFormat, completed } from "../columns/cell-format.ts";
import type { ColumnType } from "../columns/column-type.ts";
import { isCutOut } from "../columns/cut-digits.ts";
import { kindOf } from "../columns/kinds.ts";
import type { TypedColumn } from "../columns/read-columns.ts";
import type { Expectations } from "../formats/delimited.ts";
import { PieceReader } from "../formats/piece-reader.ts";
import { checkHeader } from "./header.ts";
import { withoutClosingRows } from "./table-rows.ts";

/** As many characters as a spreadsheet's cell holds. */
const MAX_CELL_LENGTH = 32_767;

/** A warning that more inputs, from other rows, may make untrue says what it is about. */
export interface TableFinding extends Finding {
  readonly about?: "missing" | "contradiction";
}

export type WarnAbout = (
  message: string,
  alternatives?: Finding["alternatives"],
  about?: TableFinding["about"],
) => void;

export interface Table {
  readonly dataset: Dataset;
  /** For each of the dataset's rows: its row in a spreadsheet, or its line in JSON Lines. */
  readonly rowNumbers: readonly number[];
  /** What was skipped or assumed, and rows that contradict each other. */
  readonly warnings: readonly TableFinding[];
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
  return withoutClosingRows(piece, true, warn);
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
  { unit, inputCount }: { readonly unit: string; readonly inputCount: number },
  warn: WarnAbout,
  { kinds = {}, like, mayLack }: TableOptions & { readonly mayLack?: readonly string[] },
): Omit<Table, "warnings"> {
  const isWhole = ({ inputs, outputs }: Example): boolean =>
    !inputs.includes(null) && !outputs.includes(null);
  const [whole, lacking] = [rows.filter(isWhole), rows.filter((row) => !isWhole(row))];
  if (lacking.length > 0) {
    const { count, all } = nameRows(lacking, unit);
    const lacks = (at: number): boolean =>
      lacking.some(({ inputs, outputs }) => [...inputs, ...outputs][at] === null);
    const names = quoteAll(columns.filter((_, at) => lacks(at)).map(({ name }) => name));
    if (whole.length === 0 && !mayLack?.includes("examples"))
      throw new TableError(`every example has a missing value, in ${names}: ${all}`);
    warn(`left out ${count} with a missing value in ${names}: ${all}`, [], "missing");
  }
  if (!like) for (const row of whole) checkLengths(row, columns, unit);
  warnOfContradictions(whole, unit, warn);

  const formats = columns.map((column, at) => ({
    ...column.format(),
    ...(at >= inputCount && isCutColumn(whole, at - inputCount) && { keepsZeros: true }),
  }));
  const fields = columns.map(({ name, type, values }, at): Field => {
    const kind = Object.hasOwn(kinds, name) ? kinds[name] : kindOf(values, formats[at] ?? {});
    return { name, stack: type.name, ...(kind && { kind }) };
  });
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

/** Whether each answer in an output column is digits that stand in the text of its row. */
export function isCutColumn(rows: readonly Example[], output: number): boolean {
  return rows.length > 0 && rows.every(({ inputs, outputs }) => isCutOut(outputs[output], inputs));
}

export function isTooLong(value: unknown): boolean {
  return typeof value === "string" && value.length > MAX_CELL_LENGTH;
}

function checkLengths(row: ReadRow, columns: readonly TypedColumn[], unit: string): void {
  const column = columns[[...row.inputs, ...row.outputs].findIndex(isTooLong)];
  if (!column) return;
  throw new TableError(
    `${unit} ${row.number}, column ${quote(column.name)}: the text is longer than the 32,767 characters that a search takes; shorten it, or leave the column out of the inputs`,
  );
}

function warnOfContradictions(rows: readonly ReadRow[], unit: string, warn: WarnAbout): void {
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
    [],
    "contradiction",
  );
}
