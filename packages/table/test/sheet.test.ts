import { readCells, readSheet } from "@pushvm/table";
import { text } from "@pushvm/text";
import { expect, test } from "vitest";

const sheet = (source, options = {}) => readSheet(source, { plugins: [text], ...options });
const namesOf = (...table: Parameters<typeof sheet>) => {
  const { inputs, outputs } = sheet(...table).dataset;
  return [inputs, outputs].map((fields) => fields.map(({ name }) => name).join(" ")).join(" → ");
};

test("the typed rows are the dataset, and the others wait", () => {
  expect(sheet("x,y\n1,3\n2,?\n3,7\n4.5\nNA,\n")).toMatchObject({
    dataset: {
      inputs: [{ name: "x", stack: "FLOAT" }],
      rows: [{ outputs: [3] }, { outputs: [7] }],
    },
    rowNumbers: [2, 4],
    unlabelled: [[2], [4.5]],
    unlabelledNumbers: [3, 5],
  });
});

test.each(["007", "12345678901234567890"])("a code such as %s is text, in or out", (code) => {
  const { dataset, warnings } = sheet(`id,n,out\n${code},1,${code}\n12,2,12\n13,3,`);
  expect(dataset.rows).toEqual([
    { inputs: [code, 1], outputs: [code] },
    { inputs: ["12", 2], outputs: ["12"] },
  ]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/column "id".*so the column is STRING$/),
    expect.stringMatching(/column "out".*so the column is STRING$/),
  ]);
});

test("the output is the column with the gaps", () => {
  expect(namesOf("y,x\nA,a\n,b")).toBe("x → y");
  expect(namesOf("x,y,notes\n1,2,\n2,,")).toBe("x → y");
  expect(namesOf("a,y,b\n1,2,1\n2,3,1\n3,,\n4,,1")).toBe("a b → y");
  expect(namesOf("x,output1,output2\n1,2,3\n2,,")).toBe("x → output1 output2");
  expect(namesOf("x,a,b\n1,2,3\n2,,", { outputs: ["b"] })).toBe("x → b");
});

test.each([
  ["x,a,b\n1,2,3\n2,,", 'several columns have empty cells: "a", "b"'],
  ["x,y\n1,2", "nothing to fill"],
  ["x,y\n1,\n2,", 'no row has an answer in "y"'],
])("refuses %j", (source, message) => {
  expect(() => sheet(source)).toThrow(message);
});

test("a cell can be edited, and the rest stays", () => {
  const cells = readCells('x;y\r\n"a";1\r\nb\r\n');
  expect(cells.rows.map((row) => row.cells)).toEqual([
    ["a", "1"],
    ["b", ""],
  ]);
  expect(cells.withCell(1, 1, "c;d")).toBe('x;y\r\n"a";1\r\nb;"c;d"\r\n');
  expect(readCells('[{"x":"a","y":1}]').withCell(0, 0, "7")).toBe('[{"x":"7","y":1}]');
});
