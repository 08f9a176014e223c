import { type Expression, literal } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import { sameStacks } from "../../data/signature.ts";
import type { Task, Term } from "../../data/task.ts";
import { guessableOperations } from "../../price/usage.ts";
import { extent, type Series } from "../series.ts";
import { call, isSayable, operate } from "./syntax.ts";

/** A number that each row has. Its expression is of FLOAT, INTEGER or BOOLEAN. */
export interface Quantity {
  readonly expression: Expression;
  readonly values: Series;
  /** The input of which it tests for one label. */
  readonly category?: Expression;
}

const MOST_MEASURES = 12;
const MOST_LABELS = 16;

/** The values of a column of text, if they are few and repeat. */
export function labelsOf(values: readonly unknown[]): string[] | undefined {
  const labels = new Set<unknown>();
  for (const value of values) {
    if (typeof value !== "string" || labels.add(value).size > MOST_LABELS) return undefined;
  }
  return 2 * labels.size <= values.length ? ([...labels] as string[]) : undefined;
}

/** A test for each label of a category. Of two labels, one tells all. */
function testsOf({ expression, values }: Term): (Term & { category: Expression })[] {
  if (expression.stack === "BOOLEAN") return [{ expression, values, category: expression }];
  const labels = labelsOf(values) ?? [];
  return labels.slice(labels.length === 2 ? 1 : 0).map((label) => ({
    expression: call(
      "BOOLEAN",
      `${expression.stack}.=`,
      expression,
      literal(expression.stack, label),
    ),
    values: values.map((value) => value === label),
    category: expression,
  }));
}

export function converted(expression: Expression, stack: string): Expression {
  return expression.stack === stack
    ? expression
    : operate(stack, `FROM${expression.stack}`, expression);
}

/** What the language's operations make of one or two inputs that are not numbers, such as a length. */
function measuresOf(inputs: readonly Term[], { language, meter }: Task): Term[] {
  const lists = [
    ...inputs.map((input) => [input]),
    ...inputs.flatMap((a, at) => inputs.slice(at + 1, at + 4).map((b) => [a, b])),
  ];
  return lists
    .flatMap((args) => {
      const stacks = args.map(({ expression }) => expression.stack);
      if (stacks.some((stack) => isNumeric(stack) || stack === "BOOLEAN")) return [];
      return guessableOperations(language)
        .filter(({ takes, gives }) => isNumeric(gives) && sameStacks(takes, stacks))
        .map((operation) => ({ operation, args }));
    })
    .slice(0, 3 * MOST_MEASURES)
    .map(({ operation: { instruction, gives, apply }, args }) => {
      const values = (args[0] as Term).values.map((_, row) => {
        const given = args.map((each) => each.values[row]);
        return given.includes(undefined) ? undefined : apply(...given);
      });
      meter.charge(20 * values.length);
      return {
        expression: call(gives, instruction, ...args.map((each) => each.expression)),
        values,
      };
    });
}

/**
 * The numbers that some inputs offer on every row, without those that never vary or repeat another.
 * A category offers only its labels: any use of its length or spelling would be an accident.
 */
export function quantitiesOf(inputs: readonly Term[], task: Task): Quantity[] {
  const found: Quantity[] = [];
  const add = ({ expression, values: given, category }: Term & { category?: Expression }): void => {
    const written = category
      ? expression
      : converted(expression, task.goal.stack === "FLOAT" ? "FLOAT" : expression.stack);
    if (!isSayable(written, task.language)) return;
    const values = new Float64Array(given.length);
    for (let row = 0; row < values.length; row++) values[row] = Number(given[row]);
    const [least, most] = extent(values);
    task.meter.charge(values.length + found.length);
    const isRepeat = found.some((other) =>
      other.values.every((value, row) => value === values[row]),
    );
    if (most > least && !isRepeat)
      found.push({ expression, values, ...(category && { category }) });
  };
  inputs.filter(({ expression }) => isNumeric(expression.stack)).forEach(add);
  inputs.flatMap(testsOf).forEach(add);
  const most = found.length + MOST_MEASURES;
  measuresOf(
    inputs.filter(({ values }) => !labelsOf(values)),
    task,
  ).forEach(add);
  return found.slice(0, most);
}

/** The indices of each category's tests. */
export function categoriesOf(quantities: readonly Quantity[]): number[][] {
  const categories = new Set(quantities.flatMap(({ category }) => category ?? []));
  return [...categories].map((category) =>
    [...quantities.keys()].filter((at) => quantities[at]?.category === category),
  );
}
