import { Cells } from "../base/cells.ts";
import { TableError } from "../base/findings.ts";
import type { Grid } from "../base/grid.ts";
import { isNumeric } from "../columns/cell-format.ts";
import type { ColumnType } from "../columns/column-type.ts";
import { readColumns } from "../columns/read-columns.ts";
import { findColumn, hasColumn } from "../columns/roles.ts";
import { csvCell, defused } from "../formats/csv.ts";
import { readsBlankRows } from "../sheet/read-table.ts";
import { isBlankRow } from "../sheet/total-row.ts";
import type { Answering } from "./answering.ts";
import type { StreamInput } from "./options.ts";

type Values = readonly unknown[];

/** Lists each row's answers, as CSV beside its inputs or as JSON. */
export class Listing {
  private inputs: readonly StreamInput[] | undefined;
  private hasRows = false;

  constructor(private readonly answering: Answering) {}

  write(whole: Grid, isLast: boolean): string {
    const { answering } = this;
    const { inputs, outputs, write } = answering.options;
    this.inputs ??= inputs.filter(({ name, unread }) => !unread || hasColumn(name, whole.names));
    const types = this.inputs.map((input) => ({ type: answering.typeOf(input) }));
    const keepsBlank = readsBlankRows(whole, types, answering.warn);
    const grid = keepsBlank
      ? whole
      : { ...whole, rows: whole.rows.filter((row) => !isBlankRow(row)) };
    const values = answering.read(grid).map((column) => column.values);
    const answers = answering.answer(grid, values);
    const isFirst = !this.hasRows;
    this.hasRows ||= grid.rows.length > 0;
    if (write === "json") return this.asJson(grid, answers, isFirst) + (isLast ? "\n]\n" : "");

    const columns = [
      ...this.inputs.map((input) =>
        input.unread
          ? this.echo(grid, input)
          : this.cellsOf(values.shift() as Values, answering.typeOf(input)),
      ),
      ...outputs.map((output, at) => this.cellsOf(answers[at] as Values, answering.typeOf(output))),
    ];
    // One join makes a flat string. Adding cell to cell would keep every one alive until it is written.
    const parts = Array<string>(2 * columns.length * grid.rows.length);
    for (let at = 0, row = 0; row < grid.rows.length; row++) {
      for (const cells of columns) {
        parts[at++] = cells[row] as string;
        parts[at++] = ",";
      }
      parts[at - 1] = "\n";
    }
    const header = [...this.inputs, ...outputs].map(({ name }) => this.textCell(name));
    return (answering.isFirst ? `${header.join(",")}\n` : "") + parts.join("");
  }

  private asJson({ rows }: Grid, answers: readonly Values[], isFirst: boolean): string {
    const { outputs } = this.answering.options;
    const lines = rows.map((_, row) =>
      JSON.stringify(Object.fromEntries(outputs.map(({ name }, at) => [name, answers[at]?.[row]]))),
    );
    return lines.length === 0 ? "" : (isFirst ? "[\n" : ",\n") + lines.join(",\n");
  }

  private cellsOf(values: Values, type: ColumnType): string[] {
    const { write } = type.column;
    if (isNumeric(type)) return values.map((value) => (value === null ? "" : write(value)));
    return values.map((value) => (value === null ? "" : this.textCell(type.column.write(value))));
  }

  /** No answer depends on the column, so a cell that is not of its type is no reason to stop. */
  private echo(grid: Grid, input: StreamInput): string[] {
    const { reading } = this.answering;
    const column = findColumn(input.name, grid.names);
    try {
      const [read] = readColumns(grid, [{ ...input, column }], reading);
      return this.cellsOf(read?.values ?? [], this.answering.typeOf(input));
    } catch (thrown) {
      if (!(thrown instanceof TableError)) throw thrown;
      return new Cells(grid, column, reading.escapes).texts.map(
        (text) => text && this.textCell(text),
      );
    }
  }

  /** The empty string is in quotes, to tell it from no answer. */
  private textCell(cell: string): string {
    const text = this.answering.options.escapes ? cell.replaceAll("\n", "\\n") : cell;
    return csvCell(defused(text, ","), ",") || '""';
  }
}
