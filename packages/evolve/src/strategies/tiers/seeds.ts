// Groups of rows that are likely to lie in one piece: those at an end of a column, or with one label.
import { thinned } from "../../data/dataset.ts";
import type { Test } from "../../decisions/parts.ts";
import { has } from "../../decisions/row-set.ts";
import { TUNING } from "./tuning.ts";

type Rows = readonly number[];

/** An end of a column is this share of the rows, so that a seed's values still vary. */
const END_SHARE = 1 / 8;
const MOST_SEEDS = 48;

export function combinationCount(items: number, size: number): number {
  return size === 0 ? 1 : (combinationCount(items - 1, size - 1) * items) / size;
}

function subsets(rows: Rows, size: number): Rows[] {
  if (size === 0) return [[]];
  return rows.flatMap((row, at) =>
    subsets(rows.slice(at + 1), size - 1).map((rest) => [row, ...rest]),
  );
}

function withoutRepeats(seeds: readonly Rows[]): Rows[] {
  const byRows = new Map(seeds.map((rows) => [rows.toSorted((a, b) => a - b).join(), rows]));
  return [...byRows.values()].slice(0, MOST_SEEDS);
}

export class Neighbourhoods {
  /** `orders` are numeric columns, the answers first. `groups` are the tests of labels. */
  constructor(
    private readonly orders: readonly ArrayLike<unknown>[],
    private readonly groups: readonly Test[],
  ) {}

  /** Among few rows: every run of neighbours. */
  runs(rows: Rows, size: number): Rows[] {
    if (combinationCount(rows.length, size) <= TUNING.mostSubsets) return subsets(rows, size);
    const lines = [...this.labelled(rows), ...this.sorted(rows)];
    return withoutRepeats(
      lines.flatMap((line) => line.slice(size - 1).map((_, at) => line.slice(at, at + size))),
    );
  }

  /** Among many: the ends of each column, then each label's rows at their ends, then the middles. */
  ends(rows: Rows, size: number): Rows[] {
    const width = Math.max(size, Math.ceil(rows.length * END_SHARE));
    const around = (line: Rows, shares: readonly number[]): Rows[] =>
      (line.length < size ? [] : shares).map((share) => {
        const start = Math.round(share * Math.max(0, line.length - width));
        return thinned(line.slice(start, start + width), size);
      });
    const lines = this.sorted(rows);
    const [byAnswer = rows] = lines;
    return withoutRepeats([
      ...lines.flatMap((line) => around(line, [0, 1])),
      ...this.labelled(byAnswer).flatMap((line) => around(line, [0, 1])),
      ...lines.flatMap((line) => around(line, [0.5])),
      ...lines.flatMap((line) => around(line, [0.2, 0.8])),
    ]);
  }

  private sorted(rows: Rows): Rows[] {
    return this.orders.map((values) =>
      rows.toSorted((a, b) => (values[a] as number) - (values[b] as number)),
    );
  }

  private labelled(rows: Rows): Rows[] {
    return this.groups.map((group) => rows.filter((row) => has(group.rows, row)));
  }
}
