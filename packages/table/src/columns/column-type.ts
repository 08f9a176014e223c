import { type Column, createMachine, type Plugin, type StackType } from "@pushvm/core";
import type { Cells } from "../base/cells.ts";
import { type Alternative, quote, TableError } from "../base/findings.ts";
import { isBlank, isMissing } from "../base/grid.ts";

export type ColumnType = StackType & { readonly column: Column<unknown> };

/** The stacks that can fill a column, those with exact values first. */
export function columnTypes(plugins: readonly Plugin[]): ColumnType[] {
  const rank = ({ column }: ColumnType): number =>
    column.verbatim ? 2 : column.continuous ? 1 : 0;
  return createMachine({ plugins })
    .stacks.filter((type): type is ColumnType => type.column !== undefined)
    .sort((a, b) => rank(a) - rank(b));
}

export function typeNamed(stack: string, column: string, types: readonly ColumnType[]): ColumnType {
  const type = types.find(({ name }) => name === stack.toUpperCase());
  if (type) return type;
  throw new TableError(
    `column ${quote(column)}: the type ${stack} is not supported; the types are ${namesOf(types)}`,
  );
}

export function namesOf(types: readonly ColumnType[]): string {
  return types.map(({ name }) => name).join(", ");
}

export function readAs(cells: Cells, ...types: readonly (ColumnType | undefined)[]): Alternative[] {
  return types.flatMap((type) =>
    type
      ? { effect: `read it as ${type.name}`, options: { types: { [cells.name]: type.name } } }
      : [],
  );
}

/** Reads one column's cells as any type. */
export class ColumnReader {
  constructor(
    readonly cells: Cells,
    /** The cells with their numbers in plain spelling, for all but verbatim types. */
    readonly plain: readonly string[],
  ) {}

  /** What the type's hooks make of a cell's text. */
  read({ column }: ColumnType, index: number): unknown {
    if (column.verbatim) return column.read(this.cells.texts[index] as string);
    const text = this.plain[index] as string;
    return isBlank(text) ? undefined : column.read(text.trim());
  }

  /** The same, but a type that is already chosen also takes its JSON form, and `3.0` for `3`. */
  readLeniently(type: ColumnType, index: number): unknown {
    const value = this.read(type, index);
    if (value !== undefined || type.column.verbatim) return value;
    const { json } = this.cells;
    const item = json && type.fromValue(json[index]);
    if (item !== undefined) return type.toValue(item);
    const text = (this.plain[index] as string).trim();
    return text ? type.column.read(text.replace(/(\d)\.0+(?![\de])/gi, "$1")) : undefined;
  }

  /** The index of the first cell that the type does not read, or -1. */
  firstMisfit(type: ColumnType): number {
    return this.plain.findIndex((_, index) => this.read(type, index) === undefined);
  }

  /** The same, but a cell that is only missing is passed over if there is another. */
  worstMisfit(type: ColumnType): number {
    const wrong = this.plain.findIndex(
      (text, index) => !isMissing(text) && this.read(type, index) === undefined,
    );
    return wrong >= 0 ? wrong : this.firstMisfit(type);
  }

  /** Every value. Throws at the first cell that is not of the type. */
  values(type: ColumnType): unknown[] {
    return this.plain.map((_, index) => {
      const value = this.readLeniently(type, index);
      if (value === undefined) throw new TableError(this.describeMisfit(type, index));
      return value;
    });
  }

  describeMisfit({ name, expects }: ColumnType, index: number): string {
    const { cells } = this;
    return isBlank(cells.texts[index] as string)
      ? `${cells.place(index)}: the cell is empty, in a column of ${name}`
      : `${cells.cite(index)} is no ${name} (${expects})`;
  }
}
