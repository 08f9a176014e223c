import { describe, expect, it } from "vitest";
import { numbers } from "../../src/strategies/formula/index.ts";
import { finished, rowsOf, taskOf } from "./tasks.ts";

const { sqrt, exp, log, sin, cos, atan, tanh, round, floor, PI } = Math;
const cents = (value) => round(value * 100) / 100;

function found(rule, draw, { count = 40, ...options } = {}) {
  const rows = rowsOf(count, (chance) => {
    const inputs = Array.from({ length: rule.length }, (_, at) => draw(chance, at));
    return [...inputs, rule(...inputs)];
  });
  const { task, read } = taskOf([..."abcdef".slice(0, rule.length), "y"], rows, options);
  return finished(numbers(task)).map(read)[0];
}

const floats = ({ between }) => between(1, 4);
const wholes = ({ whole }) => whole(1, 200);

describe("floats", () => {
  it.each([
    ["2 * pi * sqrt(a / b)", (a, b) => 2 * PI * sqrt(a / b)],
    ["0.023 * a^0.8 * b^0.4 / c", (a, b, c) => (0.023 * a ** 0.8 * b ** 0.4) / c],
    ["a * b / (a + b) + c", (a, b, c) => (a * b) / (a + b) + c],
    ["(a * b - c * d) / (a^2 + c^2)", (a, b, c, d) => (a * b - c * d) / (a * a + c * c)],
    ["sqrt((a - b)^2 + (c - d)^2)", (a, b, c, d) => Math.hypot(a - b, c - d)],
    ["atan((a - b) / c)", (a, b, c) => atan((a - b) / c)],
    ["cos(a) * sin(b^2) - 1", (a, b) => cos(a) * sin(b * b) - 1],
    ["(a - b) / ln(c / d + 1)", (a, b, c, d) => (a - b) / log(1 + c / d)],
    ["a * tanh(0.37 * b / c)", (a, b, c) => a * tanh((0.37 * b) / c)],
    ["a * (b + 1)^c", (a, b, c) => a * (1 + b) ** c],
    ["6.02e23 * a * exp(-1.7 * b)", (a, b) => 6.02e23 * a * exp(-1.7 * b)],
  ])("finds %s", (formula, rule) => {
    expect(found(rule, floats)).toBe(formula);
  });

  it("finds the simple constants behind rounded results", () => {
    const celsius = (a) => cents((a - 32) / 1.8);
    expect(found(celsius, wholes, { slack: 0.005 })).toBe("5 * (a - 32) / 9");
    const price = (a, b) => cents(a * b * 1.08);
    expect(found(price, floats, { slack: 0.005 })).toBe("1.08 * a * b");
  });

  it("keeps to the operations that it is given", () => {
    const rows = rowsOf(30, (chance) => [floats(chance), floats(chance)]).map(([a, b]) => [
      a,
      b,
      a / b ** 2,
    ]);
    const { task, read } = taskOf(["a", "b", "y"], rows, { without: ["FLOAT.POW"] });
    const [expression] = finished(numbers(task));
    expect(read(expression)).toBe("a / b^2");
    expect(JSON.stringify(expression)).not.toContain("POW");
    const angle = found((a) => atan(a), floats, { without: ["FLOAT.ATAN"] });
    expect(angle).toBe("asin(a / sqrt(a^2 + 1))");
  });
});

describe("integers", () => {
  it.each([
    ["3600 * a - 61 * b + 1234", (a, b) => 3600 * a - 61 * b + 1234],
    ["(a + a^2) div 2", (a) => (a * (a + 1)) / 2],
    ["(a + b) div 2", (a, b) => floor((a + b) / 2)],
    ["round(1.8 * a + 32)", (a) => round(1.8 * a + 32)],
    ["floor(7.5 * sqrt(a))", (a) => floor(7.5 * sqrt(a))],
  ])("finds %s", (formula, rule) => {
    expect(found(rule, wholes)).toBe(formula);
  });

  it("prefers an exact polynomial to a rounded curve", () => {
    const rows = rowsOf(50, (_, row) => [row + 1, ((row + 1) * (row + 2) * (2 * row + 3)) / 6]);
    const { task, read } = taskOf(["n", "y"], rows);
    expect(finished(numbers(task)).map(read)).toEqual([
      expect.stringMatching(/^[n\d +*^()]+ div 6$/),
    ]);
  });

  it("uses the measures of a vector", () => {
    const draw = ({ whole }) => Array.from({ length: whole(1, 9) }, () => whole(0, 99));
    const rule = (a) => 17 * Math.max(...a) + 23 * a.length;
    expect(found(rule, draw)).toBe("23 * length(a) + 17 * max(a)");
  });

  it("leaves a rule that is not smooth to the other joins, early", () => {
    const rows = rowsOf(60, ({ whole }) => [whole(1, 9999)]).map(([a]) => [a, (a * a) % 89]);
    const { task } = taskOf(["a", "y"], rows);
    expect(finished(numbers(task))).toEqual([]);
    expect(task.meter.spent).toBeLessThan(task.meter.budget / 5);
  });
});

it("holds a value for each label of a category", () => {
  const draw = ({ among, whole }, at) => (at === 0 ? among(["s", "mm", "lll"]) : whole(1, 50));
  const rule = (a, b) => ({ s: 2, mm: 4, lll: 6 })[a] * b;
  expect(found(rule, draw)).toBe('(case a when "mm" then 4 when "lll" then 6 else 2) * b');
});

it.each([3, 5, 8, 30])("offers no formula for %i rows of chance", (count) => {
  const rows = rowsOf(count, ({ between }) => [1, 2, 3].map(() => cents(between(1, 9))));
  const { task } = taskOf(["a", "b", "y"], rows, { slack: 0.005, work: 5e6 });
  expect(finished(numbers(task))).toEqual([]);
});
