/** A column of a lookup table, and the heading of the sheet's column that it is compared with. */
export interface Match {
  readonly column: string;
  readonly key: string;
}

/** A cell of another table. It is of the first row whose keys match, or of the last within the band. */
export interface Lookup {
  readonly kind: "lookup";
  readonly table: string;
  readonly column: string;
  /** Equal exactly, or else but for case and outer or repeated spaces. */
  readonly keys: readonly Match[];
  /** The table's column is at most the sheet's. */
  readonly band?: Match;
  /** The value where no row passes. */
  readonly default?: unknown;
}

interface Grouped<Kind extends string> {
  readonly kind: Kind;
  /** Only the rows count that have the same cell in this column, but for case and spaces. */
  readonly by?: string;
}

export interface Previous extends Grouped<"previous"> {
  /** It may be an output. */
  readonly of: string;
  /** The value in the first row. */
  readonly start?: unknown;
}

export const OF_A_COLUMN = [
  "lastFilled",
  "runningSum",
  "total",
  "average",
  "rank",
  "largest",
  "smallest",
] as const;

export const OF_THE_ROWS = ["rowNumber", "runningCount", "count"] as const;

export interface OfColumn extends Grouped<(typeof OF_A_COLUMN)[number]> {
  readonly of: string;
}

export interface OfRows extends Grouped<(typeof OF_THE_ROWS)[number]> {}

/**
 * What an input holds that is no cell of its row. It names columns by their headings, and each of the
 * sheet's is an input or an output of the model too.
 */
export type Context = Lookup | Previous | OfColumn | OfRows;

const OF_EVERY_ROW: readonly Context["kind"][] = [
  "total",
  "count",
  "average",
  "rank",
  "largest",
  "smallest",
];

/** Whether its value depends on the rows below too, so that the whole table must be seen first. */
export function readsWholeColumn({ kind }: Context): boolean {
  return OF_EVERY_ROW.includes(kind);
}

/** The headings of the sheet's columns that a context reads. */
export function sourcesOf(context: Context): string[] {
  const headings =
    context.kind === "lookup"
      ? [...context.keys, context.band].map((match) => match?.key)
      : ["of" in context ? context.of : undefined, context.by];
  return headings.filter((heading) => heading !== undefined);
}
