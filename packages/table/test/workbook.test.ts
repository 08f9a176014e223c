import { isWorkbook, readSheet, readWorkbook, TableError } from "@pushvm/table";
import { openWorkbook } from "@pushvm/table/workbook";
import { text } from "@pushvm/text";
import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { formula, partsOf, styled, workbook } from "./workbook.ts";

const date = (serial) => styled("date", serial);
const BOOK = workbook({
  Orders: [
    ["day", "item", "paid", "sum"],
    [
      date(45_366),
      " a,b",
      { xml: 't="b"><v>1</v>' },
      { xml: "><f>0.1+0.2</f><v>0.30000000000000004</v>" },
    ],
    [],
    [date(45_366.604166666664), null, date(0.5), { xml: 't="e"><v>#N/A</v>' }],
  ],
  Rates: [["x"], [1.5]],
});
const COMPOUND = Buffer.from("d0cf11e0a1b11ae1", "hex");

test("the first sheet is CSV, with saved values and ISO dates", async () => {
  expect(isWorkbook(BOOK)).toBe(true);
  expect(await readWorkbook(BOOK)).toBe(
    'day,item,paid,sum\n2024-03-15," a,b",TRUE,0.3\n,,,\n2024-03-15T14:30:00,,12:00:00,\n',
  );
});

test.each(["Rates", "rates", "2"])("another sheet is chosen as %j", async (sheet) => {
  expect(await readWorkbook(BOOK, { sheet })).toBe("x\n1.5\n");
});

