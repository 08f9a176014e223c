// Rows of two or three sorts, such as grams and kilograms, or dates and `n/a`: a rule for each sort, and
// tests between them.
import { call, conditional, type Expression, literal } from "@pushvm/expression";
import type { Work } from "../../data/meter.ts";
import type { Input, Solver, Task } from "../../data/task.ts";
import { groupsOf } from "../../data/values.ts";
import { FORM_BITS, priceOf } from "../../price/price.ts";
import { guessableOperations } from "../../price/usage.ts";
import { Attempt } from "./attempt.ts";
import { quantitiesOf, solveWith } from "./parts.ts";
import { missesOf, onRows } from "./rows.ts";
import type { Rule } from "./rule.ts";
import { MOST, WAVES } from "./tuning.ts";
import { byBits, stackOf } from "./value.ts";

/** Finds a test that is true where a task's goal is. `sort` is what those rows have in common. */
type Tester = (task: Task, sort: string) => Work<Expression | undefined>;

const MOST_SORTS = 4;
/** Of the work that is left. */
const SHARE = { branch: 0.3, test: 0.2 };

const priced = (expression: Expression, task: Task): Rule => ({
  expression,
  bits: priceOf(expression, task),
});

function* branchFor(whole: Task, rows: readonly number[]): Work<Rule | undefined> {
  const task = onRows(
    { ...whole, meter: whole.meter.part(SHARE.branch) },
    rows.slice(0, MOST.rows),
  );
  const { stack, values } = task.goal;
  // Rows that all have one answer show a label, such as `90+`, however it might be computed.
  if (values.length > 1 && new Set(values).size === 1)
    return priced(literal(stack, values[0]), task);
  const attempt = new Attempt(task);
  yield* attempt.run(WAVES.slice(0, -1));
  const plain = [...task.inputs.map(({ expression }) => expression), literal(stack, values[0])]
    .filter((expression) => expression.stack === stack && missesOf(expression, task).length === 0)
    .map((expression) => priced(expression, task));
  return attempt.rules.find(({ isSuspect }) => !isSuspect) ?? plain[0];
}

/** The commonest sort is the last branch. */
function* ruleBySort(sorts: readonly string[], task: Task, testFor: Tester): Work<Rule[]> {
  const groups = groupsOf(sorts);
  if (groups.length < 2 || groups.length > MOST_SORTS || groups.length === sorts.length) return [];
  let rule: Rule | undefined;
  const covered: number[] = [];
  for (const { value: sort, rows } of groups) {
    const branch = yield* branchFor(task, rows);
    if (!branch) return [];
    covered.push(...rows);
    const goal = { stack: "BOOLEAN", values: covered.map((row) => rows.includes(row)) };
    const test: Expression | undefined =
      rule && (yield* testFor({ ...onRows(task, covered), goal }, sort as string));
    if (rule && !test) return [];
    rule =
      rule && test
        ? {
            expression: conditional(test, branch.expression, rule.expression),
            bits: FORM_BITS.if + priceOf(test, task) + branch.bits + rule.bits,
          }
        : branch;
  }
  return rule ? [rule] : [];
}

/** The text after a cell's last digit, or else before its first. */
const unitOf = (cell: unknown): string =>
  /\d(\D*\p{L}\D*)$/u.exec(String(cell))?.[1] ?? /^\D*/.exec(String(cell))?.[0] ?? "";

function unitTest(column: Input, task: Task, unit: string): Expression | undefined {
  const text = stackOf(column);
  const tests = guessableOperations(task.language)
    .filter(({ takes, gives }) => gives === "BOOLEAN" && takes.join() === [text, text].join())
    .flatMap((operation) =>
      [unit.trim(), unit].map((word) => call(operation, column.expression, literal(text, word))),
    );
  const right = tests.filter((test) => missesOf(test, task).length === 0);
  return right.map((test) => priced(test, task)).sort(byBits)[0]?.expression;
}

/** Sorts the rows by the unit in a column, or else by the shape of their answers. */
export function* rulesByCase(whole: Attempt, task: Task, solvePart: Solver): Work<Rule[]> {
  for (const column of task.inputs.filter(({ values }) => typeof values[0] === "string")) {
    const rules = yield* ruleBySort(column.values.map(unitOf), task, function* (part, unit) {
      yield;
      return unitTest(column, part, unit);
    });
    if (rules.length > 0) return rules;
  }
  const shapes = task.goal.values.map((answer) =>
    String(answer)
      .replace(/\p{L}+/gu, "a")
      .replace(/-?\d+(?:[.,]\d+)*/g, "0"),
  );
  return yield* ruleBySort(shapes, task, function* (part) {
    const extras = quantitiesOf(whole).map(({ expression }) => expression);
    return (yield* solveWith(extras, part, SHARE.test, solvePart))[0];
  });
}
