import { describe, expect, test } from "vitest";
import { cutBlock, joinBlock } from "../src/fill/sheet/clipboard.ts";
import type { Edit } from "../src/fill/sheet/edits.ts";
import { editedSheet, History } from "../src/fill/sheet/history.ts";
import { placeholderRows } from "../src/fill/sheet/sheet.ts";

/** Each column as its cells between bars. */
function cellsOf(...columns: string[]) {
  const cut = columns.map((column) => column.split("|"));
  const names = columns.map((_, at) => `c${at}`);
  return { names, columns: cut, rowNumbers: (cut[0] ?? []).map((_, at) => at + 2) };
}

const typed = (row: number, column: number, ...block: string[][]): Edit => ({
  kind: "cells",
  row,
  column,
  block,
});
const filled = (columns: string[], ...edits: Edit[]) =>
  editedSheet(cellsOf(...columns), edits).targets.map(({ column }) => column);

describe("the columns to fill", () => {
  test.each([
    [["a|b|c|d", "1|2||"], [1]],
    [
      ["a|b|c|d", "1|2||", "x|y||"],
      [1, 2],
    ],
    [["a||c|d", "|||"], [1]],
    [["a|b|c|d", "|||", "1|||"], [2]],
    [["a|b|c|d", "1|2|3|4"], []],
    [["a||c|d", "1||3|4"], []],
  ])("of %j are %j", (columns, targets) => {
    expect(filled(columns)).toEqual(targets);
  });

  test("gain one that is begun, but no input that is mended or lengthened", () => {
    const columns = ["a||c|d", "1|||", "|||"];
    expect(filled(columns, typed(0, 2, ["x"]))).toEqual([1, 2]);
    expect(filled(columns, typed(1, 0, ["b"]), typed(4, 0, ["e"], ["f"]))).toEqual([1]);
    expect(filled(columns, { kind: "stop filling", column: 1 }, typed(1, 1, ["2"]))).toEqual([]);
  });
});

test("a pasted block adds the rows and columns that it needs", () => {
  expect(editedSheet(cellsOf("a|b"), [typed(1, 0, ["x", "1", "2"], ["y"])])).toMatchObject({
    names: ["c0", "result", "result 2"],
    columns: [
      ["a", "x", "y"],
      ["", "1", ""],
      ["", "2", ""],
    ],
    rowNumbers: [2, 3, 4],
  });
});

test("Undo and Redo pass through every state, and a new edit ends Redo", () => {
  const edits: Edit[] = [
    typed(2, 0, ["c"]),
    { kind: "add column" },
    { kind: "heading", column: 1, name: "out" },
    { kind: "row", row: 0, isLeftOut: true },
    { kind: "fill", target: { column: 1, rule: "out = c0" } },
  ];
  const history = new History(cellsOf("a|b"), []);
  const states = [history.sheet];
  for (const edit of edits) {
    history.add(edit);
    states.push(history.sheet);
  }
  for (const state of states.toReversed().slice(1)) {
    history.undo();
    expect(history.sheet).toEqual(state);
  }
  history.redo();
  expect(history.sheet).toEqual(states[1]);
  history.add({ kind: "add column" });
  expect(history.redo()).toBeUndefined();
});

test("NA stands for no answer only among numbers", () => {
  const rowsIn = (column: string) =>
    placeholderRows(editedSheet(cellsOf(column), []), { column: 0 });
  expect(rowsIn("1|NA|-|-3||n/a|?")).toEqual([1, 2, 5, 6]);
  expect(rowsIn("DE|NA|-")).toEqual([2]);
});

test.each([
  [
    [
      ["a", "b"],
      ["c", ""],
    ],
  ],
  [
    [
      ["two\nlines", 'a "word"'],
      ["x", "y"],
    ],
  ],
  [[['"Big" Al'], ['"quoted"']]],
])("the clipboard carries %j", (block) => {
  expect(cutBlock(`${joinBlock(block)}\r\n`)).toEqual(block);
});