test.each([
  ['there is no sheet "May"; the sheets are "Orders", "Rates"', () => BOOK],
  ["an old .xls workbook", () => COMPOUND],
  [
    "remove its password",
    () => Buffer.concat([COMPOUND, Buffer.from("EncryptedPackage", "utf16le")]),
  ],
  ["damaged or cut-off", () => BOOK.subarray(0, 700)],
  ["no .xlsx workbook", () => zipSync({ "content.xml": new Uint8Array(1) })],
  ["larger than 16 MiB when unpacked", () => workbook({ May: " ".repeat(2 ** 24) })],
  [
    "declares a document type",
    () =>
      workbook(
        { May: [] },
        { parts: { "xl/styles.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>' } },
      ),
  ],
  [
    "too far apart",
    () => workbook({ May: '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>' }),
  ],
])("refuses with: %s", async (message, bytes) => {
  await expect(readWorkbook(bytes(), { sheet: "May" })).rejects.toThrow(message);
});

const open = (sheets, options?) => openWorkbook(workbook(sheets, options));
const toFill = (sheets, options?) => open(sheets, options).read(undefined, { gaps: true });
const messages = ({ warnings }) => warnings.map(({ message }) => message);
const iso = (value) => ({ xml: `t="d"><v>${value}</v>` });
const LINE = [["x", "y"], [1, 3], [2, 5], [3]];

describe("a cell", () => {
  const textOf = (cell, options?) =>
    open(
      {
        S: [
          ["a", "b"],
          [1, cell],
        ],
      },
      options,
    )
      .read()
      .text.slice("a,b\n1,".length, -1);

  test.each([
    [styled("duration", 1.5625), "37:30:00"],
    [styled("duration", 1), "24:00:00"],
    [styled("duration", -0.0625), "-01:30:00"],
    [styled("fine", 0.0007190972222222222), "00:01:02.130"],
    [styled("time", 45_366.25), "2024-03-15T06:00:00"],
    [styled("compact", 45_362), "2024-03-11"],
    [styled("date", 45_366.999999999), "2024-03-16"],
    [styled("date", 59), "1900-02-28"],
    [styled("date", 60), "1900-02-29"],
    [styled("date", 61), "1900-03-01"],
    [styled("date", 1e12), "1000000000000"],
    [iso("2024-03-11T00:00:00"), "2024-03-11"],
    [iso("2024-03-11T23:30:00.000Z"), "2024-03-11T23:30:00"],
    [iso("09:01:00"), "09:01:00"],
    [iso("PT37H30M"), "37:30:00"],
    [styled("zip", 501), "00501"],
    [styled("share", 0.1), "0.1"],
    ["<![CDATA[a<b]]>&amp;_x0041__x005F_x0041_", "a<b&A_x0041_"],
    [
      { xml: 't="inlineStr"><is><r><t>東</t></r><r><t>京</t></r><rPh><t>とう</t></rPh></is>' },
      "東京",
    ],
  ])("%j is %s", (cell, expected) => {
    expect(textOf(cell)).toBe(expected);
  });

  test.each(["1", "true"])("counts its days from 1904 if date1904 is %s", (flag) => {
    expect(textOf(date(42_735), { before: `<workbookPr date1904="${flag}"/>` })).toBe("2021-01-01");
  });

  test("needs no address, and its part may have any name and prefix", () => {
    const parts = partsOf(
      workbook({
        S: "<row><c><v>1</v></c><c/><c><v>3</v></c></row><row/><row><c><v>4</v></c></row>",
      }),
    );
    const renamed = Object.entries(parts).map(([path, xml]) => [
      path.replace("worksheets/sheet0", "My Data").replace(/^xl\//, "XL\\"),
      strToU8(
        path.includes("sheet0")
          ? xml.replace(/<(\/?)/g, "<$1x:").replace("xmlns=", "xmlns:x=")
          : xml.replace("worksheets/sheet0", "/xl/My%20Data"),
      ),
    ]);
    return expect(readWorkbook(zipSync(Object.fromEntries(renamed)))).resolves.toBe(
      "1,,3\n,,\n4,,\n",
    );
  });
});

test("number formats tell the columns' kinds", () => {
  const row = [styled("money", 2), styled("share", 0.1), date(45_366), styled("zip", 501), "007"];
  const sheet = toFill({ S: [[..."abcdey"], [...row, { xml: 't="b"><v>0</v>' }], row] });
  const { dataset, warnings } = readSheet(sheet.text, { ...sheet.options, plugins: [text] });
  expect(dataset.inputs.map(({ kind }) => kind)).toEqual([
    "money",
    "share",
    "date",
    "code",
    "code",
  ]);
  expect(dataset.rows[0]?.inputs).toEqual([2, 0.1, "2024-03-15", "00501", "007"]);
  expect(dataset.outputs).toEqual([{ name: "y", stack: "BOOLEAN" }]);
  expect(warnings).toEqual([]);
});

describe("only an empty cell is a gap", () => {
  const rowsOf = ({ text: source, options }) => {
    const sheet = readSheet(source, { ...options, plugins: [text] });
    return { typed: sheet.rowNumbers, open: sheet.unlabelledNumbers, inputs: sheet.unlabelled };
  };

  test.each([
    ["an error", { xml: 't="e"><v>#DIV/0!</v>' }, ""],
    ["#N/A", { xml: 't="e"><v>#N/A</v>' }, ""],
    ["a formula with no value", formula("A4*100"), ""],
    ["a formula that gives nothing", { xml: 't="str"><f>""</f><v></v>' }, ""],
    ["a merged cell", null, '<mergeCells><mergeCell ref="B3:B4"/></mergeCells>'],
  ])("and not %s", (_, cell, after) => {
    const sheet = toFill({ S: { rows: [...LINE.slice(0, 3), [3, cell], [4]], after } });
    expect(rowsOf(sheet)).toMatchObject({ typed: [2, 3], open: [5] });
  });

  test("a merged input counts for each of its rows", () => {
    const rows = [["team", "y"], ["a", 1], [null, 1], ["b", 2], [null, 2], ["c"]];
    const after = '<mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="A4:A5"/></mergeCells>';
    expect(toFill({ S: { rows, after } }).text).toBe("team,y\na,1\na,1\nb,2\nb,2\nc,\n");
  });

  test("zeros that stand in for a calculation are no answers", () => {
    const rows = [["x", "y"], [1, formula("2*A2", 0)], [2, formula("2*A3", 0)], [3]];
    const sheet = toFill({ S: rows }, { after: '<calcPr fullCalcOnLoad="1"/>' });
    expect(messages(sheet)[0]).toContain("formulas in B2 and B3 have never been calculated");
    expect(() => rowsOf(sheet)).toThrow('no row has an answer in "y"');
    expect(rowsOf(toFill({ S: rows })).typed).toEqual([2, 3]);
  });

  test("a column that is computed from the answers is no input", () => {
    const rows = LINE.map(([x, y = null], at) => [x, y, at ? formula(`2*B${at + 1}`, 2 * y) : "z"]);
    expect(rowsOf(toFill({ S: rows })).inputs).toEqual([[3]]);
  });
});

describe("the sheet", () => {
  const whole = LINE.slice(0, 3);

  test.each([
    ["a hidden one", { rows: LINE, state: "hidden" }],
    ["a chart", { type: "chartsheet" }],
    ["a cover", [["Month-end pack"], ["Prepared in May"]]],
    ["a complete table", whole],
    ["a table with a hole", [...whole, [null, 7], [4, 9]]],
  ])("with the gaps is chosen over %s", (_, First) => {
    const sheet = toFill({
      First,
      Orders: LINE,
      Far: '<row r="60000"><c r="GR60000"><v>1</v></c></row>',
    });
    expect([sheet.name, sheet.warnings]).toEqual(["Orders", []]);
  });

  test("is the first of several, and the others are named", () => {
    expect(toFill({ May: LINE, June: LINE }).warnings).toEqual([
      {
        message: 'took sheet "May", but there are gaps in "June" too',
        alternatives: [{ effect: 'fill "June"', options: { sheet: "June" } }],
      },
    ]);
  });

  test("for other purposes is the first table with the wanted columns", () => {
    const book = open({
      Cover: [
        ["Author:", "Finance"],
        ["Date:", "May"],
      ],
      May: whole,
      Rates: [
        ["x", "z"],
        [1, 2],
      ],
    });
    expect([book.read().name, book.read(undefined, { columns: ["Z"] }).name]).toEqual([
      "May",
      "Rates",
    ]);
  });

  test("is read without a note beside its table, which CSV keeps", () => {
    const sheet = toFill({ S: [["x", "y"], [1, 3, null, "=check"], [2]] });
    expect(sheet.text).toBe("x,y\n1,3\n2,\n");
    expect(messages(sheet)).toEqual(['left out column D of sheet "S", for want of a heading']);
    const csv = sheet.toCsv("x,y\n1,3\n2,-5\n");
    expect(csv.text).toBe("x,y,,\n1,3,,'=check\n2,-5,,\n");
    expect(messages(csv)).toEqual([expect.stringMatching(/^put a ' .* in D2$/)]);
  });
});

test("a damaged workbook is read or refused with a TableError", () => {
  const parts = partsOf(workbook({ S: [...LINE, [date(3), formula("SUM(B2:B4)", 8)]] }));
  const damage = fc.tuple(
    fc.constantFrom(...Object.keys(parts)),
    fc.nat(),
    fc.constantFrom(...'<>"/09AZ-: '),
  );
  fc.assert(
    fc.property(damage, ([path, at, char]) => {
      const xml = parts[path].replace(new RegExp(`(?<=^.{${at % parts[path].length}}).`), char);
      try {
        const sheet = openWorkbook(workbook({}, { parts: { ...parts, [path]: xml } })).read(
          undefined,
          { gaps: true },
        );
        sheet.write(sheet.text.replace("3,\n", "3,7\n"));
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(TableError);
      }
    }),
  );
});
