// The context columns that come from other rows. Each kind is said once, for the cells of one group.
import type { AcrossRows, Cells, ContextColumn, Places } from "./column.ts";
import { DecimalSum } from "./decimal-sum.ts";
import { isEmpty, looseKey } from "./keys.ts";

/** A `ContextColumn` that is given only the cell that it reads, or `undefined` for an empty one. */
interface InGroup {
  survey?(cell: unknown): void;
  at(cell: unknown): unknown;
  pass?(cell: unknown): void;
}

function counting(): InGroup {
  let count = 0;
  return { at: () => ++count };
}

function extreme(pick: (a: number, b: number) => number): InGroup {
  let best: number | undefined;
  return {
    survey(cell?: number) {
      if (cell !== undefined) best = pick(best ?? cell, cell);
    },
    at: () => best,
  };
}

function summing(result: (total: number, count: number) => number | undefined): InGroup {
  const sum = new DecimalSum();
  let count = 0;
  return {
    survey(cell?: number) {
      if (cell === undefined) return;
      sum.add(cell);
      count++;
    },
    at: () => result(sum.value, count),
  };
}

function ranking(): InGroup {
  let cells: number[] = [];
  let ascending: Float64Array | undefined;
  return {
    survey(cell?: number) {
      if (cell !== undefined) cells.push(cell);
    },
    at(cell?: number) {
      if (cell === undefined) return undefined;
      if (!ascending) [ascending, cells] = [Float64Array.from(cells).sort(), []];
      return 1 + ascending.length - countUpTo(ascending, cell);
    },
  };
}

/** How many of some ascending values are at most `limit`. */
export function countUpTo<Value>(ascending: ArrayLike<Value>, limit: Value): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] as Value) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

const KINDS: Record<AcrossRows["kind"], (start?: unknown) => InGroup> = {
  rowNumber: counting,
  runningCount: counting,
  previous(start) {
    let last = start;
    return {
      at: () => last,
      pass(cell) {
        last = cell;
      },
    };
  },
  lastFilled() {
    let last: unknown;
    return {
      at(cell) {
        last = cell ?? last;
        return last;
      },
    };
  },
  runningSum() {
    const sum = new DecimalSum();
    return { at: (cell?: number) => sum.add(cell ?? 0) };
  },
  count() {
    let count = 0;
    return { survey: () => void count++, at: () => count };
  },
  total: () => summing((total) => total),
  average: () => summing((total, count) => (count > 0 ? total / count : undefined)),
  largest: () => extreme(Math.max),
  smallest: () => extreme(Math.min),
  rank: ranking,
};

export function columnAcrossRows(context: AcrossRows, placeOf: Places): ContextColumn {
  const create = (): InGroup => KINDS[context.kind]("start" in context ? context.start : undefined);
  const of = "of" in context ? placeOf(context.of) : -1;
  const cellOf = (row: Cells): unknown => (of < 0 || isEmpty(row[of]) ? undefined : row[of]);
  const whole = create();
  const groupOf = context.by === undefined ? () => whole : grouping(placeOf(context.by), create);
  return {
    ...(whole.survey && { survey: (row) => groupOf(row)?.survey?.(cellOf(row)) }),
    ...(whole.pass && { pass: (row) => groupOf(row)?.pass?.(cellOf(row)) }),
    at: (row) => groupOf(row)?.at(cellOf(row)),
  };
}

function grouping(place: number, create: () => InGroup): (row: Cells) => InGroup | undefined {
  const groups = new Map<string, InGroup>();
  return (row) => {
    if (isEmpty(row[place])) return undefined;
    const key = looseKey(row[place]);
    const group = groups.get(key) ?? create();
    groups.set(key, group);
    return group;
  };
}
