import { applyModel, checkModel, streamModel, withTraining } from "@pushvm/evolve";
import { readTable } from "@pushvm/table";
import { describe, expect, test } from "vitest";
import { fill, plugins, stored, table } from "./fill.ts";

test.each([
  ["next-id", ["7000000006", "10000000000"]],
  ["end-time", ["1700005000042", "1700006090000"]],
  ["cents", ["2500000000", "-3000000050", "115"]],
  ["small-sums", ["0.3", "3.3", "0.2", "0.1", "0.0000003"]],
  ["exact-totals", ["39.95", "7499.97", "49.05"]],
  ["plus-sign", ["+1 555 0142"]],
  ["year-headings", ["32"]],
  ["twin-headings", ["20"]],
  ["renewal", ["2024-02-29", "2025-01-20", "2024-10-08"]],
  ["same-month", ["6", "81", "21"]],
])("%s is filled with %j", async (name, cells) => {
  expect((await fill(stored(name))).cells).toEqual(cells);
});

test("the later of two close times is found", async () => {
  const { formula } = await fill(stored("latest"), { tolerance: 0 });
  expect(formula).toMatch(/^out = max\((due, done|done, due)\)$/);
});

test("digits that are cut out of text keep a leading zero", async () => {
  const { text } = await fill(stored("addresses"), { outputs: ["street", "city", "state", "zip"] });
  expect(text).toMatch(/,9 Yarwick Rd,New Carrow,MA,02134\n$/);
});

describe("rounding", () => {
  const given = (rule, rows) => fill(table(rows), { rule });

  test("is part of the rule and of its model, where a typed answer was rounded", async () => {
    const { formula, rule, cells } = await given("y = x / 3", "x,y | 1,0.3 | 5,1.7 | 8,");
    expect([formula, cells]).toEqual(["y = roundTo(x / 3, 0.1)", ["2.7"]]);
    expect(applyModel(rule.model, [[8]], { plugins })).toEqual([[2.7]]);
  });

  test.each([
    ["money", "x,y | 8,$2 | 20,$5 | 0.5,", "$0.13"],
    ["cents without a sign", "x,y | 8,2.00 | 9,2.25 | 0.5,", "0.13"],
    ["exact answers of two decimals", "x,y | 9,2.25 | 15,3.75 | 0.5,", "0.125"],
    ["exact answers of one decimal", "x,y | 8,2.0 | 10,2.5 | 0.5,", "0.125"],
    ["a padded exponent", "x,y | 19,4.75E+00 | 5,1.25E+00 | 600,", "1.50E+02"],
    ["a percentage", "x,y | 1,25.0% | 2,50.0% | 0.001,", "0.025%"],
  ])("of %s", async (_, rows, cell) => {
    expect((await given("y = x / 4", rows)).cells).toEqual([cell]);
  });

  test("is left out where it could change nothing", async () => {
    const { formula } = await given("t = n * p", "n,p,t | 2,$1.25,$2.50 | 3,$0.99,");
    expect(formula).not.toContain("round");
  });

  test("of an earlier model's format shows in its formula", () => {
    const model = {
      program: "( X 3.0 FLOAT./ )",
      inputs: [{ name: "x", stack: "FLOAT", binding: "X" }],
      outputs: [{ name: "y", stack: "FLOAT" }],
      limits: {},
      training: [{ name: "y", format: { minDecimals: 1, maxDecimals: 1 } }],
    };
    const stream = streamModel(model);
    expect([stream.formula, stream.end("x\n8\n")]).toEqual([
      "y = roundTo(x / 3, 0.1)",
      "x,y\n8,2.7\n",
    ]);
  });
});

describe("a model", () => {
  const training = readTable("x,y\n1.5,3.1\n2,3.9\n10,20.2");
  const modelOf = (program) => ({
    program,
    inputs: [{ name: "x", stack: "FLOAT", binding: "X" }],
    outputs: training.dataset.outputs,
    limits: {},
  });
  const warningsOf = (model, data) => {
    const stream = streamModel(model, { write: "csv" });
    stream.end(data);
    return stream.warnings.map(({ message }) => message);
  };

  test("whose search failed says so", () => {
    const model = withTraining(modelOf("( X )"), training);
    expect(warningsOf(model, "x\n1000")).toEqual([expect.stringMatching(/0 of its 3 .* failed/)]);
  });

  test("that was fitted warns once of the rows far outside its range", () => {
    const evolution = { method: "fit", train: { passed: 0, total: 3, failures: [] } };
    const model = withTraining(modelOf("( X 2.0 FLOAT.* )"), training, { evolution });
    expect(warningsOf(model, "x\n11\n50\n-20\n1")).toEqual([
      expect.stringContaining("estimates"),
      expect.stringMatching(/far outside .*"x" was from 1.5 to 10\): rows 3 and 4$/),
    ]);
  });

  test("with a formula for a program is warned of, and one that defines a name is not", () => {
    expect(checkModel(modelOf("1.21 * x"))).toEqual([expect.stringContaining('has "*"')]);
    expect(checkModel(modelOf("( X _T FLOAT.DEFINE _T _T FLOAT.* )"))).toEqual([]);
  });

  test("lists a small difference without its noise or an exponent", () => {
    const stream = streamModel(modelOf("( X 1000000.0 FLOAT.- )"), { write: "csv" });
    expect(stream.end("x\n1000000.1")).toBe("x,y\n1000000.1,0.1\n");
    expect(streamModel(modelOf("( X )"), { write: "csv" }).end("x\n3e-7")).toContain(
      ",0.0000003\n",
    );
  });
});
