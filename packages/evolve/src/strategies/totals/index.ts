/**
 * A function of one or two totals over a sequence. What each element adds is an entry of a bank on the
 * elements, or the product of two: a square, or an amount where a test holds. The elements may be read
 * beside their neighbours, or beside those of another sequence. The function is then a smaller search.
 */
import { call, type Expression } from "@pushvm/expression";
import { type Entry, isTotal, UNIT } from "../../bank/entry.ts";
import { bankFor } from "../../bank/leaves.ts";
import { columnOf, narrowed, type Puzzle, pick, rowsOf, sharing } from "../../bank/puzzle.ts";
import { Scope } from "../../bank/scope.ts";
import { sourcesToTotal } from "../../bank/sources.ts";
import { type Attempt, bestOf, onBank, type Solve } from "../../bank/step.ts";
import { toolkitOf } from "../../bank/toolkit.ts";
import { isNumeric } from "../../data/dataset.ts";
import type { Meter, Work } from "../../data/meter.ts";
import type { Strategy } from "../../data/task.ts";
import { meets, sizeOf, upTo } from "../../data/values.ts";
import { agreementWith } from "./order.ts";
import { isTest, type Share, sharesIn, totalOf } from "./shares.ts";
import { weightedPair } from "./weighted.ts";

const TUNING = {
  /** More rows let fewer wrong totals through, and fewer elements let the bank go further. */
  sample: { rows: 20, fewestRows: 10, elements: 100, shortRow: 7 },
  /** Of the work that is left at each one's turn. */
  share: { bank: 0.5, weighted: 0.3, function: 0.5 },
  /** The measures of whole sequences that may stand beside a total, such as their greatest element. */
  measureCost: 6,
  mostSources: 3,
  /** How many totals get a search for their function. */
  mostTries: 3,
  work: { row: 3, element: 0.25, check: 3000 },
};

/** Short rows, in the sample's own order. */
function sampleRows({ values }: Entry): number[] {
  const { rows, fewestRows, elements, shortRow } = TUNING.sample;
  const oddness = (row: number): number => {
    const size = sizeOf(values[row]);
    return size < 2 ? 1 : Math.max(0, size - shortRow);
  };
  let total = 0;
  return upTo(values.length)
    .sort((a, b) => oddness(a) - oddness(b))
    .filter((row, rank) => {
      total += sizeOf(values[row]);
      return rank < fewestRows || (rank < rows && total <= elements);
    });
}

/** The total on one row. A first factor of 0 is a test that fails, so the second need have no value. */
function totalOn(
  row: number,
  starts: readonly number[],
  first: Float64Array,
  second?: Float64Array,
): number {
  let total = 0;
  for (let at = starts[row] as number, end = starts[row + 1] as number; at < end; at++) {
    const amount = first[at] as number;
    if (amount !== 0) total += second ? amount * (second[at] as number) : amount;
  }
  return total;
}

function* singles(shares: readonly Share[]): Generator<Share[]> {
  for (const share of shares) yield [share];
}

/** The pairs whose product is worth trying, the cheapest first. */
function* pairs(shares: readonly Share[]): Generator<Share[]> {
  const dearest = shares.at(-1)?.cost ?? 0;
  const byCost = upTo(dearest + 1).map((cost) => shares.filter((share) => share.cost === cost));
  for (let cost = 2 * UNIT; cost <= 2 * dearest; cost++) {
    // A square is as easy to write as what is squared.
    for (const share of byCost[cost - UNIT] ?? []) if (!isTest(share)) yield [share, share];
    for (let less = UNIT; 2 * less <= cost; less++) {
      for (const a of byCost[less] ?? []) {
        for (const b of byCost[cost - less] ?? []) {
          if (a === b) break;
          if (isTest(a) || a.expression.stack === b.expression.stack) yield [a, b];
          else if (isTest(b)) yield [b, a];
        }
      }
    }
  }
}

/** The search over one sequence. */
class Totals {
  private readonly sample: Puzzle;
  private readonly scope: Scope;
  /** Where each row's elements start, and last where they end. */
  private readonly starts = [0];
  private tries = 0;

  constructor(
    private readonly source: Entry,
    private readonly puzzle: Puzzle,
    private readonly solve: Solve,
  ) {
    const rows = sampleRows(source);
    this.sample = narrowed(puzzle, rows);
    this.scope = new Scope(this.sample, { ...source, values: pick(source.values, rows) });
    for (const length of this.scope.lengths) this.starts.push((this.starts.at(-1) ?? 0) + length);
  }

  *search(): Work<Expression[]> {
    const { meter } = this.puzzle;
    const shares = yield* sharesIn(this.scope, sharing(this.sample, TUNING.share.bank));
    return yield* bestOf(
      [
        (part) => this.inOrder(singles(shares), part.meter),
        (part) => this.weighted(shares, part.meter.part(TUNING.share.weighted)),
        (part) => this.inOrder(pairs(shares), part.meter),
      ],
      { ...this.puzzle, meter },
      [1, 1, 1],
    );
  }

