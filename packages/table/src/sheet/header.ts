import { quoteAll, TableError } from "../base/findings.ts";
import type { Grid } from "../base/grid.ts";
import type { ColumnType } from "../columns/column-type.ts";

const YEAR = /^\s*(?:1[89]|2[01])\d\d\s*$/;

/** Throws if the first row is more likely values than names. `wanted` are known to be names. */
export function checkHeader(
  grid: Grid,
  wanted: readonly string[],
  types: readonly ColumnType[],
): void {
  const { names, delimiter } = grid;
  const known = [...wanted, ...yearsAmong(grid)];
  const isValue = (name: string): boolean =>
    !known.includes(name) &&
    types.some(({ column }) => !column.verbatim && column.read(name) !== undefined);
  if (delimiter && names.filter(isValue).length >= names.length / 2) {
    throw new TableError(
      `the table has no header: it starts with ${quoteAll(names)}; add a row that names the columns`,
    );
  }
}

/** Two or more years are headings, unless their columns go on with years. */
function yearsAmong({ names, rows }: Grid): string[] {
  const years = names.filter(
    (name, column) => YEAR.test(name) && !rows.every(({ cells }) => YEAR.test(cells[column] ?? "")),
  );
  return years.length > 1 ? years : [];
}
