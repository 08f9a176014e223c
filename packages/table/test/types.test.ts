import { definePlugin, defineStack } from "@pushvm/core";
import { describe, expect, test } from "vitest";
import { read, refusal } from "./read.ts";

/** A table whose column `x` has these cells. */
const withCells = (cells: string[], delimiter = ",") =>
  [`x${delimiter}y`, ...cells.map((cell) => `"${cell.replaceAll('"', '""')}"${delimiter}1`)].join(
    "\n",
  );
const valuesOf = (...table: Parameters<typeof read>) => read(...table).rows.map(([value]) => value);

test.each([
  ["INTEGER", ["0", "+1", " -2147483648 "], [0, 1, -2147483648]],
  ["FLOAT", ["1", "2.0", "1e3"], [1, 2, 1000]],
  ["BOOLEAN", ["TRUE", "false", "True"], [true, false, true]],
  ["INTVECTOR", ["[1 0]", "[]"], [[1, 0], []]],
  ["FLOATVECTOR", ["[1]", "[2.5,3]"], [[1], [2.5, 3]]],
  ["BOOLVECTOR", ["[true false]"], [[true, false]]],
  ["STRING", [" a ", "", "b", "7", "c"], [" a ", "", "b", "7", "c"]],
])("infers %s", (stack, cells, values) => {
  const { columns, rows, warnings } = read(withCells(cells));
  expect(columns).toBe(`x:${stack} → y:INTEGER`);
  expect(rows.map(([value]) => value)).toEqual(values);
  expect(warnings).toEqual([]);
});

describe("a column does not quietly become text", () => {
  test.each([
    [["1", "1O", "3"], 'row 3, column "x": "1O" is no INTEGER'],
    [["1.5", "none"], '"none" is no FLOAT'],
    [["1", "", "2", "3", "4", "5O"], '"5O" is no INTEGER'],
    [["true", "ture", "false"], '"ture" is no BOOLEAN'],
    [["[1]", "[2", "[3]"], '"[2" is no INTVECTOR'],
    [["", ""], 'column "x" is empty'],
    [["$5", "€6", "$7"], '"€6" mixes currencies'],
    [["5%", "10"], '"10" mixes percentages with other numbers'],
    [["'5", "'10"], "is a formatted number"],
    [["10115", "01067"], '"01067" has a leading zero'],
    [["1.5", "2,5"], '"1.5" has a decimal point, but row 3, column "x": "2,5" has a decimal comma'],
    [["12345678901234567891"], "more digits than a number can hold"],
    [["[]", '["a" "b"]'], "not supported (list of strings)"],
    [["[[1] [2]]"], "not supported (list of lists)"],
  ])("%j is refused, and the first alternative reads it", (cells, message) => {
    const error = refusal(withCells(cells));
    expect(error.message).toContain(message);
    expect(valuesOf(withCells(cells), error.alternatives[0]?.options)).toEqual(cells);
  });

  test("a real mix is text, with a warning", () => {
    expect(read(withCells(["1", "2", "Fizz", "4", "Buzz"]))).toMatchObject({
      columns: "x:STRING → y:INTEGER",
      warnings: [expect.stringMatching(/"Fizz" is no INTEGER .*so the column is read as text/)],
    });
  });
});

