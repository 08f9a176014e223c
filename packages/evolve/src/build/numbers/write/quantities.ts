import type { Expression } from "@pushvm/expression";
import { sameStacks } from "../../../data/signature.ts";
import type { Task, Term } from "../../task.ts";
import { extent, type Series } from "../fit/series.ts";
import { call, isSayable, operate } from "./syntax.ts";

/** A number that each row has. Its expression is of FLOAT, INTEGER or BOOLEAN. */
export interface Quantity {
  readonly expression: Expression;
  readonly values: Series;
}

const MOST_MEASURES = 12;

export function isNumeric(stack: string): boolean {
  return stack === "FLOAT" || stack === "INTEGER";
}

export function converted(expression: Expression, stack: string): Expression {
  return expression.stack === stack
    ? expression
    : operate(stack, `FROM${expression.stack}`, expression);
}

/** What the language's operations make of one or two inputs that are not numbers, such as a length. */
export function measuresOf(inputs: readonly Term[], { language, meter }: Task): Term[] {
  const lists = [
    ...inputs.map((input) => [input]),
    ...inputs.flatMap((a, at) => inputs.slice(at + 1, at + 4).map((b) => [a, b])),
  ];
  return lists
    .flatMap((args) => {
      const stacks = args.map(({ expression }) => expression.stack);
      if (stacks.some((stack) => isNumeric(stack) || stack === "BOOLEAN")) return [];
      return [...language.operations.values()]
        .filter(({ takes, gives }) => isNumeric(gives) && sameStacks(takes, stacks))
        .map((operation) => ({ operation, args }));
    })
    .slice(0, 3 * MOST_MEASURES)
    .map(({ operation: { instruction, gives, apply }, args }) => {
      const values = (args[0] as Term).values.map((_, row) => {
        const given = args.map((each) => each.values[row]);
        return given.includes(undefined) ? undefined : apply(...given);
      });
      meter.spend(20 * values.length);
      return {
        expression: call(gives, instruction, ...args.map((each) => each.expression)),
        values,
      };
    });
}

/** Those terms that are numbers or truths on every row, that vary, and that repeat no other. */
export function quantitiesOf(
  terms: readonly Term[],
  { language }: Task,
  stack: string,
): Quantity[] {
  const found: Quantity[] = [];
  for (const { expression, values: given } of terms) {
    if (!isNumeric(expression.stack) && expression.stack !== "BOOLEAN") continue;
    if (!isSayable(converted(expression, stack), language)) continue;
    const values = Float64Array.from(given, Number);
    const [least, most] = extent(values);
    const isRepeat = found.some((other) =>
      other.values.every((value, row) => value === values[row]),
    );
    if (most > least && !isRepeat) found.push({ expression, values });
  }
  const measures = found.filter(({ expression }) => expression.kind !== "variable");
  return found.filter((each) => measures.indexOf(each) < MOST_MEASURES);
}
