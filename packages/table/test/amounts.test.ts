import { describe, expect, test } from "vitest";
import { read, refusal } from "./read.ts";

const withCells = (cells, delimiter = ",") =>
  [`x${delimiter}y`, ...cells.map((cell) => `"${cell}"${delimiter}1`)].join("\n");
const valuesOf = (...table: Parameters<typeof read>) => read(...table).rows.map(([value]) => value);

describe("formatted numbers", () => {
  test.each([
    [
      ["$1,200.50", "-$3.00", "$-4", "($45.00)"],
      [1200.5, -3, -4, -45],
    ],
    [
      ["$5", "$1,200"],
      [5, 1200],
    ],
    [["$3.459"], [3.459]],
    [
      ["1.200,50 €", "-3\u00a0€"],
      [1200.5, -3],
    ],
    [
      ["(45.00)", "12.5"],
      [-45, 12.5],
    ],
    [
      ["10%", "7 %", "0.25", "-1.1%"],
      [0.1, 0.07, 0.25, -0.011],
    ],
    [
      ["1 200", "12 345 678", "5"],
      [1200, 12345678, 5],
    ],
    [["₹1,20,000"], [120000]],
  ])("%j are %j", (cells, values) => {
    expect(valuesOf(withCells(cells))).toEqual(values);
    expect(read(withCells(cells)).warnings).toEqual([]);
    expect(valuesOf(withCells(cells), { types: { x: "string" } })).toEqual(cells);
  });

  test("that can be read in two ways are refused", () => {
    expect(refusal(withCells(["1.200 €"])).message).toContain("can be 1.200 or 1200");
  });

  test.each([[["+5%", "-3%"]], [["R$ 5", "R$ 6"]], [["NA", "NA", "NA", "1"]]])(
    "%j stay text, as they have always been, and a warning says how to change that",
    (cells) => {
      expect(valuesOf(withCells(cells))).toEqual(cells);
      expect(read(withCells(cells)).warnings).toEqual([
        expect.stringContaining("read as text, though"),
      ]);
      expect(read(withCells(cells), { types: { x: "float" } }).columns).toContain("x:FLOAT");
    },
  );
});

describe("a missing cell", () => {
  test("leaves its row out, with one warning for all", () => {
    const table = withCells(["1", "", "NA", "2", "#N/A", "NaN", "3", "?", " null "]);
    expect(read(table)).toMatchObject({
      rows: [
        [1, 1],
        [2, 1],
        [3, 1],
      ],
      rowNumbers: [2, 5, 8],
      warnings: ['left out 6 rows with a missing value in "x": rows 3, 4, 6, 7, 9 and 10'],
    });
  });

  test.each([
    [
      ["true", "NA", "false"],
      [true, false],
    ],
    [
      ["[1 2]", "", "[]"],
      [[1, 2], []],
    ],
    [
      ["$5", "NA", "$7"],
      [5, 7],
    ],
    [
      ["0,5", "", "", "", "2"],
      [0.5, 2],
    ],
  ])("may stand among %j", (cells, values) => {
    expect(valuesOf(withCells(cells))).toEqual(values);
  });

  test("is null or an absent key in JSON", () => {
    expect(read('{"x":"a","y":1}\n{"x":null,"y":2}\n{"x":"b"}\n{"x":"","y":3}')).toMatchObject({
      rows: [
        ["a", 1],
        ["", 3],
      ],
      warnings: [expect.stringContaining('"x", "y": lines 2 and 3')],
    });
  });

  test("is text in a column of text", () => {
    const cells = ["DE", "NA", "", "?", "null"];
    expect(valuesOf(withCells(cells))).toEqual(cells);
    expect(read(withCells(cells)).warnings).toEqual([]);
  });

  test.each(["x,y\na,A\nb,\nc,", "x,y\n1,2\n2,\n3,"])(
    "in the last outputs points to fill: %j",
    (table) => {
      expect(read(table).warnings.at(-1)).toMatch(/rows 3 and 4.*pushvm fill/);
    },
  );
});

describe("a closing Total row", () => {
  test.each([
    "item,n,y\na,1,2\nb,3,6\nTotal,4,8\n,,\n",
    "item,n,y\na,1,$2.00\nb,3,$6.00\nGrand total:,,$8.00",
    "item;n;y\na;1;0,33\nb;3;0,33\nSumme;;0,67",
    "n,y\n1,2\n3,6\nTOTAL,9",
  ])("is left out: %j", (table) => {
    expect(read(table)).toMatchObject({
      rowNumbers: [2, 3],
      warnings: [expect.stringContaining("left out row 4")],
    });
  });

  test.each(["word,y\nab,2\ncd,2\ntotal,5", "word,y\nab,AB\ncd,CD\ntotal,TOTAL"])(
    "is not just any row with that word: %j",
    (table) => expect(read(table)).toMatchObject({ rowNumbers: [2, 3, 4], warnings: [] }),
  );
});
