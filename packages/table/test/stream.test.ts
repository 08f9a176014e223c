import { readTable, streamTable } from "@pushvm/table";
import { text } from "@pushvm/text";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { read } from "./read.ts";

const odd = ({ count, all }) => `${count}: ${all}`;

/** Answers `y` with a function of `x`, and warns of each row that has no `x`. */
function streamOf(rule, { from = "FLOAT", to = "FLOAT", format = undefined, ...options } = {}) {
  return streamTable({
    plugins: [text],
    inputs: [{ name: "x", stack: from }],
    outputs: [{ name: "y", stack: to, format }],
    write: "sheet",
    answer: ({ columns: [xs], warn }) => [
      xs.map((x, row) => (x === null ? (warn(row, odd) ?? null) : rule(x))),
    ],
    ...options,
  });
}
const double = (x) => 2 * x;
const asText = { from: "STRING", to: "STRING" };

test.each([
  ['"a\nb"', '"c\nd"'],
  ["a\\nb", "c\\nd"],
])("with escapes, a workbook's line break is written as in %j", (typed, filled) => {
  const stream = streamOf((x) => x, { ...asText, escapes: true, unguarded: true });
  expect(stream.end(`x,y\na\\nb,${typed}\nc\\nd,\n`)).toBe(
    `x,y\na\\nb,${typed}\nc\\nd,${filled}\n`,
  );
});

describe("only the gaps change", () => {
  // Each is written as [before the answer, after it].
  test.each([
    ["x,y\r\n1,2\r\n3,", "\r\n"],
    ["\uFEFFx;y\r1;2\r\n\uFEFF3;", ""],
    ['Title\n\n"x","y",note\n"1",2,"a\r\nb"\n\n"3" ,', ', "c"\n,,\n\x1a'],
    ['"x","y"\n"1","2"\n"3","', '"\n'],
    ["```csv\r\nx,y\r\n1,2\r\n3,", "\r\n```\r\n"],
    [",x,v,y,\n0,1,[1,2],2,\n1,3,[3,4,5],", ",\n"],
    ["x, y\n1, 2\n3, ", "\n"],
    ["x,y\n1,2\n3,", "\nTotal,\n\nSource: a survey\nProvisional,\n"],
    ["x\ty\n1\t2\n3\t", "\n4\t9\nTotal\t\n"],
    ['[\n  {"x": 1, "y": 2}, // May\n  {"y": ', ', "x": 3.0}\n]'],
  ])("%j", (before, after) => {
    const gap = before.startsWith("[") ? "null" : "";
    expect(streamOf(double).end(before + gap + after)).toBe(`${before}6${after}`);
  });

  test.each([
    ["x,y\n1,2\n3\n4,NA", "x,y\n1,2\n3,6\n4,8"],
    ["x,y\n1,#NUM!\n#REF!,\n4,", "x,y\n1,#NUM!\n#REF!,\n4,8"],
    ["x  y\n1  2\n3\n", "x  y\n1  2\n3 6\n"],
    ["| x | y   |\n|---|-----|\n| 3 |     |\n", "| x | y   |\n|---|-----|\n| 3 | 6   |\n"],
    ["| x |\n|---|\n| 3 |\n", "| x | y |\n|---|---|\n| 3 | 6 |\n"],
    ["n;x\r\na;1\r\nb;2\r\n;\r\nTotal;3\r\n", "n;x;y\r\na;1;2\r\nb;2;4\r\n;;\r\nTotal;3;\r\n"],
    ["x\n1,5\n", 'x,y\n"1,5",3\n'],
    [
      '{"x":1}\r\n{"x": 2}\r\n{"x":null}',
      '{"x":1,"y":2}\r\n{"x": 2, "y": 4}\r\n{"x":null,"y":null}',
    ],
  ])("%j becomes %j", (source, result) => {
    expect(streamOf(double).end(source)).toBe(result);
  });

  test("in any text, whatever the cells hold", () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab ,;|\t\n"é') }).map((each) => `a${each}`);
    const rows = fc.array(fc.tuple(cell, fc.boolean()), { minLength: 1 });
    const quoted = (each) => `"${each.replaceAll('"', '""')}"`;
    fc.assert(
      fc.property(
        rows,
        fc.constantFrom(",", ";", "\t"),
        fc.constantFrom("\n", "\r\n"),
        (rows, delimiter, end) => {
          const lines = rows.map(([x, isTyped]) =>
            [isTyped ? "typed" : "", quoted(x)].join(delimiter),
          );
          const source = [`y${delimiter}x`, ...lines].join(end);
          const filled = streamOf((x) => `${x}!`, asText).end(source);
          expect(read(filled).rows).toEqual(
            rows.map(([x, isTyped]) => [isTyped ? "typed" : `${x}!`, x]),
          );
        },
      ),
    );
  });
});

