// What is written. That it gives the right values is for the engines of test/engines to say.
import { defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import { date } from "@pushvm/date";
import { dateTranslations } from "@pushvm/date/translations";
import { cellFormulasOf, ExportError, exportOf, parseFormula } from "@pushvm/expression";
import { text } from "@pushvm/text";
import { textTranslations } from "@pushvm/text/translations";
import { describe, expect, it } from "vitest";

const options = { plugins: [text, date], translations: [textTranslations, dateTranslations] };
const STACKS = {
  net: "FLOAT",
  t: "FLOAT",
  omega_0: "FLOAT",
  "50% & more": "FLOAT",
  qty: "INTEGER",
  name: "STRING",
  sent: "STRING",
};
const columns = Object.entries(STACKS).map(([name, stack]) => ({ name, stack }));
const tables = [
  {
    name: "rates",
    columns: [
      { name: "from", stack: "INTEGER" },
      { name: "who", stack: "STRING" },
      { name: "rate", stack: "FLOAT" },
    ],
  },
];

const modelOf = (rule, more = {}) =>
  parseFormula(rule, { ...options, ...more, columns, tables, output: "y" }).model;
const written = (language, rule, more = {}) =>
  exportOf(modelOf(rule, more), { ...options, language, ...more }).code.trimEnd();

it.each([
  ["roundTo(net * 1.19, 0.01)", '=IF([@net]="","",ROUND([@net]*1.19,2))'],
  ["-net^2", '=IF([@net]="","",-([@net]^2))'],
  ["max(qty, 1, 2 * qty)", '=IF([@qty]="","",MAX([@qty],1,2*[@qty]))'],
  ['name == "a\\"b"', '=EXACT([@name],"a""b")'],
  ["net / total(net)", '=IFERROR(IF([@net]="","",[@net]/SUM([net])),"")'],
])("writes %s in Excel", (rule, formula) => {
  expect(written("excel", rule)).toBe(formula);
});

it("says when a formula needs Excel 365", () => {
  const notesOf = (rule) => exportOf(modelOf(rule), { ...options, language: "excel" }).notes;
  expect(["upper(name)", "keepDigits(name)"].map(notesOf)).toEqual([
    [],
    ["this formula needs Excel 365"],
  ]);
});

it.each([
  [
    "exp(-0.3 * t) * sin(omega_0 * t)",
    String.raw`y = \exp\left(-0.3 t\right) \sin\left(\omega_{0} t\right)`,
  ],
  ["6.674e-11 * net / t / t", String.raw`y = \frac{6.674 \times 10^{-11} \cdot \text{net}}{t^{2}}`],
  [
    "(1 + t)^omega_0 - sqrt(`50% & more`)",
    String.raw`y = \left(1 + t\right)^{\omega_{0}} - \sqrt{\text{50\% \& more}}`,
  ],
  ["(t / 2)^t", String.raw`y = \left(\frac{t}{2}\right)^{t}`],
  [
    "if t <= 0 then 0 else t",
    "y = \\begin{cases}\n  0 & \\text{if } t \\leq 0 \\\\\n  t & \\text{otherwise}\n\\end{cases}",
  ],
  ["a = 2 * t; b = pi * t", "\\begin{aligned}\na &= 2 t \\\\\nb &= \\pi t\n\\end{aligned}"],
])("writes %s in LaTeX", (rule, mathematics) => {
  expect(written("latex", rule)).toBe(mathematics);
});

it("says in SQL which order the rows are taken in", () => {
  expect(written("sql", "runningSum(net)")).toContain(
    "-- The rows are taken in the order in which the table gives them.",
  );
});

it("has DuckDB read the text columns of a CSV file as text", () => {
  expect(written("sql", "name + text(qty)", { from: "it's.csv" })).toContain(
    "FROM read_csv('it''s.csv', types = {'name': 'TEXT'});",
  );
});

it("refuses what a language cannot say, by the instruction's name", () => {
  const attempt = () => written("sql", 'join(camelWords(name), " ")');
  expect(attempt).toThrow(ExportError);
  expect(attempt).toThrow("DuckDB, which has no form for STRINGVECTOR.CAMELWORDS");
  expect(() =>
    exportOf({ ...modelOf("qty"), program: "INTEGER.RAND" }, { ...options, language: "python" }),
  ).toThrow("no formula");
});

it("takes a third party's forms, and a dialect's before those of SQL", () => {
  const shape = { name: "INTEGER.CUBE", doc: "", example: "", takes: [INTEGER], gives: [INTEGER] };
  const instructions = [
    defineInstruction({ ...shape, run: (n) => n ** 3, notation: { code: "$0 ** 3" } }),
  ];
  const translations = {
    sql: { forms: { "INTEGER.CUBE": "$0 * $0 * $0" } },
    sqlite: { forms: { "INTEGER.CUBE": "pow($0, 3)" } },
  };
  const plugins = [text, definePlugin({ name: "cubes", instructions, translations })];
  expect(written("sql", "cube(qty + 1)", { plugins })).toContain(
    "(qty + 1) * (qty + 1) * (qty + 1) AS y",
  );
  expect(written("sql", "cube(qty + 1)", { plugins, dialect: "sqlite" })).toContain(
    "pow(qty + 1, 3) AS y",
  );
  expect(() => written("python", "cube(qty)", { plugins })).toThrow("INTEGER.CUBE");
});

describe("the formulas of cells", () => {
  const sheet = {
    columns: { net: "A", qty: "B", name: "C", sent: "D", y: "E" },
    firstRow: 2,
    lastRow: 9,
  };
  const inRow5 = (rule, more = {}, others = {}) => {
    const { formulas, ...rest } = cellFormulasOf(modelOf(rule), {
      ...options,
      sheet: { ...sheet, ...more },
      ...others,
    });
    return { formula: formulas[0](5), ...rest };
  };

  it("point at their own row, and the ones above", () => {
    expect(inRow5("runningSum(net)")).toEqual({
      formula: "SUM(A$2:A5)",
      needs365: false,
      isArray: false,
    });
    expect(inRow5("previous(y, 0) + net").formula).toContain("E4");
  });

  it("take a real date as it is, and give one", () => {
    const rule = 'format(addDays(date(sent, "y-MM-dd"), 45), "y-MM-dd")';
    expect(inRow5(rule, { dates: ["sent", "y"] }).formula).toBe('IF(D5="","",INT(D5+45))');
  });

  it("give a real date on one branch, and text on another", () => {
    const rule = 'if qty > 1 then "-" else format(date(sent, "y-M-d"), "y-MM-dd")';
    expect(inRow5(rule, { dates: ["sent", "y"] }).formula).toContain('IF(B5>1,"-",INT(D5))');
  });

  it("take a real date from another row as a date", () => {
    const rule = 'year(date(lastFilled(sent), "y-M-d"))';
    expect(inRow5(rule, { dates: ["sent"] }).formula).toMatch(/^IFERROR\(YEAR\(LOOKUP\(/);
  });

  it.each(["rowNumber()", "count()", "previous(net)"])("refuse %s over blank rows", (rule) => {
    expect(() => inRow5(rule, { hasBlankRows: true })).toThrow("the blank rows inside");
  });

  it.each(["total(net)", "runningSum(net)", "previous(net)"])(
    "refuse %s over subtotals",
    (rule) => {
      expect(() => inRow5(rule, { hasSubtotals: true })).toThrow("the subtotals inside");
    },
  );

  it.each([
    ['join(words(name), ".")', 'SUBSTITUTE(TRIM(C5)," ",".")'],
    ["trim(name)", "TRIM(C5)"],
    ['title(before(name, "@"))', 'PROPER(IFERROR(LEFT(C5,FIND("@",C5)-1),C5&""))'],
    ["total(net by name)", "SUMPRODUCT(1*($C$2:$C$9=TRIM(C5)),$A$2:$A$9)"],
    [
      "lookup(rates.rate, rates.who == name)",
      "INDEX('R'!$B$2:$B$4,MATCH(TRIM(C5),'R'!$A$2:$A$4,0))",
    ],
  ])("take no precaution that the columns do not need, in %s", (rule, formula) => {
    const columns = { who: "A", rate: "B" };
    const rates = { sheet: "R", columns, firstRow: 2, lastRow: 4, plain: ["who"], full: ["rate"] };
    const facts = { plain: ["name"], digitless: ["name"] };
    expect(inRow5(rule, facts, { tables: { rates } }).formula).toContain(formula);
    const unknown = { rates: { ...rates, plain: [], full: [] } };
    expect(inRow5(rule, {}, { tables: unknown }).formula.length).toBeGreaterThan(
      formula.length + 30,
    );
  });

  it("read a number as the text that it shows", () => {
    expect(inRow5("take(name, 2)", { shown: { name: "00000" } }).formula).toBe(
      'LEFT(TEXT(C5,"00000"),2)',
    );
  });

  it("have the prefixes that a file gives to newer functions", () => {
    expect(inRow5("keepDigits(name)")).toMatchObject({
      formula: '_xlfn.REGEXREPLACE(C5,"[^0-9]","")',
      needs365: true,
    });
  });

  it("reach a lookup table only in the workbook", () => {
    const rule = "lookup(rates.rate, rates.from <= qty)";
    const rates = {
      sheet: "Bob's rates",
      columns: { from: "A", rate: "B" },
      firstRow: 2,
      lastRow: 4,
    };
    expect(inRow5(rule, {}, { tables: { rates } }).formula).toContain(
      "('Bob''s rates'!$A$2:$A$4<=B5)),'Bob''s rates'!$B$2:$B$4)",
    );
    expect(() => inRow5(rule)).toThrow('the table "rates", which is not in the workbook');
  });
});
