import { readCells } from "@pushvm/table";
import { expect, test } from "vitest";

test("many cells, a heading, a new column and new rows are written at once", () => {
  const edits = [
    { column: 1, name: "y;z", cells: [undefined, "2", "3"] },
    { name: "n", cells: ["a"] },
  ];
  expect(readCells(';x;y\r\n;"a";1\r\n;b').withCells(edits)).toBe(
    ';x;"y;z";n\r\n;"a";1;a\r\n;b;2;\r\n;;3;\r\n',
  );
});

test("JSON takes new cells and columns, but no new name or row", () => {
  const cells = readCells('[{"x":"a"}]');
  expect(cells.withCells([{ name: "y", cells: ["7"] }])).toBe('[{"x":"a","y":7}]');
  expect(() => cells.withCells([{ column: 0, name: "z", cells: [] }])).toThrow("be renamed");
  expect(() => cells.withCells([{ name: "y", cells: ["7", "8"] }])).toThrow("only to CSV");
});
