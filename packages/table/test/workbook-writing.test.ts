import { openWorkbook } from "@pushvm/table/workbook";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formula, partsOf, STYLE, styled, workbook } from "./workbook.ts";

const SHEET = "xl/worksheets/sheet0.xml";
const LINE = [["x", "y"], [1, 3], [2, 5], [3]];

/** The workbook after its first sheet's text has been edited. */
function written(bytes, edit, formulaOf?) {
  const sheet = openWorkbook(bytes).read("1");
  const result = sheet.write(edit(sheet.text), formulaOf);
  return {
    ...result,
    parts: partsOf(result.bytes),
    text: openWorkbook(result.bytes).read("1").text,
  };
}
const filling = (answer) => (text) => text.replace(/^3,/m, () => `3,${answer}`);
const cellIn = (xml, address) => new RegExp(`<c r="${address}"(?:[^>]*/>|.*?</c>)`).exec(xml)?.[0];

test("only the filled cell changes", () => {
  const book = workbook(
    { Orders: LINE, Other: [[formula("Orders!A4", 3)]] },
    { parts: { "xl/charts/chart1.xml": "<chart/>", "xl/vbaProject.bin": "\0\x01" } },
  );
  const before = partsOf(book);
  expect(written(book, filling(7)).parts).toEqual({
    ...before,
    [SHEET]: before[SHEET]?.replace("</row></sheetData>", '<c r="B4"><v>7</v></c>$&'),
  });
});

describe("a new cell has the type and style of the typed ones", () => {
  const asText = (text) => ` t="inlineStr"><is><t xml:space="preserve">${text}</t></is>`;
  test.each([
    [styled("money", 2.5), null, "-7.25", ` s="${STYLE.money}"><v>-7.25</v>`],
    [styled("money", 2.5), styled("share"), "7", ` s="${STYLE.money}"><v>7</v>`],
    [styled("money", 2.5), styled("boldMoney"), "7", ` s="${STYLE.boldMoney}"><v>7</v>`],
    [styled("date", 45_000), null, "2024-03-15T12:00:00", ` s="${STYLE.date}"><v>45366.5</v>`],
    [styled("date", 45_000), null, "2024-02-30", ` s="${STYLE.date}"${asText("2024-02-30")}`],
    [styled("duration", 1), null, "37:30:00", ` s="${STYLE.duration}"><v>1.5625</v>`],
    [styled("zip", 501), null, "02134", ` s="${STYLE.zip}"><v>2134</v>`],
    [{ xml: 't="b"><v>1</v>' }, null, "FALSE", ' t="b"><v>0</v>'],
    [43_001, null, "02134", asText("02134")],
    ["12", null, "13", asText("13")],
    ["a", null, "=1<2", asText("=1&lt;2")],
    [null, null, '"$1,200.50"', "><v>1200.5</v>"],
    [null, styled("share"), "12.5%", ` s="${STYLE.share}"><v>0.125</v>`],
  ])("beside %j, in %j, %s", (typed, gap, answer, xml) => {
    const book = workbook({
      S: [
        ["x", "y", "z"],
        [1, typed, 0],
        [3, gap, 0],
      ],
    });
    expect(cellIn(written(book, filling(answer)).parts[SHEET], "B3")).toBe(`<c r="B3"${xml}</c>`);
  });

  test("in a workbook that counts from 1904", () => {
    const book = workbook(
      { S: [["x", "y"], [1, styled("date", 5)], [3]] },
      { before: '<workbookPr date1904="1"/>' },
    );
    expect(cellIn(written(book, filling("2021-01-01")).parts[SHEET], "B3")).toContain(">42735<");
  });

  test("whatever its text", () => {
    const book = workbook({ S: [["x", "y"], [1, "a"], [3]] });
    const text = fc.array(fc.constantFrom(..."a <&\"'\r\n\t\0😀", "_x0041_", "]]>", "\ud800"));
    fc.assert(
      fc.property(text, (chars) => {
        const cell = `"a;${chars.join("").replaceAll('"', '""')}"`;
        expect(written(book, filling(cell)).text).toBe(`x,y\n1,a\n3,${cell}\n`);
      }),
      { numRuns: 40 },
    );
  });
});

