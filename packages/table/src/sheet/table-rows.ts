import { quote, type Warn } from "../base/findings.ts";
import { type Grid, isBlank, isClosed, isMissing, type Row } from "../base/grid.ts";
import { nameRows } from "../base/named-rows.ts";
import { readAmount } from "../columns/amounts.ts";
import { readingsOf } from "../columns/numbers.ts";

const LABEL =
  /^\s*(?:(?:grand |sub-?)?totals?|sum|summe|gesamt(?:summe)?|totale|totaal|итого|合計|合计)(?: \(.*\))?\s*:?\s*$/i;

export function isBlankRow({ cells, json }: Row): boolean {
  return !json && cells.every(isBlank);
}

/** A table, or the last piece of one that is not `isWhole`, without the notes and the total that close it. */
export function withoutClosingRows<Table extends Grid>(
  table: Table,
  isWhole: boolean,
  warn: Warn,
): Table {
  const rows = table.rows.slice(0, startOfNotes(table));
  const notes = table.rows.slice(rows.length).filter((row) => !isBlankRow(row));
  if (notes.length > 0)
    warn(`left out ${nameRows(notes, table.unit).all}, as notes under the table`);
  const total = findTotalRow({ ...table, rows }, isWhole, warn);
  return { ...table, rows: rows.filter((row) => row !== total) };
}

/** Notes are lone words after a blank row, where the first column has had only numbers. */
function startOfNotes({ rows, names }: Grid): number {
  const isNote = ({ cells: [first = "", ...others], json }: Row): boolean =>
    !json &&
    /\p{L}/u.test(first) &&
    !isMissing(first) &&
    !readAmount(first) &&
    !LABEL.test(first) &&
    others.every(isBlank);
  const end = rows.findLastIndex((row) => !isBlankRow(row) && !isNote(row));
  const first = rows.find((row, at) => at > end && isNote(row));
  const standsApart = first && first.number > (rows[end]?.number ?? Infinity) + 1;
  if (!standsApart || names.length < 2) return rows.length;
  const above = rows.slice(0, end + 1).map(({ cells: [cell = ""] }) => cell);
  const values = above.filter((cell) => !isMissing(cell) && !LABEL.test(cell));
  return values.length > 1 && values.every((cell) => readAmount(cell)) ? end + 1 : rows.length;
}

/**
 * The closing row that sums up the others, if there is one. "total" can be an example too, so the
 * label is not enough; but for the end of a long table, whose other rows are gone, numbers beside it are.
 */
function findTotalRow(grid: Grid, isWhole: boolean, warn: Warn): Row | undefined {
  const index = grid.rows.findLastIndex((row) => !isBlankRow(row));
  const row = grid.rows[index];
  const labelAt = row?.cells.findIndex((cell) => LABEL.test(cell ?? "")) ?? -1;
  if (!row || labelAt < 0) return undefined;

  const columns = grid.names.map((_, column) => ({
    own: row.cells[column] ?? "",
    above: grid.rows
      .slice(0, index)
      .map(({ cells }) => cells[column] ?? "")
      .filter((cell) => !isMissing(cell)),
  }));
  const numeric = columns.filter(
    ({ above }) => above.length > 1 && above.every((cell) => readAmount(cell)),
  );
  const others = columns
    .filter((_, column) => column !== labelAt)
    .map(({ own }) => own)
    .filter((own) => !isBlank(own));
  const isTotal =
    numeric.some(
      (column) =>
        column === columns[labelAt] || isClosed(column.own) || isSum(column.own, column.above),
    ) ||
    (others.length === 0 && numeric.length > 1) ||
    (!isWhole && others.some((own) => readAmount(own)));
  const place = `${grid.unit} ${row.number}`;
  const label = quote((row.cells[labelAt] as string).trim());
  if (isTotal) warn(`left out ${place}, which is the ${label} of the rows above it`);
  else if (numeric.length > 1)
    warn(`${place} is labelled ${label}, but sums no column, so it is read like the others`);
  return isTotal ? row : undefined;
}

/** Under either decimal mark, and allowing for cells that show less than they hold. */
function isSum(total: string, parts: readonly string[]): boolean {
  return (["point", "comma"] as const).some((mark) => {
    const plain = (cell: string): string => readingsOf(readAmount(cell)?.bare ?? "")[mark] ?? "NaN";
    const sum = parts.reduce((sum, cell) => sum + Number(plain(cell)), 0);
    const decimals = plain(total).split(".")[1]?.length ?? 0;
    const rounding = decimals > 0 ? (parts.length / 2) * 10 ** -decimals : 0;
    return sum !== 0 && Math.abs(sum - Number(plain(total))) <= rounding + Math.abs(sum) * 1e-9;
  });
}
