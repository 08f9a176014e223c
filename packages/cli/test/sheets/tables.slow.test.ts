import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, pushvm } from "../pushvm.ts";

const TABLES = join(import.meta.dirname, "tables");
const SEARCH = ["--seed", "1", "--threads", "1"];
const run = (args, input?) => pushvm(args, { cwd: TABLES, input });
const lastCells = (csv) =>
  csv
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").at(-1));
const warningsOf = (stderr) => stderr.split("\n").filter((line) => line.startsWith("warning: "));

/** Saves the model of a table that must be solved. */
async function train(context, table) {
  const model = join(folderWith(context), "model.json");
  const result = await run(["evolve", table, ...SEARCH, "--out", model, "--json"]);
  expect(result.code).toBe(0);
  return { model, stderr: result.stderr, ...JSON.parse(result.stdout) };
}

describe("new rows", () => {
  test.for([
    ["speed", ["60.0", ""], [/division by zero.*row 3/]],
    ["overflow", ["60000", "2400000000"], [/overflows.*row 3/]],
    ["category", ["30", "20", "", "50"], [/"Plus".*row 2/, /"super".*row 4/, /"express ".*row 5/]],
    ["id-const", ["7.5"], []],
  ] as const)("of %s get the right value or none", async ([name, cells, warnings], context) => {
    const { model } = await train(context, `${name}.csv`);
    const { code, stdout, stderr } = await run(["apply", model, `${name}-new.csv`]);
    expect([code, lastCells(stdout)]).toEqual([0, cells]);
    expect(warningsOf(stderr)).toEqual(warnings.map((each) => expect.stringMatching(each)));
  });

  test("get an added column, in the format that it had in training", async (context) => {
    const [order, bmi] = [await train(context, "id-const.csv"), await train(context, "bmi.csv")];
    const fill = ({ model }, table) => run(["fill", table, "--model", model]);
    expect((await fill(order, "id-const-new.csv")).stdout).toBe(
      "qty,unit_price,total\n3,2.50,7.50\n",
    );
    expect((await fill(bmi, "bmi-new.csv")).stdout).toBe(
      "sample,kg,m,bmi\nS1,70,1.80,21.6\nS2,64,1.62,24.4\n",
    );
    expect(lastCells((await fill(bmi, "bmi-new-decimal.csv")).stdout)).toEqual(["21.8"]);
    const gap = await fill(bmi, "bmi-new-gap.csv");
    expect(lastCells(gap.stdout)).toEqual(["21.6", "", "22.2"]);
    expect(warningsOf(gap.stderr)).toEqual([expect.stringContaining('"m" is missing: row 3')]);
  });
});

describe("a sheet", () => {
  test.for([
    ["blanks-text.csv", ["cordata", "campestre"]],
    ["blanks-number.csv", ["13", "15", "17"]],
  ] as const)("%s is filled, and evolve points to that", async ([table, cells]) => {
    const { stdout } = await run(["fill", table, ...SEARCH]);
    expect(lastCells(stdout).slice(-cells.length)).toEqual(cells);
    const { stderr } = await run([
      "evolve",
      table,
      ...SEARCH,
      "--method=genetic",
      "--generations=0",
    ]);
    expect(stderr).toContain("pushvm fill");
  });

  test.for([
    ["missing.csv", "a,b\n1000,-7", "993", [/left out 2 rows.*rows 5 and 9/]],
    ["total-row.csv", "qty,unit price\n1000,0.5", "500.0", [/left out row 6.*"Total"/]],
    ["spaces.dat", "d n\n1000 -7", "-7000", []],
  ] as const)("%s gives its rule", async ([table, data, answer, warnings], context) => {
    const { model, stderr } = await train(context, table);
    expect(warningsOf(stderr)).toEqual(warnings.map((each) => expect.stringMatching(each)));
    expect(lastCells((await run(["apply", model, "-"], data)).stdout)).toEqual([answer]);
  });

  test("of money and percentages is written back as money", async () => {
    const whole = readFileSync(join(TABLES, "currency.csv"), "utf8");
    const { stdout, stderr } = await run(["fill", "-", ...SEARCH], whole.replace("$121.50", ""));
    expect(stdout).toBe(whole);
    expect(stderr).toMatch(/^net = .*price.*discount/m);
  });
});
