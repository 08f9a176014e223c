import { plotFit } from "@pushvm/evolve";
import { expect, it } from "vitest";

const field = (name) => ({ name, stack: "FLOAT", binding: name.toUpperCase() });
const modelOf = (program) => ({
  program,
  inputs: ["a", "b"].map(field),
  outputs: [field("y")],
  limits: {},
});
const rows = [
  [0, 1, 0],
  [1, 1, 2],
  [2, 2, 4],
].map(([a, b, y]) => ({ inputs: [a, b], outputs: [y] }));

it("draws the curve of the one input that a program reads, and the residuals", () => {
  const [data, residuals] = plotFit(modelOf("( A A FLOAT.* )"), rows);
  expect(data.x).toEqual({ label: "a", ticks: [0, 1, 2] });
  expect(data.points).toEqual([
    [0, 0],
    [0.5, 0.5],
    [1, 1],
  ]);
  expect(data.line).toContainEqual([0.5, 0.25]);
  expect(residuals.points).toEqual([
    [0, 0],
    [0.5, 1],
    [1, 0],
  ]);
});

it("sets actual against predicted for several inputs", () => {
  const [data] = plotFit(modelOf("( A B FLOAT.* )"), rows);
  expect(data.x).toEqual({ label: "predicted y", ticks: [0, 2, 4] });
  expect(data.line).toEqual([
    [0, 0],
    [1, 1],
  ]);
});

it("has nothing to draw for a program without answers", () => {
  expect(plotFit(modelOf("( )"), rows)).toEqual([]);
});