describe("a new cell follows its column", () => {
  test.each([
    [["1.50", "2.25"], 1.005, "1.01"],
    [["1.50"], -0.001, "0.00"],
    [["1.5", "2"], 0.1 + 0.025, "0.125"],
    [["1", "2"], 3.5, "3.5"],
    [["1,5"], 1234.56, "1234,6"],
    [["$1,200.50"], -1234567.891, "-$1,234,567.89"],
    [["$5", "$7"], 7.5, "$7.50"],
    [["1.200,50 €"], 2500, "2.500,00 €"],
    [["(45.00)", "1.00"], -3, "(3.00)"],
    [["12.5%"], 0.07, "7.0%"],
    [["10%"], 0.07, "7%"],
    [["1", "2.5"], 3e-7, "0.0000003"],
    [["1", "2.5"], 2 ** 53 - 1, "9007199254740991"],
    [["1.25"], 12_345_678_901_234.56, "12345678901234.56"],
    [["1 200"], 34567, "34 567"],
    [["6.6E-34"], 1.234e-20, "1.2E-20"],
  ])("beside %j, %d is %j", (cells, value, written) => {
    const source = `x;y\n${cells.map((cell) => `1;${cell}\n`).join("")}1;`;
    expect(streamOf(() => value).end(source)).toBe(source + written);
  });

  test("or the format from training, where it has no cells", () => {
    const format = { prefix: "$", minDecimals: 2, maxDecimals: 2, group: "," };
    expect(streamOf(double, { format }).end("n,x\na,600")).toBe('n,x,y\na,600,"$1,200.00"');
  });

  test("but is not rounded if the answers in training were exact", () => {
    const stream = streamOf((x) => 5 * x, { format: { minDecimals: 1 } });
    expect(stream.end("x,y\n7.5,37.5\n7.99,\n8,")).toBe("x,y\n7.5,37.5\n7.99,39.95\n8,40.0");
  });

  test.each([
    [1_000_000.1, 1_000_000, (a, b) => a - b, "0.1"],
    [12_345.6, 12_340.1, (a, b) => (a - b) * 0.3, "1.65"],
    [100, 109, (a, b) => a * 1.1 - b, "1"],
    [0.1, 0.3, (a, b) => 3 * a - b, "0"],
    [1_700_000_000.25, 1_699_999_999.1, (a, b) => a - b, "1.15"],
    [1, 2 ** 27, (a, b) => a / b, "0.00000000745058059692383"],
    [1e10, 1, (a, b) => Math.sqrt(a + b), "100000.000005"],
    [1, 1e8 + 0.5, (a, b) => a / b, "0.00000000999999995"],
    [1e9, 3, (a, b) => a / b / 1e9, "0.333333333333333"],
  ])("with its true digits and no others: %d, %d and %s give %s", (a, b, rule, written) => {
    const stream = streamTable({
      inputs: ["a", "b"].map((name) => ({ name, stack: "FLOAT" })),
      outputs: [{ name: "y", stack: "FLOAT" }],
      write: "sheet",
      answer: () => [[rule(a, b)]],
    });
    expect(stream.end(`a,b,y\n${a},${b},`)).toBe(`a,b,y\n${a},${b},${written}`);
  });

  test.each(["sheet", "csv"])("with the zeros of digits that are cut out, in a %s", (write) => {
    const { formats } = readTable("x,y\nOH 43001,43001", { plugins: [text] });
    const options = { from: "STRING", to: "INTEGER", format: formats?.[1], write };
    expect(streamOf((x) => Number(x.slice(3)), options).end("x,y\nMA 02134,\n")).toBe(
      "x,y\nMA 02134,02134\n",
    );
  });

  test("of booleans", () => {
    expect(streamOf(() => false, { to: "BOOLEAN" }).end("x,y\n1,TRUE\n2,")).toBe(
      "x,y\n1,TRUE\n2,FALSE",
    );
  });
});

