import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readWorkbook } from "@pushvm/table";
import { test } from "vitest";
import { folderWith, pushvm } from "../../packages/cli/test/pushvm.ts";
import { formula, partsOf, styled, workbook } from "../../packages/table/test/workbook.ts";
import { describeWithCalc, resaved } from "./calc.ts";

const ORDERS = [
  ["ada lovelace", 45_322, 2134, "A", 5, 12.33, 0.1],
  ["bo ek", 45_351, 43_001, "B", 16, 75.64, 0.25],
  ["émile zola", 45_291, 501, "C", 7, 0.15, 0.1],
  ["cy d &lt;&amp;", 45_657, 90_210, "A", -3, 19.99, 0],
];
const HEADINGS = ["name", "sent", "zip", "sku", "qty", "price", "discount"];

/** A rule, the answer that is typed in the first row, and the right ones for the others. */
const RULES = {
  money: [
    "roundTo(qty * price * (1 - discount), 0.01)",
    styled("money", 55.49),
    ["907.68", "0.95", "-59.97"],
  ],
  date: [
    'format(addDays(date(sent, "y-M-d"), 30), "y-MM-dd")',
    styled("date", 45_352),
    ["2024-03-30", "2024-01-30", "2025-01-30"],
  ],
  text: [
    '"=" + upper(before(name, " ")) + zip',
    "=ADA02134",
    ["=BO43001", "=ÉMILE00501", "=CY90210"],
  ],
  band: ['if qty >= 10 then "bulk" else "few"', "few", ["bulk", "few", "few"]],
  test: ["qty > 6", { xml: 't="b"><v>0</v>' }, ["TRUE", "TRUE", "FALSE"]],
  lookup: ["qty * lookup(Fees.fee, Fees.sku == sku)", 10, ["48", "35", "-6"]],
  last: ["title(words(name)[-1])", "Lovelace", ["Ek", "Zola", "<&"]],
  stamp: ['sku + " " + sent', "A 2024-01-31", ["B 2024-02-29", "C 2023-12-31", "A 2024-12-31"]],
  year: ['year(date(lastFilled(sent), "y-M-d"))', 2024, ["2024", "2023", "2024"]],
  running: ["runningSum(qty)", 5, ["21", "28", "25"]],
};

function bookWith(typed) {
  const rows = ORDERS.map(([name, sent, zip, sku, qty, price, discount], at) => [
    ...[name, styled("date", sent), styled("zip", zip), sku, qty],
    ...[styled("money", price), styled("share", discount), at === 0 ? typed : null],
  ]);
  return workbook({
    Summary: [[formula("COUNTA(Orders!H2:H5)")], [formula("A1*10")]],
    Orders: [[...HEADINGS, "result"], ...rows],
    Fees: [
      ["sku", "fee"],
      ["A", 2],
      ["B", 3],
      ["C", 5],
    ],
  });
}

const answersIn = async (bytes) =>
  (await readWorkbook(bytes, { sheet: "Orders" }))
    .split("\n")
    .slice(2, -1)
    .map((line) => line.split(",").at(-1));

describeWithCalc("a workbook that Calc saved, once it is filled", () => {
  test.for([
    ["values", []],
    ["formulas", ["--formulas"]],
  ])("with %s, is calculated to the right answers", async ([, flags], context) => {
    const rules = Object.entries(RULES).map(([name, rule]) => [`${name}.xlsx`, ...rule]);
    const names = rules.map(([name]) => name);
    const cwd = folderWith(
      context,
      Object.fromEntries(rules.map(([name, , typed]) => [name, bookWith(typed)])),
    );
    // Calc trusts the values in a file of its own, which makes it the hard case.
    const originals = await resaved(cwd, names);

    for (const [at, [name, rule, , answers]] of rules.entries()) {
      writeFileSync(join(cwd, name), originals[at]);
      const args = ["fill", name, "--rule", `result = ${rule}`, "--out", name, ...flags];
      const { code, stderr } = await pushvm(args, { cwd });
      context.expect(code, stderr).toBe(0);
      const filled = readFileSync(join(cwd, name));
      context.expect(await answersIn(filled), name).toEqual(answers);

      // Without its saved value, a formula has to be calculated.
      const parts = partsOf(filled);
      const sheet = "xl/worksheets/sheet2.xml";
      const live = /(?<=(?<!FALSE\(\))<\/f>)<v[ >].*?<\/v>/g;
      context
        .expect(parts[sheet].match(live) ?? [], name)
        .toHaveLength(flags.length * answers.length);
      parts[sheet] = parts[sheet].replace(live, "");
      if (flags.length > 0) writeFileSync(join(cwd, name), workbook({}, { parts }));
    }

    for (const [at, bytes] of (await resaved(cwd, names)).entries()) {
      context.expect.soft(await answersIn(bytes), names[at]).toEqual(rules[at][3]);
      context.expect(await readWorkbook(bytes, { sheet: "Summary" })).toBe("4\n40\n");
    }
  });
});
