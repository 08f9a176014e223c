import { Cells } from "../base/cells.ts";
import { TableError } from "../base/findings.ts";
import type { Grid, Row } from "../base/grid.ts";
import { findColumn, hasColumn } from "../base/headings.ts";
import { withoutCancellation } from "../columns/cancellation.ts";
import { isNumeric } from "../columns/cell-format.ts";
import { withItsZeros } from "../columns/cut-digits.ts";
import { readColumns } from "../columns/read-columns.ts";
import { csvCell, defused } from "../formats/csv.ts";
import { readsBlankRows } from "../sheet/read-table.ts";
import { isBlankRow } from "../sheet/table-rows.ts";
import type { Answering } from "./answering.ts";
import type { StreamField, StreamInput } from "./options.ts";

type Values = readonly unknown[];

/** An error of this share of a number shows in its twelfth digit. */
const IN_SIGHT = 1e-12;

/** A listing keeps a float's last bits, but not an error that a subtraction has brought into sight. */
function withoutLostDigits(answer: number, inputs: Values): number {
  const mended = withoutCancellation(answer, inputs);
  return Math.abs(mended - answer) > IN_SIGHT * Math.abs(answer) ? mended : answer;
}

/** 0.0000003, where JavaScript writes 3e-7. Far smaller numbers read better with their exponent. */
function plain(numeral: string): string {
  if (!numeral.includes("e-")) return numeral;
  const [, sign, whole, fraction = "", power] = /^(-?)(\d)\.?(\d*)e-(\d+)$/.exec(numeral) ?? [];
  const zeros = Number(power) - 1;
  return zeros + fraction.length < 15
    ? `${sign}0.${"0".repeat(zeros)}${whole}${fraction}`
    : numeral;
}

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
    const given = [...values];
    const inputsOf = (row: number): Values => given.map((column) => column[row]);
    const answers = answering
      .answer(grid, values, answering.typedIn(grid))
      .map((own, at) =>
        outputs[at]?.stack === "FLOAT"
          ? own.map((value, row) => value && withoutLostDigits(value as number, inputsOf(row)))
          : own,
      );
    const isFirst = !this.hasRows;
    this.hasRows ||= grid.rows.length > 0;
    if (write === "json") return this.asJson(grid, answers, isFirst) + (isLast ? "\n]\n" : "");

    const columns = [
      ...this.inputs.map((input) =>
        input.unread ? this.echo(grid, input) : this.cellsOf(grid, values.shift() as Values, input),
      ),
      ...outputs.map((output, at) => {
        const own = answers[at] as Values;
        const cells = this.cellsOf(grid, own, output);
        if (!output.format?.keepsZeros) return cells;
        return cells.map((cell, row) => withItsZeros(own[row], inputsOf(row)) ?? cell);
      }),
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
    const header = [...this.inputs, ...outputs].map(({ name }) => csvCell(defused(name, ","), ","));
    return (answering.isFirst ? `${header.join(",")}\n` : "") + parts.join("");
  }

  private asJson({ rows }: Grid, answers: readonly Values[], isFirst: boolean): string {
    const { outputs } = this.answering.options;
    const lines = rows.map((_, row) =>
      JSON.stringify(Object.fromEntries(outputs.map(({ name }, at) => [name, answers[at]?.[row]]))),
    );
    return lines.length === 0 ? "" : (isFirst ? "[\n" : ",\n") + lines.join(",\n");
  }

  private cellsOf(grid: Grid, values: Values, field: StreamField): string[] {
    const type = this.answering.typeOf(field);
    const { write } = type.column;
    if (isNumeric(type)) return values.map((value) => (value === null ? "" : plain(write(value))));
    return values.map((value, row) =>
      value === null ? "" : this.textCell(type.column.write(value), grid, row),
    );
  }

  /** No answer depends on the column, so a cell that is not of its type is no reason to stop. */
  private echo(grid: Grid, input: StreamInput): string[] {
    const { reading } = this.answering;
    const column = findColumn(input.name, grid.names);
    try {
      const [read] = readColumns(grid, [{ ...input, column }], reading);
      return this.cellsOf(grid, read?.values ?? [], input);
    } catch (thrown) {
      if (!(thrown instanceof TableError)) throw thrown;
      return new Cells(grid, column, reading.escapes).texts.map(
        (text, row) => text && this.textCell(text, grid, row),
      );
    }
  }

  /** The empty string is in quotes, to tell it from no answer. */
  private textCell(text: string, { rows, unit }: Grid, row: number): string {
    return csvCell(this.answering.guarded(text, rows[row] as Row, { unit }), ",") || '""';
  }
}
