import { createMachine, defineInstruction, definePlugin, defineStack } from "@pushvm/core";
import { evaluator, languageOf, variable } from "@pushvm/expression";
import { STRING, text } from "@pushvm/text";
import { describe, expect, test } from "vitest";
import { Meter } from "../../src/data/meter.ts";
import { priceOf } from "../../src/price/price.ts";
import { text as strategy } from "../../src/strategies/text/index.ts";

const standard = languageOf(createMachine({ plugins: [text] }));

function stackOf(values) {
  if (Array.isArray(values[0])) return "STRINGVECTOR";
  if (typeof values[0] === "string") return "STRING";
  return values.every(Number.isInteger) ? "INTEGER" : "FLOAT";
}

/** A row is its inputs and then its answer. */
function join(rows, { language = standard, budget = 1e7, stack = stackOf } = {}) {
  const columns = rows[0].map((_, index) => rows.map((row) => row[index]));
  const values = columns.pop();
  const names = columns.map((_, index) => `IN${index}`);
  const inputs = columns.map((column, index) => ({
    expression: variable(stack(column), names[index]),
    values: column,
  }));
  const meter = new Meter(budget);
  const work = strategy.solve({
    language,
    inputs,
    constants: [],
    goal: { stack: stack(values), values },
    meter,
  });
  let step = work.next();
  while (!step.done) step = work.next();
  const misses = (rule) =>
    rows.filter((row) => String(evaluator(rule, language, names)(row)) !== String(row.at(-1)))
      .length;
  const rules = step.value.toSorted(
    (a, b) =>
      misses(a) - misses(b) || priceOf(a, { language, inputs }) - priceOf(b, { language, inputs }),
  );
  return {
    rules,
    spent: meter.spent,
    answer: (...row) => evaluator(rules[0], language, names)(row),
  };
}

// The last row of each is held back.
test.each(
  Object.entries({
    "a surname first": [
      ["John Quincy Adams", "Adams, John Quincy"],
      ["Ada Byron", "Byron, Ada"],
      ["Bo X Y Li", "Li, Bo X Y"],
    ],
    "one example": [
      ["Nancy Freeman", "N. Freeman"],
      ["Andrew Cen", "A. Cen"],
    ],
    initials: [
      ["ada byron", "AB"],
      ["grace b hopper", "GBH"],
      ["j r r tolkien", "JRRT"],
    ],
    "an address from three columns": [
      ["Ada", "Byron", "Acme", "abyron@acme.com"],
      ["José", "Peña", "Hooli", "jpena@hooli.com"],
      ["Bo", "Müller", "BigCo", "bmuller@bigco.com"],
    ],
    "a date's fields": [
      ["2024-03-07", "07/03/2024"],
      ["2024-11-25", "25/11/2024"],
      ["2025-01-20", "20/01/2025"],
    ],
    "a date to pad": [
      ["3/7/2021", "2021-03-07"],
      ["12/25/1999", "1999-12-25"],
      ["10/4/2005", "2005-10-04"],
      ["1/15/2030", "2030-01-15"],
    ],
    "a month's name": [
      ["2021-03-07", "March 7, 2021"],
      ["1999-12-25", "December 25, 1999"],
      ["2030-01-02", "January 2, 2030"],
    ],
    "a padded number": [
      [7, "INV-00007"],
      [1204, "INV-01204"],
      [15001, "INV-15001"],
    ],
    money: [
      [1234.5, "$1,234.50"],
      [7.25, "$7.25"],
      [98765.432, "$98,765.43"],
    ],
    "digits by position": [
      ["4155550132", "(415) 555-0132"],
      ["2128675309", "(212) 867-5309"],
      ["6502530000", "(650) 253-0000"],
    ],
    "a field rather than a word": [
      ["12 Elm St, Leeds, UK", "Leeds"],
      ["7 Oak Rd, Bath, UK", "Bath"],
      ["1 Long Acre Rd, St Ives, UK", "St Ives"],
    ],
    "a file's stem": [
      ["C:\\a\\notes.txt", "notes"],
      ["D:\\b\\c\\plan.v2.xlsx", "plan.v2"],
      ["E:\\a.b\\c d.png", "c d"],
    ],
    "up to the first number": [
      ["Flat A 12 b", "Flat A "],
      ["x-y7z", "x-y"],
      ["Unit 300", "Unit "],
      ["a, b 5 c 6", "a, b "],
    ],
    "characters outside the BMP": [
      ["😀𝒳a", "😀."],
      ["𝒳b😀c", "𝒳."],
      ["😁😀", "😁."],
    ],
    "another column as a delimiter": [
      ["Acme Widget 3", "Acme", "Widget 3"],
      ["Big Co Gear", "Big Co", "Gear"],
      ["A B C Nut", "A B C", "Nut"],
    ],
    "a number out of text": [
      ["Total: $12.50", 12.5],
      ["Sum due: $7.25 (net)", 7.25],
      ["Fee: $100.10", 100.1],
    ],
    "a list out of text": [
      ["a; b c", ["a", "b c"]],
      ["d; e; f", ["d", "e", "f"]],
      ["g h", ["g h"]],
    ],
    "an optional column": [
      ["Ada", "King", "Ada K."],
      ["Bo", "", "Bo"],
      ["Tim", "John", "Tim J."],
      ["Grace", "", "Grace"],
      ["Mary", "Ann", "Mary A."],
    ],
    "the next year": [
      ["2019", "2019/20"],
      ["2004", "2004/05"],
      ["1987", "1987/88"],
      ["2023", "2023/24"],
    ],
    "to drop a field that the examples happen to share": [
      ["14 Bristol Ana Stone", "14 Ana Stone"],
      ["207 Bristol Emil Berg", "207 Emil Berg"],
      ["58 Bristol Hana Novak", "58 Hana Novak"],
      ["931 York Chen Silva", "931 Chen Silva"],
    ],
    "two formats": [
      ["2021-03-07", "03"],
      ["June 4, 2005", "06"],
      ["25/12/1999", "12"],
      ["October 14, 1988", "10"],
      ["May 9, 2001", "05"],
    ],
  }),
)(
  "learns %s",
  (_, rows) => {
    const { answer } = join(rows.slice(0, -1));
    for (const row of rows) expect(answer(...row.slice(0, -1))).toEqual(row.at(-1));
  },
  30_000,
);

