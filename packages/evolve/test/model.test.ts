import { applyModel, scoreModel } from "@pushvm/evolve";
import { expect, test } from "vitest";

const modelOf = (program, ...outputs) => ({
  program,
  inputs: [{ name: "x", stack: "INTEGER", binding: "X" }],
  outputs: outputs.map((stack, index) => ({ name: `out${index}`, stack })),
  limits: { maxSteps: 100 },
});

test("of two outputs on one stack, the later is the top", () => {
  const model = modelOf("9 X TRUE X INTEGER.INC", "INTEGER", "BOOLEAN", "INTEGER");
  expect(applyModel(model, [[1], [5]])).toEqual([
    [1, true, 2],
    [5, true, 6],
  ]);
});

test("an empty stack gives null, and so does a run that a limit stops", () => {
  const model = modelOf("X X EXEC.DO*TIMES ( )", "INTEGER", "FLOAT");
  expect(applyModel(model, [[2], [500]])).toEqual([
    [2, null],
    [null, null],
  ]);
});

test("a bad input is reported with its row and column", () => {
  expect(() => applyModel(modelOf("X", "INTEGER"), [[1], [1.5]])).toThrow('Row 2, column "x"');
});

test("floats are right to the precision of their column", () => {
  const model = modelOf("X FLOAT.FROMINTEGER 3.0 FLOAT./", "FLOAT");
  const rows = [0.33, 0.67, 1, 1.3].map((third, index) => ({
    inputs: [index + 1],
    outputs: [third],
  }));
  expect(scoreModel(model, rows)).toEqual({
    passed: 3,
    total: 4,
    failures: [{ row: 3, outputs: [4 / 3] }],
  });
});

test.each([{}, { timeoutMs: 60_000 }])("many rows keep their order (limits: %o)", (limits) => {
  const model = { ...modelOf("X X X INTEGER.*", "INTEGER", "INTEGER"), limits };
  const rows = Array.from({ length: 5000 }, (_, x) => ({ inputs: [x], outputs: [x, x * x] }));
  const inputs = rows.map((row) => row.inputs);
  expect(applyModel(model, inputs)).toEqual(rows.map((row) => row.outputs));
  rows[4500].outputs[1] = 0;
  expect(scoreModel(model, rows).failures).toEqual([{ row: 4500, outputs: [4500, 4500 * 4500] }]);
});
