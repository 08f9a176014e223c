import { describe, expect, it } from "vitest";
import { apartFrom, LeastSquares } from "../../src/regression/least-squares.ts";

const series = (...columns) => columns.map((column) => Float64Array.from(column));
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

function leastSquares(columns, target) {
  const [system, wanted] = [new LeastSquares(series(...columns)), Float64Array.from(target)];
  const coefficients = system.solve(wanted, 1e-21);
  return coefficients && { coefficients, residuals: apartFrom(wanted, system.directions) };
}

describe("least squares", () => {
  const [ones, xs, ys] = [
    [1, 1, 1, 1],
    [0, 1, 2, 3],
    [1, 3, 4, 8],
  ];

  it("gives a line's textbook coefficients, residuals and standard errors", () => {
    const { coefficients, residuals } = leastSquares([ones, xs], ys);
    expect(coefficients).toEqual(near([0.7, 2.2], 12));
    expect([...residuals]).toEqual(near([0.3, 0.1, -1.1, 0.7], 12));
    const deviations = new LeastSquares(series(ones, xs)).deviations();
    expect(deviations).toEqual(near([Math.sqrt(0.7), Math.sqrt(0.2)], 12));
  });

  it("does not depend on the columns' units", () => {
    const { coefficients } = leastSquares([ones, xs.map((x) => x * 1e-90)], ys);
    expect(coefficients[1] / 1e90).toBeCloseTo(2.2, 12);
  });

  it("keeps its digits where the columns are nearly alike", () => {
    const years = Array.from({ length: 30 }, (_, at) => 1990 + at);
    const powers = [0, 1, 2].map((power) => years.map((year) => year ** power));
    const wanted = years.map((year) => 3 * year ** 2 - 7 * year + 11);
    expect(leastSquares(powers, wanted).coefficients).toEqual(near([11, -7, 3], 2));
  });

  it("shares a coefficient between equal columns, and gives none to a column of zeros", () => {
    const { coefficients } = leastSquares([xs, xs, [0, 0, 0, 0]], [0, 4, 8, 12]);
    expect(coefficients).toEqual(near([2, 2, 0], 6));
  });

  it("holds a step back by the damping", () => {
    const [column, target] = series(xs, xs);
    expect(new LeastSquares([column]).solve(target, 1)).toEqual(near([0.5], 12));
  });

  it("gives nothing for a target that is no number", () => {
    expect(leastSquares([xs], [0, 1, Number.NaN, 3])).toBeUndefined();
  });
});
