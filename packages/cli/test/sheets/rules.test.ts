import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workbook } from "../../../table/test/workbook.ts";
import { folderWith, pushvm, start } from "../pushvm.ts";

const SEARCH = ["--seed", "1", "--threads", "1", "--generations", "0"];
const TRIPS = "miles,fare\n12,42\n31,108.5\n20,70\n47,164.5\n25,\n1,\n";
const PRICES = "sku,price\nA-1,2.64\nB-2,85.07\nC-3,44.27\nD-4,40.55\n";
const ORDERS = "sku,qty,total\nA-1,3,7.92\nC-3,2,88.54\nB-2,5,425.35\n";

test("--json has the status, the row to ask about and each open cell", async (context) => {
  const cwd = folderWith(context, { t: TRIPS });
  const { code, stdout, stderr } = await pushvm(["fill", "t", "--json", ...SEARCH], { cwd });
  expect([code, stderr.trimEnd().split("\n").at(-1)]).toEqual([
    0,
    expect.stringMatching(/^unsure/),
  ]);
  expect(JSON.parse(stdout)).toEqual({
    status: "unsure",
    formula: "fare = 3.5 * miles",
    doubts: [expect.stringContaining("far below")],
    ask: 7,
    exceptions: [],
    values: [
      { row: 6, column: "fare", value: "87.5" },
      { row: 7, column: "fare", value: "3.5" },
    ],
  });
});

test("a given rule is checked, and the rows that differ are named", async (context) => {
  const cwd = folderWith(context, { t: TRIPS.replace("20,70", "20,07.5") });
  const args = ["fill", "t", "--rule", "fare = 3.5 * miles"];
  const { code, stdout, stderr } = await pushvm(args, { cwd });
  expect([code, stdout]).toEqual([3, ""]);
  expect(stderr).toMatch(/row 4: fare is 07.5, and the rule gives 70\n.*--exceptions 1/);
  expect((await pushvm([...args, "--exceptions", "1"], { cwd })).stdout).toContain("25,87.5");
});

test.for([
  [["--rule", "fare = 3.5 * mile"], 1, "miles"],
  [["--rule", "fare = miles", "--out", "fares.json"], 2, "--save"],
  [["--rule", "fare = miles", "--save", "t"], 2, "--save would overwrite t"],
  [["--rule", "fare = miles", "--ask"], 2, "--rule gives one"],
] as const)("refuses %j", async ([flags, exit, message], context) => {
  const { code, stderr } = await pushvm(["fill", "t", ...flags], {
    cwd: folderWith(context, { t: TRIPS }),
  });
  expect([code, stderr]).toEqual([exit, expect.stringContaining(message)]);
});

test("a model with a lookup is of format 3, and takes the table again", async (context) => {
  const cwd = folderWith(context, {
    "prices.csv": PRICES,
    orders: ORDERS,
    new: "sku,qty\nD-4,2\n",
  });
  const lookup = ["--lookup", "prices.csv"];
  const found = await pushvm(
    ["evolve", "orders", ...lookup, "--test", "orders", "--out", "m", ...SEARCH],
    { cwd },
  );
  expect(found.stdout).toContain("3 of 3 test rows");
  const model = readFileSync(join(cwd, "m"), "utf8");
  expect([JSON.parse(model).version, model.includes("44.27")]).toEqual([3, false]);
  expect((await pushvm(["apply", "m", "new", ...lookup], { cwd })).stdout).toBe(
    "sku,qty,total\nD-4,2,81.1\n",
  );
  expect(await pushvm(["apply", "m", "new"], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("--lookup"),
  });
});

test("a workbook's other sheet is looked up without asking", async (context) => {
  const cells = (text) =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => line.split(",").map((cell) => Number(cell) || cell || null));
  const cwd = folderWith(context, {
    book: workbook({ Prices: cells(PRICES), Orders: cells(`${ORDERS}D-4,3,`) }),
  });
  expect((await pushvm(["fill", "book", ...SEARCH], { cwd })).stdout).toContain("D-4,3,121.65");
});

test("a share of the total is filled from a pipe", async () => {
  const { stdout } = await pushvm(["fill", "-", "--rule", "y = x / total(x)"], {
    input: "x\n1\n3\n",
  });
  expect(stdout).toBe("x,y\n1,0.25\n3,0.75\n");
});

test("--ask starts from no answers, takes corrections and guesses, and ends when it is sure", async (context) => {
  const names = ["ada quill", "bo varnell", "cy ostrave", "di marsh", "ed torn"];
  const cwd = folderWith(context, { t: `name,last\n${names.join(",\n")},\n` });
  const { code, stdout, stderr } = await pushvm(["fill", "t", "--ask", ...SEARCH], {
    cwd,
    input: "Quill\nVarnell\n\n\n\n",
  });
  expect([code, stdout.split("\n").at(-2)]).toEqual([0, "ed torn,Torn"]);
  expect(stderr).toMatch(/last \[\w+\]: .*\nsure\n$/s);
});

test("Ctrl-C in the dialogue loses no answer", async (context) => {
  const cwd = folderWith(context, { t: "x,y\nab,\ncd,\nef,\n" });
  const { child, output, ended } = start(["fill", "t", "--ask", "--out", "t", ...SEARCH], { cwd });
  child.stdin.write("AB\n");
  await expect.poll(() => output.stderr, { timeout: 100_000 }).toContain("Row 3");
  child.kill("SIGINT");
  expect((await ended).code).toBe(3);
  expect(readFileSync(join(cwd, "t"), "utf8")).toBe("x,y\nab,AB\ncd,\nef,\n");
});
