import { describe, expect, it } from "vitest";
import { numbers } from "../../src/strategies/formula/index.ts";
import { finished, rowsOf, taskOf } from "./tasks.ts";

const cents = (value) => Math.round(value * 100) / 100;

function found(headings, rows, options) {
  const { task, read } = taskOf(headings.split(" "), rows, { work: 10e6, ...options });
  return finished(numbers(task)).map(read)[0];
}

describe("large numbers, to their last digit", () => {
  const time = ({ whole }) => 1_700_000_000_000 + whole(0, 9_999_999);
  const small = ({ whole }) => whole(1, 999);
  const amount = ({ whole }) => whole(1, 99_999_999) * 1000 + whole(0, 99_999) / 100;
  const soonAfter = (chance, first) => first + small(chance) * 50;

  it.each([
    ["a + b", time, small, (a, b) => a + b],
    ["a + 7", time, small, (a) => a + 7],
    ["a + 1000 * b", time, small, (a, b) => a + 1000 * b],
    ["a - 60 * b", time, small, (a, b) => a - 60 * b],
    ["round(0.02 * (b - a))", time, soonAfter, (a, b) => (b - a) / 50],
    ["2 * a + 1", time, small, (a) => 2 * a + 1],
    ["3 * b + 5e12", small, small, (_, b) => 5e12 + 3 * b],
    ["a - b + 0.25", amount, amount, (a, b) => cents(a - b + 0.25)],
  ])("finds %s", (formula, first, second, rule) => {
    const rows = rowsOf(6, (chance) => {
      const a = first(chance);
      const b = second(chance, a);
      return [a, b, rule(a, b)];
    });
    const slack = rows.every((row) => Number.isInteger(row[2])) ? 0 : 0.005;
    expect(found("a b y", rows, { slack })).toBe(formula);
  });
});

describe("constants", () => {
  it.each([
    ["21 * a / 121", (a) => (a * 21) / 121],
    ["19 * a / 119", (a) => (a * 19) / 119],
    ["a / 6", (a) => a / 6],
    ["1.075 * a", (a) => a * 1.075],
  ])("are the cheapest that five amounts allow: %s", (formula, rule) => {
    const rows = [242.7, 780, 673.23, 604.09, 855.71].map((a) => [a, cents(rule(a))]);
    expect(found("a y", rows, { slack: 0.005 })).toBe(formula);
  });
});

describe("a table of 1,000 columns", () => {
  const headings = Array.from({ length: 1000 }, (_, at) => `c${at}`);
  const inputs = rowsOf(120, ({ between }) => headings.map(() => cents(between(1, 9))));

  it.each([
    ["2 * c503 + c917", (row) => 2 * row[503] + row[917]],
    ["c70 * c800 / c999", (row) => (row[70] * row[800]) / row[999]],
  ])("gives %s", (formula, rule) => {
    const rows = inputs.map((row) => [...row, rule(row)]);
    expect(found(`${headings.join(" ")} y`, rows)).toBe(formula);
  });

  it("keeps to its work where there is no rule", () => {
    const rows = inputs.map((row, at) => [...row, Math.sin(at * at)]);
    const { task } = taskOf([...headings, "y"], rows, { work: 3e6 });
    expect(finished(numbers(task))).toEqual([]);
    expect(task.meter.spent).toBeLessThan(1.5 * task.meter.budget);
  });
});
