import {
  type Change,
  type Grid,
  isBlank,
  isClosed,
  isMissing,
  type Piece,
  type Row,
} from "../base/grid.ts";
import { findColumn, hasColumn } from "../base/headings.ts";
import { withoutCancellation } from "../columns/cancellation.ts";
import { type CellFormat, isNumeric } from "../columns/cell-format.ts";
import { withItsZeros } from "../columns/cut-digits.ts";
import type { TypedColumn } from "../columns/read-columns.ts";
import { jsonWriter, valueWriter } from "../columns/write-value.ts";
import { isBlankRow } from "../sheet/table-rows.ts";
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

  /** `whole` is the piece without its closing rows. */
  write(piece: Piece, whole: Grid): string {
    const { answering } = this;
    const grid = { ...whole, rows: whole.rows.filter((row) => !isBlankRow(row)) };
    const targets = answering.options.outputs.map((field) => this.targetOf(field, grid));
    const inputs = answering.read(grid);
    const { everyRow, write } = answering.options;
    const isOpen = (row: Row): boolean => targets.some(({ isGap }) => isGap(row));
    const asked: number[] = [];
    grid.rows.forEach((row, at) => {
      if (everyRow || isOpen(row)) asked.push(at);
    });
    const rows = asked.map((at) => grid.rows[at] as Row);
    const given = inputs.map(({ values }) => asked.map((at) => values[at]));
    const typed = answering.typedIn(grid);
    const answers = answering.answer({ ...grid, rows }, given, typed, isOpen);
    if (write === "nothing" && !answering.options.onCell) return "";

    const changes = targets.map((target, at): Change => {
      const cellOf = this.cellsOf(target, this.formatOf(target, grid, inputs), grid);
      let next = 0;
      const cells = piece.rows.map((row) => {
        if (row !== rows[next]) return undefined;
        const index = next++;
        const own = given.map((values) => values[index]);
        return cellOf(row, answers[at]?.[index] ?? null, typed[at]?.[index] ?? null, own);
      });
      const { field, column } = target;
      return {
        name: field.name,
        column,
        cells,
        isText: answering.typeOf(field).column.verbatim === true,
      };
    });
    return write === "nothing" ? "" : piece.rewrite(changes);
  }

  /** Gives the new text of a row's cell, or `undefined` where the cell stays. */
  private cellsOf(
    { field, column, isGap }: Target,
    format: CellFormat,
    grid: Grid,
  ): (row: Row, answer: unknown, typed: unknown, inputs: readonly unknown[]) => string | undefined {
    const { answering } = this;
    const { onCell } = answering.options;
    const write = this.writerOf(field, format, grid);
    const isGuarded = grid.delimiter !== undefined && !isNumeric(answering.typeOf(field));
    const escapes = this.escapesBreaks(column, grid);
    const nothing = column === undefined && !grid.delimiter ? "null" : undefined;
    const shown = (value: unknown, text: string): string =>
      typeof value === "string" ? value : text;
    return (row, answer, typed, inputs) => {
      const text = answer === null ? null : write(answer, inputs);
      if (isGap(row)) {
        onCell?.({ row: row.number, column: field.name, text: text && shown(answer, text) });
        if (text === null) return nothing;
        return isGuarded ? answering.guarded(text, row, grid, escapes) : text;
      }
      if (onCell && typed !== null && text !== write(typed, inputs)) {
        const own = row.cells[column as number] ?? "";
        onCell({
          row: row.number,
          column: field.name,
          text: text && shown(answer, text),
          typed: own,
        });
      }
      return undefined;
    };
  }

  /** A workbook's cell can hold a line break, so it gets `\n` only where the typed ones have that. */
  private escapesBreaks(column: number | undefined, { rows }: Grid): boolean {
    const { escapes = false, unguarded } = this.answering.options;
    if (!escapes || !unguarded) return escapes;
    return column !== undefined && rows.some(({ cells }) => cells[column]?.includes("\\n"));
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
      this.answering.readTyped(grid, field)?.format(),
      field.format ?? {},
      others,
      decimal,
    );
    this.formats.set(field, format);
    return format;
  }

  private writerOf(
    field: StreamField,
    format: CellFormat,
    grid: Grid,
  ): (value: unknown, inputs: readonly unknown[]) => string {
    const type = this.answering.typeOf(field);
    const write = grid.delimiter ? valueWriter(type, format) : jsonWriter(type, format);
    if (!isNumeric(type)) return write;
    const keepsZeros = grid.delimiter && field.format?.keepsZeros;
    return (value, inputs) =>
      (keepsZeros && withItsZeros(value, inputs)) ||
      write(withoutCancellation(value as number, inputs));
  }
}
