import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decode, encode } from "../src/files/decode.ts";
import { readText } from "../src/files/read.ts";
import { folderWith } from "./pushvm.ts";

const text = '( 1\u00a02 ) ; café\r\n"😀"\r\n';
const utf16 = (source) => Buffer.from(source, "utf16le");

test.for([
  ["UTF-8", Buffer.from(text)],
  ["marked UTF-8", Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE", utf16(text)],
  ["marked UTF-16LE", utf16(`\uFEFF${text}`)],
  ["UTF-16BE", utf16(text).swap16()],
  ["marked UTF-16BE", utf16(`\uFEFF${text}`).swap16()],
])("%s decodes, and encodes to the same bytes", ([, bytes]) => {
  expect(decode(bytes).text).toBe(text);
  expect(encode(decode(bytes))).toEqual(bytes);
});

test.for([
  [Buffer.from("1\r\n; café", "latin1"), "line 2 is not UTF-8"],
  [Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"), "binary file"],
  [Buffer.alloc(64), "binary file"],
  [utf16("\uFEFF12").subarray(0, 5), "cut-off UTF-16"],
  [Buffer.from("fffe000031000000", "hex"), "UTF-32"],
])("refuses bytes that it would have to guess at: case %#", ([bytes, message]) => {
  expect(() => decode(bytes)).toThrow(message);
});

test("reading stops at the size limit", async (context) => {
  const path = join(folderWith(context), "large");
  writeFileSync(path, "1".repeat(2 ** 20 + 1));
  await expect(readText(path, 2 ** 20)).rejects.toThrow("it is larger than 1 MiB");
});
