import { evolve } from "@pushvm/evolve";
import { expect, it } from "vitest";
import { rowsOf } from "../numbers/tasks.ts";

it.each([2, 200])("has the best line of %i inputs when there is no time at all", async (width) => {
  const inputs = Array.from({ length: width }, (_, at) => ({ name: `x${at}`, stack: "FLOAT" }));
  const rows = rowsOf(40, ({ between, normal }) => {
    const values = inputs.map(() => between(1, 9));
    return { inputs: values, outputs: [2.5 * values.at(-1) + 12 + 0.1 * normal()] };
  });
  const dataset = { inputs, outputs: [{ name: "y", stack: "FLOAT" }], rows };
  const { formula, front, ended } = await evolve(dataset, { seed: 1, seconds: 0 });
  expect({ formula, ended }).toEqual({ formula: `y = 2.5 * x${width - 1} + 12`, ended: "time" });
  expect(front[0].nodes).toBe(1);
});