const numbered = (count, row) => Array.from({ length: count }, (_, k) => row(k));

test("heeds a late row that overturns the first rule", () => {
  const rows = [...numbered(30, (k) => [`a${k} b${k}`, `b${k}`]), ["c d e", "d e"]];
  expect(join(rows).answer("f g h i")).toBe("g h i");
});

test("gives the rule of the other rows where one has a typing error", () => {
  const names = ["Ada Byron", "Tom Finch", "Lu Wei", "Kip Grosz", "Max Quist"];
  const rows = names.map((name) => [name, name.split(" ")[1].replace("Finch", "Fimhc")]);
  expect(join(rows, { budget: 3e6 }).answer("Tom Finch")).toBe("Finch");
});

describe("the meter", () => {
  test("is left alone by a task without text", () => {
    expect(
      join([
        [1, 2],
        [3, 6],
      ]),
    ).toMatchObject({ rules: [], spent: 0 });
  });

  test.each([10, 20_000])("bounds a hopeless task with cells of %i words", (words) => {
    const cell = (seed) =>
      numbered(words, (k) => (((k + 1) * seed * 7919) % 10_007).toString(36)).join(" ");
    const { spent } = join(
      numbered(4, (k) => [cell(k + 1), cell(k + 11)]),
      { budget: 3e6 },
    );
    expect(spent).toBeLessThan(words > 10 ? 6e6 : 3.3e6);
  });
});

describe("another plugin", () => {
  const describes = { doc: "", example: "" };

  test("adds a move, with no more than its declaration", () => {
    const shift = (value) =>
      value.replace(/[a-y]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 1));
    const next = defineInstruction({
      ...describes,
      name: "STRING.NEXT",
      takes: [STRING],
      gives: [STRING],
      run: ({ value }) => STRING.fromValue(shift(value)),
    });
    const plugins = [text, definePlugin({ name: "next", instructions: [next] })];
    const rows = [
      ["hal 9000", "9000:ibm"],
      ["add 12", "12:bee"],
    ];
    const { answer } = join(rows, { language: languageOf(createMachine({ plugins })) });
    expect(answer("vms 3")).toBe("3:wnt");
  });

  test("brings its own kind of text", () => {
    const ROPE = defineStack({
      name: "ROPE",
      id: 100,
      expects: "a string",
      fromValue: (value) => (typeof value === "string" ? value : undefined),
      toValue: (rope) => rope,
      equals: (a, b) => a === b,
      print: (rope) => `<${rope}>`,
    });
    const binary = (name, usage, run) =>
      defineInstruction({ ...describes, name, usage, takes: [ROPE, ROPE], gives: [ROPE], run });
    const instructions = [
      binary("ROPE.TIE", { concatenates: true }, (a, b) => a + b),
      binary("ROPE.UPTO", { roles: ["delimiter"] }, (a, b) => a.split(b)[0]),
    ];
    const plugins = [definePlugin({ name: "rope", stacks: [ROPE], instructions })];
    const options = { language: languageOf(createMachine({ plugins })), stack: () => "ROPE" };
    expect(
      join(
        [
          ["ab/c", "[ab]"],
          ["def/gh", "[def]"],
        ],
        options,
      ).answer("x/y"),
    ).toBe("[x]");
  });
});
