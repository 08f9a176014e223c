// Groups of rows that are likely to lie in one piece: those at an end of a column, or with one label.
import { thinned } from "../../data/dataset.ts";
import type { Test } from "../../decisions/parts.ts";
import { has } from "../../decisions/row-set.ts";
import { subsets } from "./subsets.ts";
import { TUNING } from "./tuning.ts";

type Rows = readonly number[];

/** An end of a column is this share of the rows, so that a seed's values still vary. */
const END_SHARE = 1 / 8;
const MOST_SEEDS = 48;
const MOST_CORNERED = 6;

export function combinationCount(items: number, size: number): number {
  return size === 0 ? 1 : (combinationCount(items - 1, size - 1) * items) / size;
}

function withoutRepeats(seeds: readonly Rows[]): Rows[] {
  const byRows = new Map(seeds.map((rows) => [rows.toSorted((a, b) => a - b).join(), rows]));
  return [...byRows.values()].slice(0, MOST_SEEDS);
}

function sortedBy(values: ArrayLike<number>, rows: Rows): Rows {
  return rows.toSorted((a, b) => (values[a] as number) - (values[b] as number));
}

/** The rows by the sum of their places in two orders, for each two. */
function diagonals(lines: readonly Rows[]): Rows[] {
  return lines.flatMap((line, at) =>
    lines.slice(at + 1).map((other) => {
      const sums: number[] = [];
      for (const order of [line, other])
        order.forEach((row, place) => {
          sums[row] = (sums[row] ?? 0) + place;
        });
      return sortedBy(sums, line);
    }),
  );
}

export class Neighbourhoods {
  /** `groups` are the tests of labels. */
  constructor(
    private readonly answers: ArrayLike<number>,
    private readonly columns: readonly ArrayLike<number>[],
    private readonly groups: readonly Test[],
  ) {}

  /** Among few rows: every run of neighbours. */
  runs(rows: Rows, size: number): Rows[] {
    if (combinationCount(rows.length, size) <= TUNING.mostSubsets)
      return Array.from(subsets(size, rows.length), (set) => set.map((at) => rows[at] as number));
    const lines = [this.answers, ...this.columns].map((values) => sortedBy(values, rows));
    return withoutRepeats(
      [...this.labelled(rows), ...lines].flatMap((line) =>
        line.slice(size - 1).map((_, at) => line.slice(at, at + size)),
      ),
    );
  }

  /** Among many: the ends of each column and of each label's rows, the middles, and the corners of two columns. */
  ends(rows: Rows, size: number): Rows[] {
    const around = (
      line: Rows,
      shares: readonly number[],
      width = rows.length * END_SHARE,
    ): Rows[] => {
      const taken = Math.max(size, Math.ceil(width));
      return (line.length < size ? [] : shares).map((share) => {
        const start = Math.round(share * Math.max(0, line.length - taken));
        return thinned(line.slice(start, start + taken), size);
      });
    };
    const byAnswer = sortedBy(this.answers, rows);
    const byColumn = this.columns.map((values) => sortedBy(values, rows));
    const lines = [byAnswer, ...byColumn];
    return withoutRepeats([
      ...[...lines, ...this.labelled(byAnswer)].flatMap((line) => around(line, [0, 1])),
      ...lines.flatMap((line) => around(line, [0.5])),
      ...diagonals(byColumn.slice(-MOST_CORNERED)).flatMap((line) => around(line, [0, 1], size)),
      ...lines.flatMap((line) => around(line, [0.2, 0.8])),
    ]);
  }

  private labelled(rows: Rows): Rows[] {
    return this.groups.map((group) => rows.filter((row) => has(group.rows, row)));
  }
}
