import { type Finding, quote, TableError, type Warn } from "../base/findings.ts";
import type { Grid, Row } from "../base/grid.ts";
import { findColumn, hasColumn } from "../base/headings.ts";
import { RowTally } from "../base/named-rows.ts";
import { isNumeric, unitIn } from "../columns/cell-format.ts";
import { type ColumnType, columnTypes, typeNamed } from "../columns/column-type.ts";
import {
  Habits,
  type Reading,
  readColumns,
  shownMark,
  type TypedColumn,
} from "../columns/read-columns.ts";
import { assignRoles } from "../columns/roles.ts";
import { defused } from "../formats/csv.ts";
import {
  type Cause,
  isSheet,
  type StreamField,
  type StreamInput,
  type StreamOptions,
} from "./options.ts";

const GUARDED: Cause = ({ count, all }) =>
  `put a ' before text that a spreadsheet could run as a formula, in ${count}: ${all}`;

/** What lasts from piece to piece while a table's rows are read and answered. */
export class Answering {
  readonly reading: Reading;
  private readonly habits = new Habits();
  private readonly findings: Finding[] = [];
  private readonly kinds = new Set<string>();
  private readonly tallies = new Map<Cause, RowTally>();
  private readonly needed: readonly StreamInput[];
  isFirst = true;

  constructor(readonly options: StreamOptions) {
    const { plugins = [], decimal, escapes, inputs } = options;
    this.reading = {
      types: columnTypes(plugins),
      decimal,
      escapes,
      warn: this.warn,
      habits: this.habits,
    };
    this.needed = inputs.filter(({ unread }) => !unread);
  }

  /** A long table would repeat in each piece what the first has said, of another row and cell. */
  readonly warn: Warn = (message, alternatives = []) => {
    const kind = message.replace(/(?<!column )"(?:[^"\\]|\\.)*"(?!:)|-?[\d.]+/g, "");
    if (this.isFirst || !this.kinds.has(kind)) this.findings.push({ message, alternatives });
    this.kinds.add(kind);
  };

  get warnings(): Finding[] {
    const causes = [...this.tallies].map(([cause, { named }]) => ({
      message: cause(named),
      alternatives: [],
    }));
    return [...this.findings, ...causes];
  }

  get wanted(): string[] {
    return this.needed.map(({ name }) => name);
  }

  typeOf({ stack, name }: StreamField): ColumnType {
    return typeNamed(stack, name, this.reading.types);
  }

  /** The inputs that the answers depend on. */
  read(grid: Grid): TypedColumn[] {
    if (this.isFirst) this.findMark(grid);
    const inputs = this.needed.map(({ name, stack, anyNumber }) => ({
      name,
      stack: anyNumber ? "FLOAT" : stack,
    }));
    const roles = assignRoles(grid.names, { like: { inputs, outputs: [] } });
    const columns = readColumns(grid, roles.inputs, this.reading);
    if (this.isFirst)
      this.needed.forEach((input, at) => void this.checkUnit(input, columns[at] as TypedColumn));
    return columns;
  }

  /** Each output's values for the `rows`, given those of the needed inputs. Only an open row is warned of. */
  answer(
    { rows, unit }: Pick<Grid, "rows" | "unit">,
    values: readonly (readonly unknown[])[],
    typed: readonly (readonly unknown[])[],
    isOpen: (row: Row) => boolean = () => true,
  ): readonly (readonly unknown[])[] {
    let next = 0;
    return this.options.answer({
      count: rows.length,
      columns: this.options.inputs.map(({ unread }) => (unread ? [] : (values[next++] ?? []))),
      typed,
      numberOf: (row) => (rows[row] as Row).number,
      warn: (row, cause) => isOpen(rows[row] as Row) && this.tally(rows[row] as Row, unit, cause),
    });
  }

  /** The cells that are typed in an output column, if the table has it and they are of its type. */
  readTyped(grid: Grid, field: StreamField): TypedColumn | undefined {
    if (!hasColumn(field.name, grid.names)) return undefined;
    const stack = isNumeric(this.typeOf(field)) ? "FLOAT" : field.stack;
    const column = findColumn(field.name, grid.names);
    try {
      const choice = { name: field.name, column, stack, hasGaps: true };
      return readColumns(grid, [choice], { ...this.reading, warn() {} })[0];
    } catch (thrown) {
      // The typed cells stay whatever they hold; they only cannot show a format or a value.
      if (thrown instanceof TableError) return undefined;
      throw thrown;
    }
  }

  /** With `everyRow`, each output's typed values. */
  typedIn(grid: Grid): (readonly unknown[])[] {
    const { everyRow, outputs } = this.options;
    return outputs.map((field) => (everyRow && this.readTyped(grid, field)?.values) || []);
  }

  /** A cell's text, in which a spreadsheet finds no formula. */
  guarded(
    text: string,
    row: Row,
    { unit, delimiter = "," }: Omit<Grid, "rows" | "names">,
    escapes: boolean | undefined = this.options.escapes,
  ): string {
    const escaped = escapes ? text.replaceAll("\n", "\\n") : text;
    if (this.options.unguarded && this.options.write === "sheet") return escaped;
    const safe = defused(escaped, delimiter);
    if (safe !== escaped) this.tally(row, unit, GUARDED);
    return safe;
  }

  private tally({ number }: Row, unit: string, cause: Cause): void {
    if (!this.tallies.has(cause)) this.tallies.set(cause, new RowTally(unit));
    this.tallies.get(cause)?.add(number);
  }

  /** A column that no answer depends on may be the only one to show the decimal mark. */
  private findMark(grid: Grid): void {
    const { inputs, outputs, write } = this.options;
    const choices = [...inputs, ...(isSheet(write) ? outputs : [])]
      .filter(({ name }) => hasColumn(name, grid.names))
      .map(({ name, stack }) => ({ name, stack, column: findColumn(name, grid.names) }));
    this.habits.shown = shownMark(grid, choices, this.reading);
  }

  /** A rule that was learned on 10% is a hundred times off for a plain 10. */
  private checkUnit({ name, format }: StreamInput, column: TypedColumn): void {
    if (!format) return;
    const [then, now] = [unitIn(format), unitIn(column.format() ?? format)];
    const isLarge = (value: unknown): boolean => Math.abs(value as number) > 1;
    const isOdd =
      now === "%" || (then === "%" ? now !== "" || column.values.some(isLarge) : then && now);
    if (then === now || !isOdd) return;
    const said = (unit: string): string => (unit ? `in ${unit}` : "plain numbers");
    this.warn(`column ${quote(name)} is ${said(now)} here, but was ${said(then)} in training`);
  }
}
