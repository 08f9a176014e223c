// Times and identifiers are large, and differ only in their last digits. A fit cannot see so small a
// share of a value, so it is given the differences.
import { type Expression, literal } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";
import type { Input, Task } from "../../data/task.ts";
import { converted } from "../../regression/write/quantities.ts";
import { isSayable, operate } from "../../regression/write/syntax.ts";

/** Two columns that differ by less than this share on every row are one and an offset. */
const CLOSE = 1e-5;
/** Of the large values, what rounding may leave in their difference. */
const ROUNDING = 4e-16;

function isClose(values: readonly unknown[], { expression, values: others }: Input): boolean {
  const isNear = (value: unknown, row: number): boolean =>
    Math.abs((value as number) - (others[row] as number)) < CLOSE * Math.abs(value as number);
  return isNumeric(expression.stack) && values.every(isNear);
}

function minus(values: readonly unknown[], { values: others }: Input): number[] {
  return values.map((value, row) => (value as number) - (others[row] as number));
}

/** Each input that is close to an earlier one gives way to its difference from that. */
export function rebased({ inputs, meter }: Task): Input[] {
  meter.charge(inputs.length ** 2 / 2);
  return inputs.map((input) => {
    const { expression, values } = input;
    const base = inputs.find(
      (other) =>
        other === input || (other.expression.stack === expression.stack && isClose(values, other)),
    );
    if (!base || base === input) return input;
    const difference = operate(expression.stack, "-", expression, base.expression);
    return { expression: difference, values: minus(values, base) };
  });
}

/** Formulas that add something to an input that is close to the wanted column. */
export function* fromNearestInput(
  task: Task,
  search: (task: Task) => Work<readonly Expression[]>,
): Work<Expression[]> {
  const { goal, inputs, language, meter } = task;
  const { stack } = goal;
  const gapTo = (input: Input): number => Math.hypot(...minus(goal.values, input));
  const [base] = inputs
    .filter((input) => isClose(goal.values, input))
    .sort((a, b) => gapTo(a) - gapTo(b));
  if (!base) return [];
  const values = minus(goal.values, base);
  const slack = goal.values.map((value, row) => {
    const rounding = Number.isInteger(value) ? 0 : ROUNDING * Math.abs(value as number);
    return (goal.slack?.[row] ?? 0) + rounding;
  });
  const [first] = values as [number];
  const steps = values.every((value) => value === first)
    ? [literal(stack, first)]
    : yield* search({ ...task, goal: { stack, values, slack }, meter: meter.part(0.5) });
  const start = converted(base.expression, stack);
  return steps
    .map((step) =>
      first === 0 && step.kind === "literal" ? start : operate(stack, "+", start, step),
    )
    .filter((each) => isSayable(each, language));
}
