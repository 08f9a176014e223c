import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { ProgressLine } from "../../src/report/progress.ts";
import { decodeTable, MAX_TABLE_BYTES } from "../../src/tables/bytes.ts";
import { csvLine } from "../../src/tables/cells.ts";

describe("a table's bytes", () => {
  const text = "name,price\n“Zoë”,5 €\n";
  const utf16 = Buffer.from(`\uFEFF${text}`, "utf16le");
  const windows = Buffer.from("name,price\n\x93Zo\xeb\x94,5 \x80\n", "latin1");

  test("may be UTF-8 or UTF-16, gzipped or not", () => {
    for (const bytes of [Buffer.from(`\uFEFF${text}`), utf16, gzipSync(text), gzipSync(utf16)]) {
      expect(decodeTable(bytes, undefined).text).toBe(text);
    }
  });

  test("are Windows-1252 with a warning, unless a code page is named", () => {
    expect(decodeTable(windows, undefined)).toEqual({
      text,
      warning: expect.stringContaining("line 2 is not UTF-8, so the file is read as Windows-1252"),
    });
    expect(decodeTable(Buffer.from([0xe4, 0xe0]), "windows-1251")).toEqual({ text: "да" });
  });

  test.each([
    ["larger than 16 MiB after decompression", gzipSync(Buffer.alloc(MAX_TABLE_BYTES + 1, "1"))],
    ["damaged or cut-off gzip", gzipSync(text).subarray(0, 20)],
    ["line 3 is not UTF-8", Buffer.concat([Buffer.from(text), Buffer.from([0xff])])],
    ["save the sheet as CSV", Buffer.from("PK\x03\x04\x14\0")],
  ])("are refused: %s", (message, bytes) => {
    expect(() => decodeTable(bytes, undefined)).toThrow(message);
  });
});

test.each([
  ["-1.5e-7", "-1.5e-7"],
  ["-1+1", "'-1+1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  [" +1", "' +1"],
  ["\t=1", "\"'\t'=1\""],
  ["a;=1", '"a;\'=1"'],
  ["8\n-9", '"8\n-9"'],
  ['say "a,b"', '"say ""a,b"""'],
  ["", '""'],
  [null, ""],
])("the cell %j is written as %j", (cell, written) => {
  expect(csvLine([cell])).toBe(written);
});

describe("progress", () => {
  function shown(terminal: object, steps: [seconds: number, passed: number][]) {
    let output = "";
    const write = (text: string) => {
      output += text;
    };
    const line = new ProgressLine({ ...terminal, write }, "xterm");
    for (const [seconds, passed] of steps) {
      line.show({ generations: 1200, passed, total: 9, error: 0.12345, seconds });
    }
    line.clear();
    return output;
  }

  test("is one line on a terminal, cut to its width and then cleared", () => {
    expect(
      shown({ isTTY: true, columns: 20 }, [
        [0, 1],
        [0.1, 2],
      ]),
    ).toBe("\r\x1b[Kgeneration 1,200: 1\r\x1b[Kgeneration 1,200: 2\r\x1b[K");
  });

  test("is a line for news, or every ten seconds, in a log", () => {
    const output = shown({}, [
      [0, 1],
      [0.5, 2],
      [1, 2],
      [5, 2],
      [11, 2],
    ]);
    expect(output.split("\n")).toEqual([
      "generation 1,200: 1 of 9 rows pass, error 0.123, 0.0 s",
      "generation 1,200: 2 of 9 rows pass, error 0.123, 1.0 s",
      "generation 1,200: 2 of 9 rows pass, error 0.123, 11.0 s",
      "",
    ]);
  });
});
