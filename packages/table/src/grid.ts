import { quote, TableError } from "./findings.ts";

export const MAX_ROWS = 1_000_000;

export interface Row {
  /** Where a person finds it in the file, counting from 1. */
  readonly number: number;
  readonly cells: readonly string[];
  /** For JSON: the value that each cell spells, or `undefined` where the row lacks the key. */
  readonly json?: readonly unknown[];
}

/** A table of any format, cut into cells that have no types yet. */
export interface Grid {
  readonly names: readonly string[];
  readonly rows: readonly Row[];
  /** What the rows' numbers count. */
  readonly unit: "row" | "line";
  /** Absent for JSON. */
  readonly delimiter?: string;
}

/** One column of a grid. */
export class Cells {
  readonly name: string;
  readonly texts: readonly string[];
  readonly json: readonly unknown[] | undefined;

  constructor(
    private readonly grid: Grid,
    column: number,
    escapes = false,
  ) {
    this.name = grid.names[column] as string;
    this.texts = grid.rows.map(({ cells }) => {
      const text = cells[column] ?? "";
      return escapes && grid.delimiter ? text.replaceAll("\\n", "\n") : text;
    });
    this.json = grid.delimiter ? undefined : grid.rows.map(({ json }) => json?.[column]);
  }

  /** `row 3, column "x"` */
  place(index: number): string {
    return `${this.grid.unit} ${this.grid.rows[index]?.number}, column ${quote(this.name)}`;
  }

  /** `row 3, column "x": "1O"` */
  cite(index: number): string {
    return `${this.place(index)}: ${quote(this.texts[index] as string)}`;
  }
}

export function isBlank(cell: string): boolean {
  return cell.trim() === "";
}

/** The form in which two spellings of a column's name are equal. */
export function folded(name: string): string {
  return name.normalize().trim().replace(/\s+/g, " ").toLowerCase();
}

export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) throw new TableError("the table has more than 1,000,000 rows");
}
