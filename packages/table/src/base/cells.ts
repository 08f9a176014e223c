import { quote } from "./findings.ts";
import type { Grid } from "./grid.ts";

/** One column of a grid. */
export class Cells {
  readonly name: string;
  readonly texts: readonly string[];
  readonly json: readonly unknown[] | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly column: number,
    private readonly escapes = false,
  ) {
    this.name = grid.names[column] as string;
    this.texts = grid.rows.map(({ cells }) => {
      const text = cells[column] ?? "";
      return escapes && grid.delimiter ? text.replaceAll("\\n", "\n") : text;
    });
    this.json = grid.delimiter ? undefined : grid.rows.map(({ json }) => json?.[column]);
  }

  without(isLeftOut: (text: string, index: number) => boolean): Cells {
    if (!this.texts.some(isLeftOut)) return this;
    const rows = this.grid.rows.filter((_, at) => !isLeftOut(this.texts[at] as string, at));
    return new Cells({ ...this.grid, rows }, this.column, this.escapes);
  }

  /** These cells' values in the rows of `whole`, with `null` in those that were left out. */
  spread(values: unknown[], whole: Cells): unknown[] {
    if (whole === this) return values;
    let next = 0;
    return whole.grid.rows.map((row) => (row === this.grid.rows[next] ? values[next++] : null));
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
