import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { read, refusal } from "./read.ts";

const CLEAN = {
  columns: "n:INTEGER v:INTVECTOR → y:FLOAT",
  rows: [
    [1, [1, 2, 3], 1.5],
    [-2000, [], 2],
  ],
};
const BODY = "n,v,y\n1,[1 2 3],1.5\n-2000,[],2\n";
const OBJECTS = ['{"n":1,"v":[1,2,3],"y":1.5}', '{"n":-2000,"v":[],"y":2}'];

describe("the same table", () => {
  test.each(
    Object.entries({
      CSV: BODY,
      TSV: BODY.replaceAll(",", "\t"),
      bars: BODY.replaceAll(",", "|"),
      "semicolons and decimal commas": "n;v;y\n1;[1,2,3];1,5\n-2.000;[];2\n",
      "a declared delimiter": `sep=,\n${BODY}`,
      "mixed line ends": "n,v,y\r\n1,[1 2 3],1.5\r-2000,[],2",
      "a byte-order mark and Ctrl-Z": `\uFEFF${BODY}\x1a`,
      "quotes everywhere": '"n","v","y"\n"1","[1, 2, 3]","1.5"\n"-2000","[]","2"',
      "a vector with commas and no quotes": BODY.replace("1 2 3", "1,2,3"),
      "spaces after commas": BODY.replaceAll(",", ", "),
      "blank rows": "\n\nn,v,y\n,,\n1,[1 2 3],1.5\n\n  \n-2000,[],2\n,,\n\n",
      margins: ",n,v,y,\n,1,[1 2 3],1.5,\n,-2000,[],2,,\n",
      "a typographic minus": BODY.replace("-", "−"),
      "a Markdown fence": `\`\`\`csv\n${BODY}\`\`\`\n`,
      Markdown: "| n | v | y |\n|--:|---|:-:|\n| 1 | [1, 2, 3] | 1.5 |\n| -2000 | [] | 2 |\n",
      spaces: 'n v y\n1 "[1 2 3]" 1.5\n-2000 [] 2\n',
      "aligned columns": "    n  v        y\n    1  [1 2 3]  1.5\n-2000  []       2\n",
      "a space after the last quote": 'n,v,y\n1,[1 2 3],"1.5" \n-2000,[],"2" ',
      "JSON with no-break spaces": `[\u00a0${OBJECTS.join(",\u00a0")}]`,
      JSON: `[${OBJECTS}]`,
      "JSON under a key": `{"count":2,"rows":[${OBJECTS}]}`,
      "JSON with a comment and a trailing comma": `// May\n[${OBJECTS},]`,
      "JSON Lines": `${OBJECTS.join("\r\n\r\n")}\n`,
      "JSON Lines with keys in any order and case": `${OBJECTS[0]}\n{"Y":2,"V":[],"N":-2000}`,
    }),
  )("as %s", (_, source) => {
    const { warnings, ...table } = read(source);
    expect(table).toMatchObject(CLEAN);
    expect(warnings).toEqual([]);
  });

  test.each([
    [`Results\n${BODY}`, 'took row 2 as the header, and skipped "Results" above it'],
    [`Results,,\n,,\n${BODY}`, "took row 3 as the header"],
    [`Results, May\n${BODY}`, "took row 2 as the header"],
    [`# by a, b, c\n${BODY}`, "took row 2 as the header"],
    [",n,v,y\n0,1,[1 2 3],1.5\n1,-2000,[],2", "skipped the first column"],
    ["n,v,y\n1,[1 2 3],1.5\nn,v,y\n-2000,[],2", "skipped row 3, which repeats the header"],
    ['n,v,y\n1,[1 2 3],1.5\n"-2,000",[],2', '"-2,000" is read as -2000'],
  ])("with a warning: %j", (source, warning) => {
    expect(read(source)).toMatchObject({ ...CLEAN, warnings: [expect.stringContaining(warning)] });
  });
});

test.each([
  ["", "the table is empty"],
  ["[]", "the table is empty"],
  ["x,y\n", "a header but no rows"],
  ["1,2\n3,4", 'no header: it starts with "1", "2"'],
  ["x\n1 2", 'only the column "x"'],
  ["Ada,1990,2020\nBo,1985,2021", "no header"],
  ["x,,y\n1,2,3", "column 2 has no name in the header, but a value in row 2"],
  ["x,y\n1,2\n3\n", 'row 3, column "y": the cell is missing'],
  ["x,y\n1,2\n3,4,5\n", "row 3, column 3: the cell has no column"],
  ["x,y\n1,2,3\n4,5,6\n7,8,9", "row 2, column 3: the cell has no column"],
  ['x, v, y\n1, "[1,2]", 3', "only with no space before them"],
  ["x,y\n1\u200b,2\n3,4", '"1\\u{200b}" is no INTEGER'],
  ['x,y\n"a\nb",2\n"c,4\n5,6', "row 3 has a stray quote"],
  ['{"x":1,"y":2}\n{"x":1,"y":2\n{"x":1,"y":2}', "line 2 is not valid JSON"],
  ['{"x":1,"y":2}\n\n{"x":NaN,"y":2}', "line 3 is not valid JSON: expected a value, found NaN"],
  ['{"x":null,"y":2}', 'every example has a missing value, in "x": line 1'],
  ['{"x":1,"y":2}]', "line 1 is not valid JSON"],
  ['[{"x":1,"y":2},\n{"x":1,"y":2}', "line 2 is not valid JSON"],
  ["{x:1}", "expected a key in double quotes, found x"],
  ["x y z\n1 2 3\n4 5 6\n7\n", 'row 4, column "y": the cell is missing'],
  ['{"x":1,"x":2,"y":3}', 'line 1 has "x" twice'],
  ["[[1,2],[3,4]]", "row 1 is no object"],
  ['{"train":[{"x":1}],"test":[{"x":1}]}', 'several tables ("train", "test")'],
  ["[".repeat(10_000), "nested too deeply"],
])("refuses %j", (source, message) => {
  expect(refusal(source).message).toContain(message);
});

