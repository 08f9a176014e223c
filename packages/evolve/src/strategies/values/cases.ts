// Answers in two or three shapes, such as dates and `n/a`: a rule for each shape, and tests between them.
import { conditional, literal } from "@pushvm/expression";
import type { Work } from "../../data/meter.ts";
import type { Solver, Task } from "../../data/task.ts";
import { groupsOf } from "../../data/values.ts";
import { FORM_BITS, priceOf } from "../../price/price.ts";
import { Attempt } from "./attempt.ts";
import { quantitiesOf, solveWith } from "./parts.ts";
import { onRows } from "./rows.ts";
import type { Rule } from "./rule.ts";
import { MOST } from "./tuning.ts";

const MOST_SHAPES = 4;

const shapeOf = (answer: unknown): string =>
  String(answer)
    .replace(/\p{L}+/gu, "a")
    .replace(/\d+(?:[.,]\d+)*/g, "0");

function* ruleFor(task: Task, rows: readonly number[]): Work<Rule | undefined> {
  const part = onRows({ ...task, meter: task.meter.part(0.3) }, rows.slice(0, MOST.rows));
  const attempt = new Attempt(part);
  yield* attempt.run();
  const { stack, values } = part.goal;
  const same = [
    literal(stack, values[0]),
    ...part.inputs.map(({ expression }) => expression),
  ].filter((_, at) =>
    values.every(
      (value, row) => value === (at === 0 ? values[0] : part.inputs[at - 1]?.values[row]),
    ),
  );
  const plain = same.map((expression) => ({ expression, bits: priceOf(expression, task) }));
  return attempt.rules[0] ?? plain.at(-1);
}

export function* rulesByShape(whole: Attempt, task: Task, solvePart: Solver): Work<Rule[]> {
  // The commonest shape is the default.
  const shapes = groupsOf(task.goal.values.map(shapeOf));
  if (shapes.length < 2 || shapes.length > MOST_SHAPES || (shapes[0]?.rows.length ?? 0) < 2)
    return [];
  const extras = quantitiesOf(whole).map(({ expression }) => expression);
  let rule: Rule | undefined;
  const covered: number[] = [];
  for (const { rows } of shapes) {
    const branch = yield* ruleFor(task, rows);
    if (!branch) return [];
    covered.push(...rows);
    if (rule) {
      const goal = { stack: "BOOLEAN", values: covered.map((row) => rows.includes(row)) };
      const [test] = yield* solveWith(extras, { ...onRows(task, covered), goal }, 0.2, solvePart);
      if (!test) return [];
      const bits: number = FORM_BITS.if + priceOf(test, task) + branch.bits + rule.bits;
      rule = { expression: conditional(test, branch.expression, rule.expression), bits };
    } else rule = branch;
  }
  return rule ? [rule] : [];
}
