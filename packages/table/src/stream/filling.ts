import { TableError } from "../base/findings.ts";
import {
  type Change,
  type Grid,
  isBlank,
  isClosed,
  isMissing,
  type Piece,
  type Row,
} from "../base/grid.ts";
import { withoutCancellation } from "../columns/cancellation.ts";
import { type CellFormat, isNumeric } from "../columns/cell-format.ts";
import { withItsZeros } from "../columns/cut-digits.ts";
import { readColumns, type TypedColumn } from "../columns/read-columns.ts";
import { findColumn, hasColumn } from "../columns/roles.ts";
import { jsonWriter, valueWriter } from "../columns/write-value.ts";
import { isBlankRow } from "../sheet/total-row.ts";
import type { Answering } from "./answering.ts";
import { formatForGaps } from "./gap-format.ts";
import type { StreamField } from "./options.ts";

interface Target {
  readonly field: StreamField;
  /** Absent if the column is to be added. */
  readonly column: number | undefined;
  isGap(row: Row): boolean;
}

/** Writes a table back with the gaps in its output columns filled. */
export class Filling {
  private readonly formats = new Map<StreamField, CellFormat>();

  constructor(private readonly answering: Answering) {}

  /** `grid` is the piece without a Total row. */
  write(piece: Piece, whole: Grid): string {
    const { answering } = this;
    const grid = { ...whole, rows: whole.rows.filter((row) => !isBlankRow(row)) };
    const targets = answering.options.outputs.map((field) => this.targetOf(field, grid));
    const inputs = answering.read(grid);
    const open: number[] = [];
    grid.rows.forEach((row, at) => {
      if (targets.some(({ isGap }) => isGap(row))) open.push(at);
    });
    const rows = open.map((at) => grid.rows[at] as Row);
    const given = inputs.map(({ values }) => open.map((at) => values[at]));
    const answers = answering.answer({ ...grid, rows }, given);

    const changes = targets.map((target, at): Change => {
      const { field, column, isGap } = target;
      const write = this.writerOf(field, this.formatOf(target, grid, inputs), grid);
      const nothing = column === undefined && !grid.delimiter ? "null" : undefined;
      let next = 0;
      const cells = piece.rows.map((row) => {
        if (row !== rows[next]) return undefined;
        const index = next++;
        const value = answers[at]?.[index];
        if (!isGap(row)) return undefined;
        return value === null
          ? nothing
          : write(
              value,
              given.map((values) => values[index]),
              row,
            );
      });
      return {
        name: field.name,
        column,
        cells,
        isText: answering.typeOf(field).column.verbatim === true,
      };
    });
    return piece.rewrite(changes);
  }

  private targetOf(field: StreamField, { names }: Grid): Target {
    if (!hasColumn(field.name, names)) return { field, column: undefined, isGap: () => true };
    const column = findColumn(field.name, names);
    const isEmpty = this.answering.typeOf(field).column.verbatim ? isBlank : isMissing;
    return {
      field,
      column,
      isGap: ({ cells: { [column]: cell = "" }, json }) =>
        json?.[column] === null || (isEmpty(cell) && !isClosed(cell)),
    };
  }

  /** The first piece settles it for the whole table. */
  private formatOf(target: Target, grid: Grid, inputs: readonly TypedColumn[]): CellFormat {
    const { field } = target;
    const known = this.formats.get(field);
    if (known) return known;
    const others = inputs.map((input) => input.format() ?? {});
    const { decimal } = this.answering.options;
    const format = formatForGaps(
      this.typedFormat(target, grid),
      field.format ?? {},
      others,
      decimal,
    );
    this.formats.set(field, format);
    return format;
  }

  private typedFormat({ field, column }: Target, grid: Grid): CellFormat | undefined {
    if (column === undefined) return undefined;
    const { reading } = this.answering;
    const stack = isNumeric(this.answering.typeOf(field)) ? "FLOAT" : field.stack;
    try {
      const choice = { name: field.name, column, stack, hasGaps: true };
      return readColumns(grid, [choice], { ...reading, warn() {} })[0]?.format();
    } catch (thrown) {
      // The typed cells stay whatever they hold; they only cannot show a format.
      if (thrown instanceof TableError) return undefined;
      throw thrown;
    }
  }

  private writerOf(
    field: StreamField,
    format: CellFormat,
    grid: Grid,
  ): (value: unknown, inputs: readonly unknown[], row: Row) => string {
    const type = this.answering.typeOf(field);
    const write = grid.delimiter ? valueWriter(type, format) : jsonWriter(type, format);
    if (!isNumeric(type)) {
      if (!grid.delimiter) return write;
      return (value, _, row) => this.answering.guarded(write(value), row, grid);
    }
    const keepsZeros = grid.delimiter && field.format?.keepsZeros;
    return (value, inputs) =>
      (keepsZeros && withItsZeros(value, inputs)) ||
      write(withoutCancellation(value as number, inputs));
  }
}