describe("numbers", () => {
  test("beyond 32 bits are never wrapped", () => {
    const table = withCells(["1", "2147483648"]);
    expect(valuesOf(table)).toEqual([1, 2147483648]);
    expect(read(table).warnings).toEqual([]);
    expect(refusal(table, { types: { x: "integer" } }).message).toContain("to 2147483647");
    expect(read('{"x":[4294967296],"y":1}').columns).toContain("x:FLOATVECTOR");
  });

  test.each([
    [",", ["1,234", "12"], [1234, 12], [1.234, 12]],
    [";", ["1.234", "12"], [1.234, 12], [1234, 12]],
    [";", ["[1,5]"], [[1, 5]], [[1.5]]],
  ])("with %j between cells, %j needs a decimal mark", (delimiter, cells, point, comma) => {
    const table = withCells(cells, delimiter);
    const { alternatives } = refusal(table);
    expect(alternatives.map(({ options }) => valuesOf(table, options))).toEqual([point, comma]);
  });

  test.each([
    [",", ["1,234", "1,234,567"], [1234, 1234567]],
    [",", ["1,234", "0,5"], [1.234, 0.5]],
    [",", ["1.234"], [1.234]],
    [",", ["[1,5]"], [[1, 5]]],
    [";", ["1,234"], [1.234]],
    [";", ["1.234,5", "2.000"], [1234.5, 2000]],
    [";", ["1'234.5"], [1234.5]],
    [";", ["[1,5 2,5]", "[3,5]"], [[1.5, 2.5], [3.5]]],
  ])("with %j between cells, %j shows its decimal mark", (delimiter, cells, values) => {
    expect(valuesOf(withCells(cells, delimiter))).toEqual(values);
  });
});

describe("text", () => {
  test("a row of empty cells counts only where every column is text", () => {
    expect(read("a,b\n,\n , \n\nx,y").rows).toEqual([
      ["", ""],
      [" ", " "],
      ["x", "y"],
    ]);
    expect(read("a,b\n,\nx,1").rows).toEqual([["x", 1]]);
  });

  test("escapes reads \\n, and leaves other backslashes and JSON alone", () => {
    const table = withCells(["a\\nb\\t\\\\c"]);
    expect(valuesOf(table, { escapes: true })).toEqual(["a\nb\\t\\\\c"]);
    expect(read(table).warnings).toEqual([expect.stringContaining("\\n is read as a backslash")]);
    expect(valuesOf('{"x":"a\\\\nb","y":1}', { escapes: true })).toEqual(["a\\nb"]);
  });

  test("JSON tells text from numbers, and floats from integers", () => {
    const table = '{"a":"007","b":1.0,"c":[2.0],"d":1}';
    expect(read(table).columns).toBe("a:STRING b:FLOAT c:FLOATVECTOR → d:INTEGER");
    expect(read(table, { types: { A: "Integer", d: "string" } }).rows).toEqual([[7, 1, [2], "1"]]);
  });

  test("is not supported without its plugin", () => {
    expect(refusal("x,y\na,1", { plugins: [] }).message).toBe(
      'row 2, column "x": "a" is of a type that is not supported (text); the types are INTEGER, BOOLEAN, FLOAT',
    );
  });
});

test("a type that is not supported is refused by name", () => {
  expect(refusal("x,y\n1,2", { types: { x: "date" } }).message).toContain(
    'column "x": the type date is not supported; the types are INTEGER',
  );
  expect(refusal('{"x":{"a":1},"y":1}').message).toContain("not supported (object)");
});

test("any plugin's type fills a column, from its cell text or its JSON form", () => {
  const fromValue = (value: unknown) => (value as { minutes?: number }).minutes;
  const TIME = defineStack({
    name: "TIME",
    id: 100,
    expects: "a time of day",
    print: String,
    equals: Object.is,
    fromValue,
    toValue: (minutes: number) => ({ minutes }),
    column: {
      read: (cell) =>
        /^\d+:\d\d$/.test(cell)
          ? { minutes: 60 * Number.parseInt(cell, 10) + Number(cell.slice(-2)) }
          : undefined,
      write: ({ minutes }) => `${Math.floor(minutes / 60)}:${minutes % 60}`,
      error: (a, b) => Math.abs(a.minutes - b.minutes),
      constants: () => [],
    },
  });
  const plugins = [definePlugin({ name: "time", stacks: [TIME] })];
  for (const table of ["x,y\n1:30,1", '{"x":{"minutes":90},"y":1}', '{"x":"1:30","y":1}']) {
    expect(valuesOf(table, { plugins })).toEqual([{ minutes: 90 }]);
  }
});
