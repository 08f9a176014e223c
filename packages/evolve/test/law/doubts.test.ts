import { describe, expect, it } from "vitest";
import { errorBarOf } from "../../src/law/error-bars.ts";
import { outlierDoubt, residualDoubt } from "../../src/law/structure.ts";
import { rowsOf } from "../numbers/tasks.ts";

const column = (count, draw) => Float64Array.from(rowsOf(count, draw));
const along = [{ name: "t", values: column(100, (_, row) => row) }];

describe("structure", () => {
  const sides = (signs) => column(100, (_, row) => signs[row] ?? 0);

  it("is in outliers that are neighbours on one side", () => {
    expect(outlierDoubt(sides({ 40: 1, 41: 1, 42: 1, 70: -1 }), along)).toMatch(
      /^3 rows .* all above the formula, with t from 40 to 42/,
    );
    expect(outlierDoubt(sides({ 40: 1, 41: -1, 42: 1 }), along)).toBeUndefined();
    expect(outlierDoubt(sides({ 10: 1, 41: 1, 90: 1 }), along)).toBeUndefined();
  });

  it("is in residuals that follow an input", () => {
    const residuals = (wave) => column(100, ({ normal }, t) => wave * Math.sin(t / 5) + normal());
    expect(residualDoubt(residuals(2), along)).toMatch(/rise and fall with t/);
    expect(residualDoubt(residuals(0), along)).toBeUndefined();
  });

  it("is not in the order of a table that is sorted by its output", () => {
    const sorted = column(100, ({ normal }) => normal()).sort();
    expect(residualDoubt(sorted, [{ name: "t", values: sorted.map(() => 1) }])).toBeUndefined();
  });
});

describe("an error bar", () => {
  function barIn(headings, row) {
    const fields = headings.map((name) => ({ name, stack: "FLOAT" }));
    const rows = [{ inputs: row.slice(0, -1), outputs: row.slice(-1) }];
    return errorBarOf({ inputs: fields.slice(0, -1), outputs: fields.slice(-1), rows });
  }

  it.each(["counts_err", "countsErr", "countserr", "sigma", "Std dev (1/s)", "σ"])(
    "may be headed %s",
    (name) => {
      expect(barIn(["t", name, "counts"], [1, 3, 9])).toEqual({ column: name, of: "counts" });
    },
  );

  it("may come last, where it is taken for the output", () => {
    expect(barIn(["t", "y", "y_err"], [1, 9, 3])).toEqual({ column: "y_err", of: "y" });
  });

  it.each([
    ["t_err", 3],
    ["terrain", 3],
    ["error", -3],
    ["error", 30],
  ])("is not %s with the value %d", (name, value) => {
    expect(barIn(["t", name, "counts"], [1, value, 9])).toBeUndefined();
  });
});
