import { readSheet, sampleSheet } from "@pushvm/table";
import { text } from "@pushvm/text";
import { expect, test } from "vitest";

const options = { plugins: [text] };

function sampled(source: string) {
  const sampler = sampleSheet(options);
  for (let at = 0; at < source.length; at += 4099) sampler.push(source.slice(at, at + 4099));
  return sampler.end();
}

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at + 2)).join("\n");

test.each([
  "Prices\n\nx;y\n1;3,5\n2;?\n3;7\n4,5\nNA;\n;\nTotal;10,5",
  '{"x":1}\n{"x":2,"y":4}\n{"x":3,"y":null}\n{"x":null,"y":5}',
])("a short sheet is read whole: %j", (source) => {
  expect(sampled(source)).toEqual({ ...readSheet(source, options), isPartial: false });
});

test("a long sheet keeps its typed rows, and the open ones that are unusual", () => {
  const odd = new Map([
    [7001, "99999,red,A-1"],
    [12_001, "-3,red,A-1"],
    [15_001, "5,green,A-1"],
    [19_001, "5,red,A 1"],
    [23_001, "5.5,red,A-1"],
  ]);
  const typed = [2, 3, 20_003, 25_001];
  const line = (row) =>
    `${odd.get(row) ?? `${row % 997},${row % 2 ? "red" : "blue"},A-${row}`},${typed.includes(row) ? row : ""},`;
  const sheet = sampled(`n,colour,id,y,notes\n${lines(25_000, line)}`);
  expect(sheet).toMatchObject({ rowNumbers: typed, isPartial: true, warnings: [] });
  expect(sheet.dataset.inputs[0]).toEqual({ name: "n", stack: "FLOAT" });
  expect(sheet.unlabelledNumbers).toEqual(expect.arrayContaining([...odd.keys()]));
  expect(sheet.unlabelled[sheet.unlabelledNumbers.indexOf(15_001)]).toEqual([5, "green", "A-1"]);
  expect(sheet.unlabelled.length).toBeLessThan(3000);
});

test("the gaps of all rows count in the choice of the output", () => {
  const line = (row) => `${row},${row % 3 ? 1 : ""},${row < 6 ? row : ""}`;
  expect(sampled(`x,hole,y\n${lines(24_000, line)}`).dataset.outputs[0]?.name).toBe("y");
});

test("of too many answers, a sample is learned from", () => {
  const sheet = sampled(`x,y\n${lines(100_002, (row) => `${row},${row === 777 ? "" : 1}`)}`);
  expect(sheet).toMatchObject({ unlabelledNumbers: [777], isPartial: false });
  expect(sheet.warnings[0]?.message).toMatch(/^there are too many answers.* are not checked$/);
});
