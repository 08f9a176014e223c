import { createRandom } from "@pushvm/core";
import { evaluator, FormulaError, formulaOf, outputsOf, parseFormula } from "@pushvm/expression";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import complex from "../../../examples/complex.js";
import {
  bindings,
  inputs,
  language,
  modelOf,
  plugins,
  randomExpression,
  rows,
  stacks,
} from "./support.ts";

const fields = (list) =>
  Object.entries(list).flatMap(([stack, names]) => names.map((name) => ({ name, stack })));
const columns = fields({
  INTEGER: ["a", "b", "start"],
  FLOAT: ["x", "unit price", "cost (usd)"],
  STRING: ["name", "region"],
  INTVECTOR: ["v"],
});
const tables = [
  {
    name: "prices",
    columns: fields({ STRING: ["sku"], INTEGER: ["from"], FLOAT: ["list price"] }),
  },
];
const parse = (text, more = {}) =>
  parseFormula(text, { plugins, columns, tables, output: "y", ...more });
const reprinted = (text, more) => formulaOf(parse(text, more).model, { plugins, ...more });

function failure(text) {
  try {
    parse(text);
  } catch (thrown) {
    if (thrown instanceof FormulaError) return thrown;
    throw thrown;
  }
  throw new Error(`${text} was accepted`);
}

describe("what people type", () => {
  it.each([
    ["a / b", "y = a / b", "FLOAT"],
    ["= 2 * x + 1", "y = 2 * x + 1", "FLOAT"],
    ["a^2 - b", "y = a^2 - b", "INTEGER"],
    ["-x^2 + 2**-a", "y = 2^(-a) - x^2", "FLOAT"],
    ["net total = a × Unit Price", "`net total` = a * `unit price`", "FLOAT"],
    ["cost (usd) * 19% + unit_price", "y = 0.19 * `cost (usd)` + `unit price`", "FLOAT"],
    ["[@a] * [@[unit price]]", "y = a * `unit price`", "FLOAT"],
    ["a % 7 <> 0 && start = 1", "y = a mod 7 != 0 and start == 1", "BOOLEAN"],
    ["IF(a > 1, 'many', 'one')", 'y = if a > 1 then "many" else "one"', "STRING"],
    ["if (a > 1 or b > 1) then 1 else 0.5", "y = if a > 1 or b > 1 then 1 else 0.5", "FLOAT"],
    ["MAX(a, b, 0)", "y = max(a, b, 0)", "INTEGER"],
    ["left(name, 2) + text(round(x))", "y = take(name, 2) + text(round(x))", "STRING"],
    ["first(name)", "y = first(name)", "STRING"],
    ["b = round(x)", "b = round(x)", "INTEGER"],
    ["b = a / 2", "b = a / 2", "FLOAT"],
    ["x = a + 1", "x = a + 1", "FLOAT"],
    ["y = u + 1 where u = 2 * t, t = a - b", "y = 2 * (a - b) + 1", "INTEGER"],
    ["y = a + b; z = 2 * y", "y = a + b\nz = 2 * (a + b)", "INTEGER"],
    ["-(a mod 3)", "y = -(a mod 3)", "INTEGER"],
  ])("%s", (text, printed, stack) => {
    expect([reprinted(text), parse(text).model.outputs[0].stack]).toEqual([printed, stack]);
  });

  it("gives unknown constants as variables", () => {
    const { unknowns, expressions } = parse("?a * exp(-?k * x) + ?a");
    expect(unknowns).toEqual(["a", "k"]);
    expect(evaluator(expressions[0], language, ["?a", "?k", "X"])([3, 0, 5])).toBe(6);
  });

  it("reads the instructions and literals of a plugin that declares no notation", () => {
    const more = { plugins: [complex], columns: [{ name: "z", stack: "COMPLEX" }] };
    expect(reprinted("r = abs(z * (1+2i))", more)).toBe("r = abs(z * (1+2i))");
  });

  it("names the results without a table", () => {
    expect(outputsOf("net total = a\n  where t = 1\n`a=b` = 2")).toEqual(["net total", "a=b"]);
    expect(outputsOf("if a = 1 then 2 else 3")).toEqual([]);
  });
});

describe("contexts", () => {
  it.each([
    "a * lookup(prices.`list price`, prices.sku == name)",
    "lookup(prices.`list price`, prices.sku == name and prices.from <= a, 0)",
    "previous(y by region, 100) + x",
    "x / total(x by region)",
    "rowNumber() + runningCount(by name) + count(by region) + rank(a)",
    "runningSum(a) - average(a) + largest(x) - smallest(x)",
    "lastFilled(name)",
    "runningSum(v)",
  ])("%s is printed as it is read", (text) => {
    expect(reprinted(text)).toBe(`y = ${text}`);
  });

  it("become inputs, each once", () => {
    const { inputs } = parse(
      "lookup(prices.list price, a >= prices.from) + total(a) * total(a)",
    ).model;
    expect(inputs.slice(columns.length).map(({ stack, context }) => [stack, context])).toEqual([
      [
        "FLOAT",
        {
          kind: "lookup",
          table: "prices",
          column: "list price",
          keys: [],
          band: { column: "from", key: "a" },
        },
      ],
      ["INTEGER", { kind: "total", of: "a" }],
    ]);
  });

  it("read a result in the stack that it turns out to have", () => {
    expect(parse("b = previous(b, 1) * 1.5").model.inputs.at(-1).stack).toBe("FLOAT");
  });
});

