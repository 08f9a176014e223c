import { expect, test } from "vitest";
import { decode, encode } from "../src/fill/work/encoding.ts";
import { tidied } from "../src/fill/work/loose-text.ts";

test.each([
  ["Ada Lovelace\nAlan Turing", "column 1,result\nAda Lovelace,\nAlan Turing,\n"],
  ["full name\nAda Lovelace", "full name,result\nAda Lovelace,\n"],
  ["Lovelace, Ada\nTuring, Alan", 'column 1,result\n"Lovelace, Ada",\n"Turing, Alan",\n'],
  ["1,200\n3,400", 'column 1,result\n"1,200",\n"3,400",\n'],
  ["Phone\n555 0142", "Phone,result\n555 0142,\n"],
  ["Ada\t36\nAlan\t41", "column 1\tcolumn 2\nAda\t36\nAlan\t41\n"],
  ["First\tLast\nAda\tLovelace", "First\tLast\nAda\tLovelace\n"],
  ["x1,y1\nx2,\nx3,", "x1,y1\nx2,\nx3,\n"],
  ["n;total\n2;1,50", "n;total\n2;1,50\n"],
  ['[{"a": 1,\n"b": 2}]', '[{"a": 1,\n"b": 2}]'],
])("pasted %j is the table %j", (text, table) => {
  expect(tidied(text, { file: "", name: "pasted.csv", isPasted: true }).text).toBe(table);
});

test.each([
  ["list.csv", "Full Name\r\nAda Lovelace\r\n", "Full Name,result\r\nAda Lovelace,\r\n"],
  ["list.csv", 'name\n"Lovelace, Ada"\n', 'name,result\n"Lovelace, Ada",\n'],
  ["report.csv", "A title\na,b\n1,\n", "A title\na,b\n1,\n"],
  ["spaces.dat", "x y\n1 2\n", "x y\n1 2\n"],
])("the file %s with %j is the table %j", (name, text, table) => {
  expect(tidied(text, { file: "", name }).text).toBe(table);
});

const TEXT = "a,b\nKöln,é\n";

test.each([
  Buffer.from(TEXT),
  Buffer.from(`\uFEFF${TEXT}`),
  Buffer.from(TEXT, "latin1"),
  Buffer.from(TEXT, "utf16le"),
  Buffer.from(`\uFEFF${TEXT}`, "utf16le"),
  Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16(),
])("text comes back as the bytes that it was: %#", (bytes) => {
  const { text, encoding } = decode(bytes);
  expect(text).toBe(TEXT);
  expect(encode(text, encoding)).toEqual(new Uint8Array(bytes));
});

test("Windows-1252 refuses a letter that it lacks", () => {
  expect(encode("Łódź", { name: "windows-1252", hasByteOrderMark: false })).toBeUndefined();
});
