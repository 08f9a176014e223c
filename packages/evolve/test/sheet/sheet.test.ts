import { sheetRule } from "@pushvm/evolve";
import { readSheet } from "@pushvm/table";
import { expect, test } from "vitest";
import { fill } from "./fill.ts";

test("a column that is not read may show the decimal mark", async () => {
  const { text } = await fill("x\ty\n1.000\t0,5\n3.000\t1,5\n7.000\t3,5\n9.000\t4,5\n5.000\t\n");
  expect(text).toMatch(/5\.000\t2,5\n$/);
});

test("without a rule there is no text", async () => {
  expect(await fill("x,y\n1,2\n1,3\n2,")).toMatchObject({ rule: null, text: null });
});

const found = (program, rivals = []) => ({
  model: {
    program,
    inputs: [{ name: "x", stack: "INTEGER", binding: "X" }],
    outputs: [{ name: "y", stack: "INTEGER" }],
    limits: {},
  },
  formula: null,
  rivals: rivals.map((program) => ({ program, formula: null })),
});

test("the row to check is the first on which the most rivals differ", () => {
  const sheet = readSheet("x,y\n1,1\n2,2\n0,\n9,\n-3,\n-4,");
  const rivals = ["( X 5 INTEGER.MIN )", "( X INTEGER.ABS )", "( X 0 INTEGER.MAX )"];
  expect(sheetRule(sheet, found("( X )", rivals)).check).toEqual({ row: 6, rival: rivals[1] });
  expect(sheetRule(sheet, found("( X )", ["( X 9 INTEGER.MIN )"])).check).toBeUndefined();
});

test("a division keeps its fraction, unless a typed answer drops one", () => {
  const halving = found("( X 2 INTEGER./ )");
  expect(sheetRule(readSheet("x,y\n2,1\n4,2\n7,"), halving)).toMatchObject({
    formula: "y = x / 2",
    model: { outputs: [{ stack: "FLOAT" }] },
    check: { row: 4 },
  });
  expect(sheetRule(readSheet("x,y\n2,1\n5,2\n7,"), halving).model.program).toBe(
    halving.model.program,
  );
});

test("a given rule also fills the rows whose labels no typed row has", async () => {
  const rule = 'due = if paid == "yes" then "none" else "open"';
  const { cells, said } = await fill("id,paid,due\n1,no,open\n2,yes,\n3,soon,\n4,,\n", { rule });
  expect({ cells, said }).toEqual({ cells: ["none", "open", "open"], said: [] });
});

test("typed answers that look like numbers are text to a given rule that gives text", async () => {
  const source = "code,end\nab1.50,1.50\ncd0045,\nef2.25,2.25\n";
  const filled = await fill(source, { rule: "end = takeLast(code, 4)" });
  expect(filled).toMatchObject({ status: "sure", cells: ["0045"], exceptions: [] });
});

test("a given rule of another type than its column is refused", async () => {
  await expect(fill("x,r\n1,yes\n2,\n", { rule: "r = x > 0" })).rejects.toThrow(
    'The rule gives true or false for r, and that column holds such answers as "yes"',
  );
});
