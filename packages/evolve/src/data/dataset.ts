import type { Dataset, Example, Field } from "@pushvm/table";

export type { Dataset, Example, Field };

/** How far a program's outputs are from an example's: 0 when right, else a positive number. */
export type ErrorFunction = (outputs: readonly unknown[], example: Example) => number;

export function valuesOf({ rows }: Dataset, side: "inputs" | "outputs", index: number): unknown[] {
  return rows.map((row) => row[side][index]);
}

export function isNumeric(stack: string | undefined): boolean {
  return stack === "INTEGER" || stack === "FLOAT";
}

/** At most `count` of the items, evenly spaced. */
export function thinned<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  const step = items.length / count;
  return Array.from({ length: count }, (_, index) => items[Math.floor(index * step)] as Item);
}
