import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { encodingNamed } from "../src/tables/code-pages.ts";
import { MAX_TABLE_BYTES, openTable } from "../src/tables/source.ts";
import { folderWith } from "./pushvm.ts";

const text = "name,price\n“Zoë”,5 €\n";
const hex = (digits) => Buffer.from(digits, "hex");
const utf16 = (source) => Buffer.from(source, "utf16le");
const windows = Buffer.from("name,price\n\x93Zo\xeb\x94,5 \x80\n", "latin1");

describe.for([
  ["whole", true],
  ["in pieces", false],
] as const)("a table's bytes, read %s,", ([, whole]) => {
  async function read(context, bytes, label?) {
    const path = join(folderWith(context, { table: bytes }), "table");
    const { text: pieces, codec } = await openTable(
      path,
      { encoding: label && encodingNamed(label) },
      whole,
    );
    let text = "";
    for await (const piece of whole ? [pieces] : pieces) text += piece;
    return { text, warning: codec.warning, again: codec.encode(text) };
  }

  test("may be UTF-8 or UTF-16, gzipped or not", async (context) => {
    for (const bytes of [Buffer.from(text), utf16(text), gzipSync(text), gzipSync(utf16(text))]) {
      expect(await read(context, bytes)).toMatchObject({ text, warning: undefined });
    }
  });

  test("are Windows-1252 with a warning, however late that shows", async (context) => {
    const start = "a,b\n".repeat(200_000);
    const result = await read(context, Buffer.concat([Buffer.from(start), windows]));
    expect(result.text.slice(start.length)).toBe(text);
    expect(result.warning).toContain(
      "line 200002 is not UTF-8, so the file is read as Windows-1252",
    );
  });

  test.for([
    ["windows-1251", hex("e4e0"), "да"],
    ["windows-1252", hex("81e9"), "\x81é"],
    ["windows-949", hex("8141"), "갂"],
    ["cp850", hex("81"), "ü"],
    ["utf-16le", utf16("\uFEFFгород\n"), "\uFEFFгород\n"],
    ["utf-16le", utf16("город\n"), "город\n"],
  ] as const)(
    "follow --encoding %s, and are written back alike",
    async ([label, bytes, text], context) => {
      expect(await read(context, bytes, label)).toEqual({ text, warning: undefined, again: bytes });
    },
  );

  test.for([
    [hex("c4be"), "木", "read as gbk, but is valid UTF-8 too"],
    [hex("efbbbfc4be"), "\uFEFFľ", "plainly UTF-8"],
    [Buffer.from("城市人口北京上海"), "城市人口北京上海", "plainly UTF-8"],
  ] as const)(
    "get a warning if they are UTF-8 beside --encoding gbk: case %#",
    async ([bytes, text, warning], context) => {
      expect(await read(context, bytes, "gbk")).toMatchObject({
        text,
        warning: expect.stringContaining(warning),
      });
    },
  );

  test.for([
    ["16 MiB", () => gzipSync(Buffer.alloc(MAX_TABLE_BYTES + 1, "1"), { level: 1 })],
    ["damaged or cut-off gzip", () => gzipSync(text).subarray(0, 20)],
    ["line 3 is not UTF-8", () => Buffer.concat([Buffer.from(text), hex("ff0a")])],
    ["save the sheet as", () => Buffer.from("PK\x03\x04\x14\0")],
    ["a Parquet file", () => Buffer.from("PAR1\x15\x04\x15\x10")],
  ] as const)("are refused: %s", async ([message, bytes], context) => {
    await expect(read(context, bytes())).rejects.toThrow(message);
  });
});
