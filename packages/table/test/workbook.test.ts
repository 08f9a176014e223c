import { isWorkbook, readWorkbook } from "@pushvm/table";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { workbook } from "./workbook.ts";

const date = (serial) => ({ xml: `s="1"><v>${serial}</v>` });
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
    "too far apart",
    () => workbook({ May: '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>' }),
  ],
])("refuses with: %s", async (message, bytes) => {
  await expect(readWorkbook(bytes(), { sheet: "May" })).rejects.toThrow(message);
});