describe("errors", () => {
  it("show their place", () => {
    expect(failure("y = 2 *\n  regoin + 1").message).toBe(
      "There is no column regoin\n    regoin + 1\n    ^^^^^^\nDid you mean region?",
    );
  });

  it.each([
    ["uper(name)", "There is no function uper", "Did you mean upper?"],
    ["price * 2", "There is no column price", "Did you mean `unit price`?"],
    ["name + a", "There is no text + whole number", "text(…)"],
    ["upper(a)", "There is no upper(whole number)", "upper(text)"],
    ["x / sum(x)", "There is no sum(number)", "total(…)"],
    ["2 x", "An operator is missing here", "*"],
    ["(a + b", '")" is missing at the end', ""],
    ["a + b)", '")" does not belong here', ""],
    ["a +", "A value is missing at the end", ""],
    ['"abc', "This quotation mark is never closed", ""],
    ["1 < a < 5", "Comparisons cannot be chained", "and"],
    ["if a then 1 else 2", "This must be a test, such as x > 0", ""],
    ["if a > 1 then name else 2", "One branch is a text, and this one a whole number", ""],
    ["y = y + 1", "y is worked out from itself", "previous(y)"],
    ["y = t where t = u, u = t", "t is worked out from itself", ""],
    ["total(a * x)", "Only a column's heading can stand here", "column of its own"],
    ["lookup(price.from, price.sku == name)", "There is no lookup table price", "prices"],
    ["constructor(a)", "There is no function constructor", ""],
    ["process.exit(1)", "An operator is missing here", ""],
    ["1e999", "This number is too large", ""],
  ])("%s", (text, problem, hint) => {
    const error = failure(text);
    expect([error.problem, error.hint ?? ""]).toEqual([problem, expect.stringContaining(hint)]);
  });

  it.each([
    ["(".repeat(5000), /nests/],
    [`a${" + a".repeat(4000)}`, /nests/],
    ["-".repeat(9000), /nests/],
    ["a".repeat(1e6), /at most 20000/],
    [
      `y = t0 ${Array.from({ length: 900 }, (_, n) => `where t${n}=t${n + 1}`).join(" ")}`,
      /too large/,
    ],
    [`${"fold(v, 0, (t, k) => ".repeat(40)}name${")".repeat(40)}`, /too large/],
  ])("refuse input %# that is too deep or too long", (text, problem) => {
    expect(failure(text).problem).toMatch(problem);
  });

  it("are all that any text can cause", () => {
    const words =
      `a x name v 1 0.5 "s" ?k + - * ^ ( ) ( ) [ ] { } : , . = == => % if then else case when let in
      where by start while next result map fold total lookup previous prices round max not and`.split(
        /\s+/,
      );
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words), { maxLength: 9 }), (chosen) => {
        try {
          parse(chosen.join(" "));
        } catch (thrown) {
          expect(thrown).toBeInstanceOf(FormulaError);
        }
      }),
      { numRuns: 80 },
    );
  });
});

/** Equal, but for the rounding of floats that a formula regroups. */
const alike = (value) =>
  Array.isArray(value)
    ? value.map(alike)
    : typeof value === "number"
      ? expect.closeTo(value, 8 - Math.log10(1 + Math.abs(value)))
      : value;

it("parses a printed rule back to one with the same values", () => {
  const isModest = (value) =>
    Array.isArray(value)
      ? value.every(isModest)
      : typeof value !== "number" || value === 0 || Math.abs(Math.log10(Math.abs(value))) < 3;
  const samples = fc
    .sample(rows, { seed: 1, numRuns: 400 })
    .map((row) => row.map((value) => (Array.isArray(value) ? value.filter(isModest) : value)))
    .filter(isModest)
    .slice(0, 12);
  let compared = 0;
  for (let seed = 0; seed < 200; seed++) {
    const stack = stacks[seed % stacks.length];
    const expression = randomExpression(createRandom(seed), stack, 1 + (seed % 3));
    const model = modelOf("", [stack]);
    const text = formulaOf(model, { plugins, expressions: [expression] });
    const parsed = parseFormula(text, {
      plugins,
      limits: model.limits,
      columns: [...inputs, ...model.outputs],
    });
    const [before, after] = [expression, parsed.expressions[0]].map((each) =>
      evaluator(each, language, bindings),
    );
    for (const row of samples.filter((each) => before(each) !== undefined)) {
      expect(after(row), text).toEqual(alike(before(row)));
      compared++;
    }
  }
  expect(compared).toBeGreaterThan(1500);
});
