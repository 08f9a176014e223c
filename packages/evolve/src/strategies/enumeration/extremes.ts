// A wanted number is the least of some expressions if none is ever below it, and on each row one
// equals it. Likewise the greatest.

import { call, type Expression } from "@pushvm/expression";
import type { Bank } from "../../bank/bank.ts";
import type { Entry } from "../../bank/entry.ts";
import { type Puzzle, rowsOf } from "../../bank/puzzle.ts";
import { isNumeric } from "../../data/dataset.ts";
import { meetsRow, upTo } from "../../data/values.ts";

const MAX_PARTS = 4;
/** Fewer rows than this for each part can be covered by chance. */
const ROWS_PER_PART = 3;

interface Bound {
  readonly entry: Entry;
  /** The rows on which it equals the wanted number. */
  readonly rows: ReadonlySet<number>;
}

export class Extremes {
  private readonly sides = [
    { symbol: "MIN", sign: 1, bounds: [] as Bound[] },
    { symbol: "MAX", sign: -1, bounds: [] as Bound[] },
  ];

  constructor(
    private readonly puzzle: Puzzle,
    private readonly bank: Bank,
  ) {}

  /** What can be put together, now that the bank has grown. */
  next(): Expression[] {
    const { goal, language, meter } = this.puzzle;
    if (!isNumeric(goal.stack) || rowsOf(this.puzzle) < 2 * ROWS_PER_PART) return [];
    const entries = this.bank.at(goal.stack, this.bank.reached);
    meter.charge(8 * entries.length);
    return this.sides.flatMap(({ symbol, sign, bounds }) => {
      for (const entry of entries) {
        const values = entry.values as number[];
        if (!values.every((value, row) => sign * (value - (goal.values[row] as number)) >= 0))
          continue;
        const rows = upTo(values.length).filter((row) => meetsRow(goal, row, values[row]));
        if (rows.length > 0) bounds.push({ entry, rows: new Set(rows) });
      }
      const operation = language.operations.get(`${goal.stack}.${symbol}`);
      const parts = operation ? this.cover(bounds) : [];
      return operation && parts.length > 1 ? [parts.reduce((a, b) => call(operation, a, b))] : [];
    });
  }

  private cover(bounds: readonly Bound[]): Expression[] {
    const parts: Expression[] = [];
    let left = upTo(rowsOf(this.puzzle));
    const most = Math.min(MAX_PARTS, left.length / ROWS_PER_PART);
    while (left.length > 0) {
      if (parts.length + 1 > most) return [];
      this.puzzle.meter.charge(bounds.length * left.length);
      const worths = bounds.map(
        ({ entry, rows }) => left.filter((row) => rows.has(row)).length / (entry.cost + 4),
      );
      const best =
        bounds[worths.indexOf(worths.reduce((a, b) => Math.max(a, b), Number.MIN_VALUE))];
      if (!best) return [];
      parts.push(best.entry.expression);
      left = left.filter((row) => !best.rows.has(row));
    }
    return parts;
  }
}
