import { evaluator } from "@pushvm/expression";
import { describe, expect, test } from "vitest";
import { bankFor } from "../../src/bank/leaves.ts";
import { probe } from "../../src/bank/probe.ts";
import { puzzleOf } from "../../src/bank/puzzle.ts";
import { Scope } from "../../src/bank/scope.ts";
import { inputSequences } from "../../src/bank/sources.ts";
import { fingerprintOf } from "../../src/data/values.ts";
import { apply, finished, language, taskOf } from "../rules.ts";

function grown(columns, cost, work) {
  const puzzle = puzzleOf(taskOf(columns, work));
  const bank = bankFor(puzzle);
  finished(bank.growTo(cost, puzzle.meter));
  return { bank, puzzle };
}

describe("a bank", () => {
  const columns = { a: [3, 17, -4, 8], b: [5, 2, 9, 8], wanted: [18, 51, -40, 72] };
  const { bank, puzzle } = grown(columns, 8);
  const entries = bank.all("INTEGER");

  test("holds each expression's true values, the cheapest first", () => {
    for (const { expression, values } of entries) {
      const evaluate = evaluator(expression, language, ["a", "b"]);
      expect(values).toEqual(columns.a.map((a, row) => evaluate([a, columns.b[row]])));
    }
    const costs = entries.map(({ cost }) => cost);
    expect(costs).toEqual(costs.toSorted((x, y) => x - y));
  });

  test("keeps one expression for each column", () => {
    expect(entries.length).toBeGreaterThan(50);
    expect(new Set(entries.map(({ values }) => String(values))).size).toBe(entries.length);
    expect(bank.find("INTEGER", [8, 19, 5, 16]).expression.instruction).toBe("INTEGER.+");
  });

  test("is probed for a column that is dearer than any in it", () => {
    expect(bank.find("INTEGER", columns.wanted)).toBeUndefined();
    const [match] = finished(probe(bank, puzzle.goal, puzzle.meter));
    expect(evaluator(match, language, ["a", "b"])([10, 6])).toBe(70);
  });

  test("stops soon after its work is spent", () => {
    expect(grown(columns, 30, 200_000).puzzle.meter.spent).toBeLessThan(220_000);
  });
});

test("close timestamps are different columns, and sums in another order are not", () => {
  const due = [1700000000123, 1700000005000, 1700000000.25];
  const done = [1700000000124, 1700000004999, 1700000000.251];
  const latest = due.map((each, row) => Math.max(each, done[row]));
  const { bank } = grown({ due, done, latest }, 6);
  expect(bank.find("FLOAT", latest).expression.instruction).toBe("FLOAT.MAX");
  expect(fingerprintOf([0.1 + 0.2 + 0.3])).toBe(fingerprintOf([0.3 + 0.2 + 0.1]));
});

test("a sine comes later on money than on a measurement", () => {
  const costOn = (x) => grown({ x, y: x }, 8).bank.find("FLOAT", x.map(Math.sin)).cost;
  expect(costOn([19.99, 5.25, 7.1])).toBeGreaterThan(costOn([0.3141, 1.2718, 2.6391]));
});

describe("inside a walk", () => {
  test("an element has its neighbours and the rest of its list", () => {
    const puzzle = puzzleOf(taskOf({ xs: [[4, 7, 1]], wanted: [0] }));
    const scope = new Scope(puzzle, puzzle.inputs[0]);
    const after = scope.inputs.find(({ values }) => JSON.stringify(values) === "[[7,1],[1],[]]");
    const rule = scope.collect("INTVECTOR", apply("INTVECTOR.SUM", after.expression));
    expect(evaluator(rule, language, ["xs"])([[1, 2, 3, 4]])).toEqual([9, 7, 4, 0]);
    expect(scope.inputs.map(({ values }) => values.slice(1))).toContainEqual([4, 7]);
  });

  test("no cell is so long that one step outlasts a pause", () => {
    const task = taskOf({ short: ["ab"], long: ["ab".repeat(30_000)], wanted: [0] });
    expect(inputSequences(puzzleOf(task)).map(({ heading }) => heading)).toEqual(["short"]);
  });
});