describe("text stays text", () => {
  test.each([
    ["-1.5e-7", "-1.5e-7"],
    ["-", "-"],
    ["+1 (555) 0142-7.1", "+1 (555) 0142-7.1"],
    ["-1+1", "'-1+1"],
    ["@SUM(A1)", "'@SUM(A1)"],
    [" +1", "' +1"],
    ["\t=1", "\"'\t'=1\""],
    ["a;=1", '"a;\'=1"'],
    ["8\n-9", '"8\n-9"'],
    ['say "a,b"', '"say ""a,b"""'],
  ])("the answer %j is written as %j", (answer, written) => {
    for (const write of ["csv", "sheet"]) {
      const stream = streamOf(() => answer, { ...asText, write });
      expect(stream.end("x,y\na,\n")).toBe(`x,y\na,${written}\n`);
      expect(stream.warnings.map(({ message }) => message)).toEqual(
        written.includes("'") ? [expect.stringMatching(/^put a ' before .*: row 2$/)] : [],
      );
    }
  });

  test("but a typed cell is not touched", () => {
    expect(streamOf((x) => x, asText).end("x,y\n=1,=1\n=2,")).toBe("x,y\n=1,=1\n=2,'=2");
  });

  test("and a list tells the empty string from no answer", () => {
    const stream = streamOf((x) => (x === "a" ? "" : null), { ...asText, write: "csv" });
    expect(stream.end("x\na\nb")).toBe('x,y\na,""\nb,\n');
  });
});

describe("a long table", () => {
  const COUNT = 30_000;
  const xOf = (row) => (row % 10_000 === 9_999 ? null : row);
  const lines = (line) => Array.from({ length: COUNT }, (_, row) => line(xOf(row))).join("");

  /** The result, and how much of it came before the end. */
  function inPieces(stream, source) {
    let result = "";
    for (let at = 0; at < source.length; at += 4099)
      result += stream.push(source.slice(at, at + 4099));
    return { early: result.length, result: result + stream.end() };
  }

  test.each([
    [
      "CSV",
      (y) =>
        `note,x,y\r\n${lines((x) => `"a,\r\n""b"" c, d, e",${x ?? ""},${y(x) ?? ""}\r\n`)}Total,7,\r\n`,
      "rows 10001, 20001 and 30001",
    ],
    [
      "JSON Lines",
      (y) => lines((x) => `{"note":"a}\\n{","x":${x},"y":${y(x) ?? null}}\n`),
      "lines 10000, 20000 and 30000",
    ],
  ])("in %s is filled as it comes", (_, table, named) => {
    const stream = streamOf(double);
    const { early, result } = inPieces(
      stream,
      table(() => null),
    );
    expect(result === table((x) => (x === null ? x : double(x)))).toBe(true);
    expect(early).toBeGreaterThan(0.9 * result.length);
    expect(stream.warnings.at(-1)?.message).toBe(`3 rows: ${named}`);
  });

  test("is one JSON array", () => {
    const { result } = inPieces(
      streamOf(double, { write: "json" }),
      `x,note\n${lines((x) => `${x},abcdefghijklmnopq\n`)}`,
    );
    expect(JSON.parse(result).slice(-2)).toEqual([{ y: 2 * (COUNT - 2) }, { y: null }]);
  });

  test.each([
    ["1.5", '"2,5"', "earlier rows were read with a decimal point"],
    ["$1", "€1", "earlier rows are in $"],
    ["1", '"1"2', "row 30002 has a stray quote"],
  ])("that starts with %s cannot end with %s", (first, last, message) => {
    const filler = (x) => lines(() => `${x},abcdefghijklmnopqrst\n`);
    const source = `x,note\n${first === "1.5" ? filler(first).slice(0, 25 * 22_000) + filler("1") : filler(first)}${last},a\n`;
    expect(() => inPieces(streamOf(double), source)).toThrow(message);
  });
});