test("columns and rows can be added, and a heading changed", () => {
  const rows =
    '<row r="1" spans="1:2"><c t="str"><v>x</v></c><c t="str"><v>on</v></c></row><row r="2"><c><v>1</v></c><c s="1"><v>45366</v></c></row><row r="4"/>';
  const parts = partsOf(workbook({ S: rows }));
  parts[SHEET] = parts[SHEET]?.replace("<sheetData>", '<dimension ref="A1:B4"/>$&');
  const edited = "n,on,due\n1,2024-03-15,2024-04-14\n2,,\n3,,\n4,,\n";
  const result = written(workbook({}, { parts }), () => edited);
  expect(result.text).toBe(edited);
  expect(cellIn(result.parts[SHEET], "C2")).toBe('<c r="C2" s="1"><v>45396</v></c>');
  expect(result.parts[SHEET]).toContain('<dimension ref="A1:C5"/><sheetData><row r="1">');
  expect(result.parts[SHEET]?.match(/(?<=<row r=")\d/g)?.join("")).toBe("12345");
});

test("a formula, a merged cell and a table's heading are not written over", () => {
  const rows = [["x", "y"], [1, formula("3*A2", 3)], [2, 5], [3]];
  const after = '<mergeCells><mergeCell ref="B3:B4"/></mergeCells>';
  const book = workbook({ S: { rows, after, table: { name: "T", ref: "A1:B4" } } });
  const { parts, warnings } = written(book, () => "x,z\n1,4\n2,5\n3,7\n");
  expect(parts).toEqual(partsOf(book));
  expect(warnings[0]?.message).toMatch(/^left B1, B2 and B4 unchanged/);
});

describe("a formula loses its saved value", () => {
  const names =
    '<definedNames><definedName name="Net">\'My "orders"\'!$B$2:$B$4</definedName><definedName name="Qty">\'My "orders"\'!$A$2:$A$4</definedName></definedNames>';
  const orders = `'My "orders"'!`;

  test.each([
    [`SUM(${orders}B2:B4)`, true],
    [`SUM(${orders}$B:$B)`, true],
    [`SUM(${orders}4:4)`, true],
    [`SUM('My "orders":Sums'!B4)`, true],
    ["SUM(net)", true],
    ["SUM(Orders[y])", true],
    ["SUM(Orders[[x]:[y]])", true],
    ["ROWS(Orders)", true],
    ['INDIRECT("B"&amp;4)', true],
    ["A2+1", true],
    [`SUM(${orders}B2:B3)`, false],
    ["SUM(Qty)+SUM(Orders[x])+Orders[[#This Row],[y]]", false],
    ['B4+LEN("A2")+LOG10(3)', false],
  ])("if it reads a new cell: %s, %s", (text, isStale) => {
    const book = workbook(
      {
        "My &quot;orders&quot;": { rows: LINE, table: { name: "Orders", ref: "A1:B4" } },
        Sums: [[formula(text, 8)], [formula(`${orders}B4`, 0)]],
      },
      { after: names },
    );
    const { parts } = written(book, filling(7));
    expect(cellIn(parts["xl/worksheets/sheet1.xml"], "A1")).toBe(
      `<c r="A1" ><f>${text}</f>${isStale ? "" : "<v>8</v>"}</c>`,
    );
    expect(parts["xl/workbook.xml"]).toContain('</definedNames><calcPr fullCalcOnLoad="1"/>');
  });

  test("in just the rows of a filled-down formula that need it", () => {
    const shared = (text) => ({ xml: `t="str"><f t="shared" si="0">${text}</f><v>a</v>` });
    const rows = [
      ["x", "y", "z"],
      [1, 3, shared("B2&amp;$A$2")],
      [3, null, shared("")],
      [4, 9, shared("")],
    ];
    const { parts } = written(workbook({ S: rows }, { after: '<calcPr calcId="1"/>' }), filling(7));
    expect(["C2", "C3", "C4"].map((at) => cellIn(parts[SHEET], at)?.includes("<v>"))).toEqual([
      true,
      false,
      true,
    ]);
    expect(parts["xl/workbook.xml"]).toContain('<calcPr calcId="1" fullCalcOnLoad="1"/>');
  });
});

test("a live formula is saved with its value", () => {
  const rows = [
    ["Orders"],
    ["x", "y", "zip"],
    [1, 3, styled("zip", 501)],
    [2, 5],
    [3],
    ["Total", 8],
  ];
  const book = workbook({ S: rows });
  expect(openWorkbook(book).read().rangeIn()).toEqual({
    columns: { x: "A", y: "B", zip: "C" },
    firstRow: 3,
    lastRow: 5,
    dates: [],
    shown: { zip: "00000" },
    numerals: [],
    plain: [],
    digitless: [],
    full: ["x"],
    hasBlankRows: false,
    hasSubtotals: false,
  });
  const { parts } = written(book, filling(7), (name, row) => ({
    text: `IF(A${row}<9,7,"${name}")`,
  }));
  expect(cellIn(parts[SHEET], "B5")).toBe('<c r="B5"><f>IF(A5&lt;9,7,"y")</f><v>7</v></c>');
});

test.each([
  [["Ann Lee", "Bo", "Bo"], ["x"]],
  [["Bo", "bo"], []],
  [["Bo", "Ann  Lee"], []],
  [["Bo", "Ann\u00a0Lee"], []],
  [["Bo", "A*"], []],
  [["Bo", 7], []],
])("a formula is told whether %j is plain text", (cells, plain) => {
  const book = workbook({ S: [["x", "y"], ...cells.map((cell) => [cell, 1])] });
  expect(openWorkbook(book).read().rangeIn().plain).toEqual(plain);
});

test("and of blank rows", () => {
  const book = workbook({ S: [["x", "y"], [1, 3], [], [2, 5]] });
  expect(openWorkbook(book).read().rangeIn()).toMatchObject({ hasBlankRows: true, full: [] });
});

describe("rows that are not the table's", () => {
  const read = (rows) => openWorkbook(workbook({ S: rows })).read();
  const messagesOf = ({ warnings }) => warnings.map(({ message }) => message);

  test("notes under it are left out, and stay as they are", () => {
    const sheet = read([...LINE, [], ["Prepared by Ann"], ["Provisional"]]);
    expect(sheet.text).toBe("x,y\n1,3\n2,5\n3,\n,\n,\n,\n");
    expect(messagesOf(sheet)).toEqual(["left out rows 6 and 7, as notes under the table"]);
    expect(sheet.toCsv(sheet.text.replace(/,\n$/, "9,\n")).text).toMatch(/Ann,\nProvisional,\n$/);
  });

  test("open rows of text after a blank one are no notes", () => {
    const sheet = read([["name", "first"], ["Ann Lee", "Ann"], [], ["Bo Ek"]]);
    expect([sheet.text, sheet.warnings]).toEqual(["name,first\nAnn Lee,Ann\n,\nBo Ek,\n", []]);
  });

  test("subtotals are neither answers nor gaps", () => {
    const sheet = read([
      ["who", "x", "y"],
      ["a", 1, 3],
      ["b", 2, 5],
      ["North Total", formula("SUBTOTAL(9,B2:B3)", 3), formula("SUBTOTAL(9,C2:C3)", 8)],
      ["total recall", formula("B2+B3", 3)],
      ["South Total", formula("SUM(B5:B5)", 3)],
    ]);
    expect(sheet.text).toBe("who,x,y\na,1,3\nb,2,5\n,,\ntotal recall,3,\n,,\n");
    expect(messagesOf(sheet)).toEqual(["left out rows 4 and 6, as subtotals"]);
    expect(sheet.rangeIn()).toMatchObject({ lastRow: 5, hasSubtotals: true });
  });
});

test("CSV warns of a total that the new cells outdate", () => {
  const sheet = openWorkbook(
    workbook({ S: [...LINE, ["Total", formula("SUM(B2:B4)", 8)]] }),
  ).read();
  expect(sheet.toCsv(filling(7)(sheet.text))).toMatchObject({
    text: "x,y\n1,3\n2,5\n3,7\nTotal,8\n",
    warnings: [{ message: expect.stringContaining("values in B5 do not count the new cells") }],
  });
});

test("a row under a merged input gets a value, and no formula", () => {
  const rows = [
    ["x", "y", "z"],
    [1, 3],
    [3, 7],
    [null, null, 0],
  ];
  const book = workbook({
    S: { rows, after: '<mergeCells><mergeCell ref="A3:A4"/></mergeCells>' },
  });
  const fill = (text) => text.replace("3,,0", "3,7,0");
  const { parts, warnings } = written(book, fill, () => ({ text: "2*A4+1" }));
  expect(cellIn(parts[SHEET], "B4")).toBe('<c r="B4"><v>7</v></c>');
  expect(warnings[0]?.message).toMatch(/^wrote values in B4/);
});