test("rows are numbered as a spreadsheet shows them", () => {
  expect(read('Title\nx,y\n"a\nb",1\n\nc,2').rowNumbers).toEqual([3, 5]);
});

test("a Markdown table's rule and padding are not text", () => {
  const table = read("| name  | y |\n| ----- | --- |\n| Ada L | A |");
  expect(table).toMatchObject({ rows: [["Ada L", "A"]], rowNumbers: [3], warnings: [] });
  expect(read("a|y\n-|-\nb |c").rows).toEqual([
    ["-", "-"],
    ["b ", "c"],
  ]);
});

test("an escaped bar is part of a Markdown cell, and of no other", () => {
  expect(read("| a\\|b | y |\n|---|---|\n| c \\| d | \\| |")).toMatchObject({
    columns: "a|b:STRING → y:STRING",
    rows: [["c | d", "|"]],
  });
  expect(read("a|y\nc\\|d").rows).toEqual([["c\\", "d"]]);
});

test("a quote inside a cell that has none around it is a character", () => {
  expect(read('item,y\n5" pipe,1').rows).toEqual([['5" pipe', 1]]);
});

test("spaces part columns only where nothing else does", () => {
  expect(read("d n y\n2 0,5 1\n3 1,5 4,5").rows).toEqual([
    [2, 0.5, 1],
    [3, 1.5, 4.5],
  ]);
  expect(read("Sales report\nfirst name,y\nA B,1\nC D,2").columns).toBe(
    "first name:STRING → y:INTEGER",
  );
  expect(read('"a"\t"b"\nc d\te').rows).toEqual([["c d", "e"]]);
  expect(read("full name\nAda Lovelace").warnings).toEqual([
    expect.stringContaining("took the spaces"),
  ]);
});

test.each([
  ["# of items,y\n1,2\n3,4", "# of items:INTEGER → y:INTEGER"],
  ["# a, b\nx,2x\n1,2\n3,4", "x:INTEGER → 2x:INTEGER"],
  ["Sales, 2024\nx,y\n1,2\n3,4", "x:INTEGER → y:INTEGER"],
  ["Sales, May\n\nx,y\n1,2\n3,4", "x:INTEGER → y:INTEGER"],
  ["x,y\n\n1,2\n3,4", "x:INTEGER → y:INTEGER"],
])("tells the header from a title as wide as it: %j", (source, columns) => {
  expect(read(source)).toMatchObject({
    columns,
    rows: [
      [1, 2],
      [3, 4],
    ],
  });
});

test("JSON keys keep their order, and none is special", () => {
  expect(read('{"b":1,"__proto__":2,"0":3}').columns).toBe(
    "b:INTEGER __proto__:INTEGER → 0:INTEGER",
  );
});

test("any text comes back from CSV, TSV and JSON Lines as it went in", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab ,;|\t\n"\\[]1é😀') });
  const rows = fc.array(fc.tuple(cell, fc.integer(), cell), { minLength: 1 });
  fc.assert(
    fc.property(rows, fc.constantFrom(",", ";", "\t"), (rows, delimiter) => {
      const quoted = rows.map((row) =>
        row.map((each) => `"${String(each).replaceAll('"', '""')}"`),
      );
      const delimited = [["a", "n", "b"], ...quoted].map((row) => row.join(delimiter)).join("\n");
      expect(read(delimited, { types: { a: "string", b: "string" } }).rows).toEqual(rows);
      const lines = rows.map(([a, n, b]) => JSON.stringify({ a, n, b })).join("\n");
      expect(read(lines).rows).toEqual(rows);
    }),
  );
});

test("any input is read or refused with a TableError", () => {
  const pieces = ["x,y\n", '{"x":', "true", "1.5", ...'\n\n,,;\t"[]{}: 1a-'];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 }), (source) => {
      try {
        expect(read(source).rows.length).toBeGreaterThan(0);
      } catch (thrown) {
        expect(thrown).toHaveProperty("name", "TableError");
      }
    }),
    { numRuns: 1000 },
  );
});
