import { evaluator, literal, variable } from "@pushvm/expression";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Meter } from "../../src/data/meter.ts";
import { expressionOf } from "../../src/decisions/branches.ts";
import { has, rowsWhere } from "../../src/decisions/row-set.ts";
import { roundestBetween, Scale } from "../../src/decisions/thresholds.ts";
import { treeFor } from "../../src/decisions/tree.ts";
import { finished, language } from "../rules.ts";

it.each([
  [68, 74, 70],
  [23900, 26100, 25000],
  [89, 90, 90],
  [18.4, 18.6, 18.5],
  [-3, 8, 0],
  [-17, -12, -15],
  [0.021, 0.029, 0.025],
])("the roundest number from %d to %d is %d", (low, high, roundest) => {
  expect(roundestBetween(low, high)).toBe(roundest);
});

it("a tree, as it is written, gets right just the rows that it claims", () => {
  const cell = fc.integer({ min: -30, max: 30 });
  const row = fc.tuple(cell, cell, fc.integer({ min: 0, max: 2 }));
  const tables = fc.uniqueArray(row, {
    minLength: 2,
    maxLength: 25,
    selector: ([a, b]) => `${a} ${b}`,
  });
  fc.assert(
    fc.property(tables, fc.constantFrom(undefined, 20), (rows, missBits) => {
      const where = (holds) => rowsWhere(rows.length, holds);
      const leaves = [0, 1, 2].map((label) => ({
        label,
        bits: 4,
        rows: where((at) => rows[at][2] === label),
      }));
      const scales = ["a", "b"].map(
        (name, at) =>
          new Scale({
            expression: variable("INTEGER", name),
            values: rows.map((cells) => cells[at]),
            bits: 3,
          }),
      );
      const materials = {
        leaves,
        pieces: leaves,
        tests: [],
        scales,
        missBits,
        meter: new Meter(1e7),
      };
      const tree = finished(
        treeFor(
          where(() => true),
          Infinity,
          2,
          materials,
        ),
      );
      const rule = expressionOf(tree, ({ label }) => literal("INTEGER", label), language);
      const evaluate = evaluator(rule, language, ["a", "b"]);
      const right = rows.map(([a, b, label]) => evaluate([a, b]) === label);
      expect(right).toEqual(rows.map((_, at) => missBits === undefined || has(tree.rows, at)));
    }),
  );
});