  /** Tries each total, and for a fraction each mean, that is in the same order as the wanted column. */
  private *inOrder(candidates: Iterable<Share[]>, meter: Meter): Work<Expression[]> {
    const { sample, scope, starts, puzzle, source } = this;
    const [agreement, rows] = [agreementWith(sample.goal), rowsOf(sample)];
    const rowWork = TUNING.work.row + (TUNING.work.element * scope.owners.length) / rows;
    const length = toolkitOf(source.expression.stack, puzzle.language)?.length;
    const kinds = length && puzzle.goal.stack === "FLOAT" ? [false, true] : [false];
    for (const factors of candidates) {
      const [first, second] = factors as [Share, Share?];
      for (const isMean of kinds) {
        const agreed = agreement((row) => {
          const total = totalOn(row, starts, first.amounts, second?.amounts);
          return isMean ? total / (scope.lengths[row] as number) : total;
        });
        if (meter.spend(rowWork * (agreed + 1))) yield;
        if (meter.isSpent || this.tries >= TUNING.mostTries) return [];
        const total = agreed === rows && totalOf(factors, scope, puzzle);
        if (!total) continue;
        const parts = isMean && length ? [total, call(length, source.expression)] : [total];
        const found = yield* this.functionOf(
          parts,
          ([totals = [], lengths]) =>
            agreementWith(puzzle.goal)(
              (row) => Number(totals[row]) / Number(lengths?.[row] ?? 1),
            ) === totals.length,
        );
        if (found.length > 0) return found;
      }
    }
    return [];
  }

  private *weighted(shares: readonly Share[], meter: Meter): Work<Expression[]> {
    const { sample, scope, starts, puzzle } = this;
    const rows = upTo(rowsOf(sample));
    if (!isNumeric(sample.goal.stack) || rows.length < TUNING.sample.fewestRows) return [];
    const bank = bankFor(sample, 0);
    yield* bank.growTo(TUNING.measureCost, meter.part(0.2));
    const measures = [...new Set(["INTEGER", sample.goal.stack])]
      .flatMap((stack) => bank.all(stack))
      .filter((entry) => isTotal(entry) && entry.expression.kind !== "literal")
      .map(({ expression, cost, values }) => ({
        cost,
        column: Float64Array.from(values as number[]),
        expression: (): Expression | undefined => expression,
      }));
    meter.charge(shares.length * (30 + rows.length));
    const totals = shares.map((share) => ({
      cost: share.cost + UNIT + 1,
      column: new Float64Array(rows.length).map((_, row) => totalOn(row, starts, share.amounts)),
      expression: () => totalOf([share], scope, puzzle),
    }));
    const all = [...measures, ...totals].sort((a, b) => a.cost - b.cost);
    const goal = Float64Array.from(sample.goal.values as number[]);
    const pair = yield* weightedPair(
      all.map(({ column }) => column),
      goal,
      meter,
    );
    const parts = (pair ?? []).flatMap((at) => all[at]?.expression() ?? []);
    return parts.length === 2 ? yield* this.functionOf(parts, () => true) : [];
  }

  /** The wanted column from these parts alone, if they seem to settle it on all the rows. */
  private *functionOf(
    parts: readonly Expression[],
    settles: (columns: readonly unknown[][]) => boolean,
  ): Work<Expression[]> {
    const { puzzle } = this;
    puzzle.meter.charge(TUNING.work.check);
    const columns = parts.map((part) => columnOf(part, puzzle));
    const [part] = parts;
    if (part?.stack === puzzle.goal.stack && meets(puzzle.goal, columns[0] ?? [])) return [part];
    if (!settles(columns)) return [];
    this.tries++;
    const inputs = parts.map((expression, at) => ({
      expression,
      values: columns[at] ?? [],
      cost: UNIT,
    }));
    return yield* this.solve({ ...sharing(puzzle, TUNING.share.function), inputs });
  }
}

export const totals: Strategy = onBank(
  "totals",
  ({ goal, inputs, language }) =>
    (isNumeric(goal.stack) || goal.stack === "BOOLEAN") &&
    (inputs.some(({ expression }) => language.sequences.has(expression.stack)) ||
      (inputs.length <= 2 && inputs.some(({ expression }) => expression.stack === "INTEGER"))),
  function* (puzzle, solve) {
    if (puzzle.depth > 0 || new Set(puzzle.goal.values).size < 2) return [];
    const sources = yield* sourcesToTotal(sharing(puzzle, 0.05));
    const attempts = sources.slice(0, TUNING.mostSources).map(
      (source): Attempt =>
        (part) =>
          new Totals(source, part, solve).search(),
    );
    return yield* bestOf(attempts, puzzle);
  },
);
