// The numbers that a table's columns offer for a threshold, and the tests that compare two columns.
import { call, type Expression, literal } from "@pushvm/expression";
import { isNumeric } from "../data/dataset.ts";
import type { Input, Task } from "../data/task.ts";
import { unlikeBits } from "../price/context.ts";
import { VARIABLE_BITS } from "../price/price.ts";
import { INSTRUCTION_BITS } from "../price/usage.ts";
import { converted } from "../regression/write/quantities.ts";
import { isSayable, operate } from "../regression/write/syntax.ts";
import type { Test } from "./parts.ts";
import { rowsWhere } from "./row-set.ts";
import { comparisons, type Measure } from "./thresholds.ts";

/** Of a wide table's pairs of columns, the nearest are taken. */
export const MOST_PAIRS = { compared: 200, combined: 28 } as const;
/** Two columns give many more ways to fit by chance than one does. */
const CHANCE_BITS = 12;

interface Combination {
  readonly apply: (a: number, b: number) => number;
  readonly write: (a: Expression, b: Expression) => Expression;
  readonly isOrdered?: boolean;
  readonly operations?: number;
}

const by = (name: string) => (a: Expression, b: Expression) => operate(a.stack, name, a, b);
const ratio = (a: Expression, b: Expression) =>
  by("/")(converted(a, "FLOAT"), converted(b, "FLOAT"));

const COMBINATIONS: readonly Combination[] = [
  { apply: (a, b) => a + b, write: by("+") },
  { apply: (a, b) => a * b, write: by("*") },
  { apply: (a, b) => a - b, write: by("-"), isOrdered: true },
  { apply: (a, b) => a / b, write: ratio, isOrdered: true },
  {
    apply: (a, b) => Math.abs(a - b),
    write: (a, b) => operate(a.stack, "ABS", by("-")(a, b)),
    operations: 2,
  },
  {
    apply: (a, b) => a / b ** 2,
    write: (a, b) => ratio(a, by("POW")(converted(b, "FLOAT"), literal("FLOAT", 2))),
    isOrdered: true,
    operations: 2,
  },
];

export function columnBits({ surcharge = 0 }: Input): number {
  return VARIABLE_BITS + surcharge;
}

/** The numeric columns that vary. */
export function measuresOf({ inputs }: Task): Measure[] {
  return inputs
    .filter(({ expression, values }) => isNumeric(expression.stack) && new Set(values).size > 1)
    .map((input) => ({ ...input, bits: columnBits(input) }));
}

export function pairsOf<Item>(items: readonly Item[], most: number): [Item, Item][] {
  const pairs: [Item, Item][] = [];
  for (let apart = 1; apart < items.length && pairs.length < most; apart++) {
    for (const [at, second] of items.slice(apart).entries())
      pairs.push([items[at] as Item, second]);
  }
  return pairs.slice(0, most);
}

/** An integer beside a float becomes a float. */
function alike(a: Expression, b: Expression): [Expression, Expression] {
  return a.stack === b.stack ? [a, b] : [converted(a, "FLOAT"), converted(b, "FLOAT")];
}

/** Sums, differences, products and ratios of two, for a boundary that runs across the axes. */
export function combinedMeasures(measures: readonly Measure[], { language }: Task): Measure[] {
  return pairsOf(measures, MOST_PAIRS.combined)
    .flatMap((pair) =>
      COMBINATIONS.flatMap(({ apply, write, isOrdered, operations = 1 }) =>
        (isOrdered ? [pair, pair.toReversed() as typeof pair] : [pair]).map(([a, b]) => ({
          expression: write(...alike(a.expression, b.expression)),
          values: a.values.map((value, row) => apply(value as number, b.values[row] as number)),
          bits: a.bits + b.bits + operations * INSTRUCTION_BITS + CHANCE_BITS,
        })),
      ),
    )
    .filter(({ expression }) => isSayable(expression, language));
}

/** Whether one of two measures is the greater, and whether they are equal. */
export function orderings(measures: readonly Measure[], { meter }: Task): Test[] {
  return pairsOf(measures, MOST_PAIRS.compared).flatMap(([a, b]) => {
    const [first, second] = alike(a.expression, b.expression);
    const bits =
      a.bits + b.bits + INSTRUCTION_BITS + Math.log2(measures.length) - 2 + unlikeBits(a, b);
    const where = (holds: (x: number, y: number) => boolean) =>
      rowsWhere(a.values.length, (row) => holds(a.values[row] as number, b.values[row] as number));
    const equals = call({ instruction: `${first.stack}.=`, gives: "BOOLEAN" }, first, second);
    meter.charge(a.values.length);
    return [
      { ...comparisons(first, second, true), bits, rows: where((x, y) => x > y) },
      { ...comparisons(first, second, false), bits, rows: where((x, y) => x >= y) },
      { expression: equals, bits, rows: where((x, y) => x === y) },
    ];
  });
}
