import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { partsOf, workbook } from "../../table/test/workbook.ts";
import { folderWith, pushvm } from "./pushvm.ts";

const BOOK = workbook({
  Cover: [["Month-end pack"]],
  Data: [["X", "y"], [1, "=1"], [21]],
});
const MODEL = JSON.stringify({
  format: "pushvm-model",
  version: 1,
  program: '( "=" X STRING.FROMINTEGER STRING.CONCAT )',
  inputs: [{ name: "x", stack: "INTEGER", binding: "X" }],
  outputs: [{ name: "y", stack: "STRING" }],
  plugins: ["text"],
  limits: {},
});

async function fill(context, ...args) {
  const cwd = folderWith(context, { "b.xlsx": BOOK, "t.csv": "x,y\n1,\n", m: MODEL });
  const result = await pushvm(["fill", "--model", "m", ...args], { cwd });
  return {
    ...result,
    cwd,
    sheet: () => partsOf(readFileSync(join(cwd, "b.xlsx")))["xl/worksheets/sheet1.xml"],
  };
}

test("a workbook is filled in place, where text needs no guard", async (context) => {
  const { stderr, sheet } = await fill(context, "b.xlsx", "--out", "b.xlsx");
  context.expect(sheet()).toContain('<c r="B3" t="inlineStr"><is><t xml:space="preserve">=21<');
  context.expect(stderr).not.toContain("put a '");
});

test("or with live formulas, under a heading in another letter case", async (context) => {
  const { sheet } = await fill(context, "b.xlsx", "--out", "b.xlsx", "--formulas");
  context.expect(sheet()).toMatch(/<c r="B3" t="str"><f>.*\bA3\b.*<\/f><v>=21<\/v>/);
});

test("as CSV, all its text is guarded", async (context) => {
  context.expect((await fill(context, "b.xlsx")).stdout).toBe("X,y\n1,'=1\n21,'=21\n");
});

test.for([
  [["b.xlsx", "--formulas"], "--formulas needs a workbook"],
  [["b.xlsx", "--out", "b.xlsx", "--formulas", "--escapes"], "does not go with --escapes"],
  [["b.xlsx", "--out", "new.xlsm"], "must end in .xlsx"],
  [["t.csv", "--out", "new.xlsm"], "cannot write a workbook from another table"],
])("%j is refused", async ([args, message], context) => {
  const { code, stderr, cwd } = await fill(context, ...args);
  context.expect([code, existsSync(join(cwd, "new.xlsm"))]).toEqual([2, false]);
  context.expect(stderr).toContain(message);
});
