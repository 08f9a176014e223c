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
  expect(warnings.map(({ message }) => message)).toEqual(
    Array(code === "007" ? 2 : 0).fill(expect.stringMatching(/leading zero.*is read as text$/)),
  );
});

test("notes under a table of numbers are left out, but not a word among its rows", () => {
  expect(sheet("x,y\n1,2\n2,4\n3,\n\nSource: a survey\n")).toMatchObject({
    unlabelledNumbers: [4],
    warnings: [{ message: "left out row 6, as notes under the table" }],
  });
  expect(() => sheet("x,y\n1,2\n2,4\n3,\nfour\n")).toThrow('"four" is no INTEGER');
  expect(sheet("x,y\na,A\nb,B\n\nc\n").unlabelledNumbers).toEqual([5]);
});

test("answers that are padded before a point are text, and such inputs are numbers", () => {
  const { rows } = sheet("x,y\n05.3,05.30\n12.7,12.70\n4.1,").dataset;
  expect(rows[0]).toEqual({ inputs: [5.3], outputs: ["05.30"] });
  expect(sheet("x,y\n1,07.5\n2,15\n3,").dataset.rows[0]?.outputs).toEqual([7.5]);
});

test("digits cut out of text are text where they may get a leading zero", () => {
  const answers = (open) =>
    sheet(`to,zip\nOH 43001,43001\nMN 55012,55012\n${open},`).dataset.rows[0]?.outputs;
  expect(answers("MA 02134")).toEqual(["43001"]);
  expect(answers("TX 75020")).toEqual([43001]);
  const beside = sheet("on,zip,year\n2024-01-31,B1234,2024\n2023-05-06,B0501,");
  expect(beside.dataset.rows[0]?.outputs).toEqual([2024]);
  expect(sheet("on,day\n15/03/2024,15\n05/03/2024,").dataset.rows[0]?.outputs).toEqual([15]);
});

test("a spreadsheet's error is neither a value nor a gap", () => {
  expect(sheet("x,t,y\n1,a,3\n2,a,#DIV/0!\n#REF!,a,\n4,#VALUE!,\n5,a,")).toMatchObject({
    rowNumbers: [2],
    unlabelledNumbers: [6],
    warnings: [{ message: 'left out 1 row where "y" is neither an answer nor a gap: row 3' }],
  });
});

test("years are headings", () => {
  expect(namesOf("land,2021,2022,2023\nA,410,432,455\nB,120,118,")).toBe("land 2021 2022 → 2023");
});

test("columns of one name are told apart", () => {
  const source = "m,m.1,m,m,e\n1,2,3,4,5\n1,2,3,5,";
  expect(namesOf(source)).toBe("m m.1 m.2 m.3 → e");
  expect(sheet(source).warnings[0]?.message).toBe(
    'columns 1 and 3 are both named "m", so the later one is called "m.2"',
  );
});

test("a column's cells hint at its kind", () => {
  const source = "a,b,c,d,e,y\n$5,10%,007,3 May 2024,1.5,2024-03-01\n$6,5%,008,4 May 2024,2,";
  const kinds = (options) => {
    const { inputs, outputs } = sheet(source, options).dataset;
    return [...inputs, ...outputs].map(({ kind }) => kind);
  };
  expect(kinds({})).toEqual(["money", "share", "code", "date", undefined, "date"]);
  expect(kinds({ kinds: { e: "money" } })[4]).toBe("money");
});

test("a search gets no text longer than a spreadsheet's cell", () => {
  const [longest, tooLong] = [32_767, 32_768].map((length) => "a".repeat(length));
  expect(sheet(`x,y\n${longest},1\n${tooLong},\nb,`).unlabelledNumbers).toEqual([4]);
  expect(() => sheet(`x,y\n${tooLong},1\nb,`)).toThrow('row 2, column "x": the text is longer');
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
  ["a,b,sum\n1,2,\n2,,\n3,4,", 'no row has an answer in "sum"'],
  ["a,b,sum\n1,2,\n3,4,\n2,,", 'no row has an answer in "sum"'],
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

test("a sheet may lack answers, their column, gaps or whole examples, where that is allowed", () => {
  const noColumn = readSheet("x\n1\n2", { outputs: ["y"], mayLack: ["answers"] });
  expect(noColumn).toMatchObject({ dataset: { rows: [] }, unlabelled: [[1], [2]] });
  expect(readSheet("x,y\n1,2", { mayLack: ["gaps"] }).dataset.outputs[0].name).toBe("y");
  const ledger = "in,out,sum\n5,,5\n,2,3\n1,,\n,1,";
  expect(() => readSheet(ledger, { outputs: ["sum"] })).toThrow("every example");
  expect(readSheet(ledger, { outputs: ["sum"], mayLack: ["examples"] }).warnings).toMatchObject([
    { about: "missing" },
  ]);
});
