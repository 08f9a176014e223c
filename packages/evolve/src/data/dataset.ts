/** A column of a table: its heading, and the stack that holds its values. */
export interface Field {
  readonly name: string;
  readonly stack: string;
}

/** One row: a value for each column, in the plain form that `machine.push` takes. */
export interface Example {
  readonly inputs: readonly unknown[];
  readonly outputs: readonly unknown[];
}

/** A table of examples. It is JSON data. */
export interface Dataset {
  readonly inputs: readonly Field[];
  /** Read from the top of their stacks. Of two on one stack, the later is the top. */
  readonly outputs: readonly Field[];
  readonly rows: readonly Example[];
}

/** How far a program's outputs are from an example's: 0 when right, else a positive number. */
export type ErrorFunction = (outputs: readonly unknown[], example: Example) => number;

export function valuesOf({ rows }: Dataset, side: "inputs" | "outputs", index: number): unknown[] {
  return rows.map((row) => row[side][index]);
}

export function isNumeric(field: Field | undefined): boolean {
  return field?.stack === "INTEGER" || field?.stack === "FLOAT";
}

/** At most `count` of the items, evenly spaced. */
export function thinned<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  const step = items.length / count;
  return Array.from({ length: count }, (_, index) => items[Math.floor(index * step)] as Item);
}
