import {
  anyNumberEvaluator,
  call,
  compile,
  conditional,
  evaluator,
  freeVariables,
  literal,
  parseFormula,
  substitute,
  variable,
} from "@pushvm/expression";
import { expect, it } from "vitest";
import { COLUMNS, RULES, rowsOf } from "./rules.ts";
import { outcome, plugins } from "./support.ts";

const columns = Object.entries(COLUMNS).map(([name, [stack]]) => ({ name, stack }));
const allRows = rowsOf(40);

const rules = RULES.map((rule) => {
  const { model, expressions, language } = parseFormula(rule, { plugins, columns, output: "out" });
  const inputs = model.inputs.filter(({ binding }) =>
    expressions.some((each) => freeVariables(each).has(binding)),
  );
  const distinct = new Set(
    allRows.map((row) => JSON.stringify(inputs.map(({ name }) => [name, row[name]]))),
  );
  const rows = [...distinct].map((row) => Object.fromEntries(JSON.parse(row)));
  return { rule, inputs, outputs: model.outputs, expressions, language, rows };
});

function jobOf({ rule, inputs, outputs, expressions, language, rows }) {
  const bindings = inputs.map(({ binding }) => binding);
  const evaluatorOf = (expression) => {
    const [plain, wide] = [evaluator, anyNumberEvaluator].map((make) =>
      make(expression, language, bindings),
    );
    return (row) => plain(Object.values(row)) ?? wide(Object.values(row)) ?? null;
  };
  const values = expressions.map(evaluatorOf);
  const expected = rows.map((row) => values.map((value) => value(row)));
  return {
    rule,
    model: { program: compile(expressions, language), inputs, outputs },
    rows,
    expected,
  };
}

/** The rule with each input behind a division, and rows on which one of those fails. */
function withFailingInputs({ inputs, expressions, language, rows, ...rest }) {
  const op = (name, ...args) => call(language.operations.get(name), ...args);
  const divisors = inputs.map((_, at) => ({
    name: `by${at}`,
    stack: "INTEGER",
    binding: `BY${at}`,
  }));
  const wrapped = inputs.map(({ name, stack, binding }, at) => {
    const quotient = op("INTEGER./", literal("INTEGER", 1), variable("INTEGER", `BY${at}`));
    const test = op("INTEGER.>", quotient, literal("INTEGER", 0));
    return [
      binding,
      conditional(test, variable(stack, binding), literal(stack, COLUMNS[name][1][1])),
    ];
  });
  const failing = (row, which) => ({
    ...row,
    ...Object.fromEntries(divisors.map(({ name }, at) => [name, Number(at !== which)])),
  });
  return {
    ...rest,
    language,
    inputs: [...inputs, ...divisors],
    expressions: expressions.map((each) => substitute(each, new Map(wrapped))),
    rows: rows
      .slice(0, 4)
      .flatMap((row) => [-1, ...inputs.keys()].map((which) => failing(row, which))),
  };
}

const jobs = rules.map(jobOf);
const failingJobs = rules
  .filter(({ outputs }) => outputs.length === 1)
  .map(withFailingInputs)
  .map(jobOf);

const REFUSALS = { python: 0, duckdb: 10, postgres: 58, sqlite: 87, excel: 63, workbook: 63 };

it.each(Object.entries(REFUSALS))(
  "%s gives what each rule gives, and refuses %d of them",
  async (engine, count) => {
    const { refused, faults } = await outcome(engine, jobs);
    expect(faults).toEqual([]);
    expect(refused).toHaveLength(count);
  },
);

it.each(Object.keys(REFUSALS))(
  "%s has no value where a part of a rule has none",
  async (engine) => {
    const { refused, faults } = await outcome(engine, failingJobs);
    expect(faults).toEqual([]);
    expect(failingJobs.length - refused.length).toBeGreaterThan(250);
  },
);
