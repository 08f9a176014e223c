// The questions that a decision rule may ask.
import { type Expression, literal } from "@pushvm/expression";
import { dot, isPositive, type Series } from "../../../regression/fit/series.ts";
import { decimalNear } from "../../../regression/fit/simple-numbers.ts";
import { converted, type Quantity } from "../../../regression/write/quantities.ts";
import { call, operate } from "../../../regression/write/syntax.ts";

/** A quantity that a rule may compare with a threshold. */
export interface Feature extends Quantity {
  /** What it takes to name it. */
  readonly bits: number;
}

const MOST_COMBINED = 8;
/** A second input and an operator, and the many more ways that they give to fit by chance. */
const COMBINATION_BITS = 18;

export function plainFeatures(quantities: readonly Quantity[]): Feature[] {
  return quantities.map((quantity) => ({ ...quantity, bits: Math.log2(quantities.length) }));
}

/** Sums, differences, products and ratios of two, for a boundary that runs across the axes. */
export function combinedFeatures(features: readonly Feature[]): Feature[] {
  const numbers = features.filter(({ category }) => !category).slice(0, MOST_COMBINED);
  return numbers.flatMap((a, first) =>
    numbers.flatMap((b, second) => {
      const [left, right] = [a, b].map(({ expression }) => converted(expression, "FLOAT")) as [
        Expression,
        Expression,
      ];
      const combined = (
        operator: string,
        apply: (x: number, y: number) => number,
        other = right,
      ): Feature => ({
        expression: operate("FLOAT", operator, left, other),
        values: a.values.map((value, row) => apply(value, b.values[row] as number)) as Series,
        bits: a.bits + b.bits + COMBINATION_BITS,
      });
      const square = operate("FLOAT", "POW", right, literal("FLOAT", 2));
      const unordered = [
        combined("+", (x, y) => x + y),
        combined("-", (x, y) => x - y),
        combined("*", (x, y) => x * y),
      ];
      const ratios = [combined("/", (x, y) => x / y), combined("/", (x, y) => x / y ** 2, square)];
      const all = [
        ...(first < second ? unordered : []),
        ...(first !== second && isPositive(b.values) ? ratios : []),
      ];
      return all.filter(({ values }) => Number.isFinite(dot(values, values)));
    }),
  );
}

/** The shortest number that is above `below` and not above `above`, and well between them if it can be. */
export function thresholdBetween(below: number, above: number, { expression }: Feature): number {
  const middle = decimalNear((below + above) / 2, 0.45 * (above - below));
  const isRound = decimalNear(above, 0).bits + 5 < middle.bits;
  if (isRound) return above;
  return expression.stack === "INTEGER" ? Math.ceil(middle.value) : middle.value;
}

/** Whether a row is below the threshold, or with `isBelow` false, at or above it. */
export function testOf({ expression }: Feature, threshold: number, isBelow: boolean): Expression {
  const { stack } = expression;
  if (stack === "BOOLEAN") return isBelow ? operate(stack, "NOT", expression) : expression;
  return call("BOOLEAN", `${stack}.${isBelow ? "<" : ">="}`, expression, literal(stack, threshold));
}
