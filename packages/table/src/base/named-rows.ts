const MOST_NAMED = 20;

/** Some rows, as a warning speaks of them. */
export interface NamedRows {
  /** "3 rows" */
  readonly count: string;
  /** "row 5" */
  readonly first: string;
  /** "rows 5, 9 and 12" */
  readonly all: string;
}

/** Counts rows, which come in order, and keeps enough of them to name. */
export class RowTally {
  private size = 0;
  private last = 0;
  private readonly numbers: number[] = [];

  constructor(private readonly unit: string) {}

  /** A row that comes twice running counts once. */
  add(number: number): void {
    if (number === this.last) return;
    this.last = number;
    if (this.size++ < MOST_NAMED) this.numbers.push(number);
  }

  get named(): NamedRows {
    const { size, numbers } = this;
    const unit = size === 1 ? this.unit : `${this.unit}s`;
    const more = size - numbers.length;
    const parts = [...numbers, ...(more > 0 ? [`${grouped(more)} more`] : [])];
    const last = parts.pop();
    return {
      count: `${grouped(size)} ${size === 1 ? "row" : "rows"}`,
      first: `${this.unit} ${numbers[0]}`,
      all: `${unit} ${parts.length > 0 ? `${parts.join(", ")} and ` : ""}${last}`,
    };
  }
}

export function nameRows(rows: readonly { readonly number: number }[], unit: string): NamedRows {
  const tally = new RowTally(unit);
  for (const { number } of rows) tally.add(number);
  return tally.named;
}

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
