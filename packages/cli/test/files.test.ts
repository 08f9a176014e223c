import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decode, encode } from "../src/files/decode.ts";
import { readText } from "../src/files/read.ts";
import { streamAtomically, writeAtomically } from "../src/files/write.ts";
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

test.for(["город,область\nМосква,Московская\n", "名前\t一覧\n山田太郎\t一等賞金\n", "πόλη;χώρα\n"])(
  "unmarked UTF-16 shows in any script: %j",
  (source) => {
    expect(decode(utf16(source)).text).toBe(source);
    expect(decode(utf16(source).swap16()).text).toBe(source);
  },
);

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
  fs.writeFileSync(path, "1".repeat(2 ** 20 + 1));
  await expect(readText(path, 2 ** 20)).rejects.toThrow("it is larger than 1 MiB");
});

describe("saving", () => {
  test("keeps the file's group and permissions", (context) => {
    const path = join(folderWith(context, { old: "1" }), "old");
    const isRoot = process.getuid?.() === 0;
    const group = isRoot
      ? 12_345
      : process.getgroups?.().find((id) => id !== fs.statSync(path).gid);
    if (group === undefined) return context.skip("the user has only one group");
    fs.chownSync(path, -1, group);
    fs.chmodSync(path, 0o660);
    writeAtomically(path, "2");
    expect(fs.statSync(path)).toMatchObject({ gid: group, mode: 0o100660 });
  });

  test("through links to a file that is not there yet makes that file", (context) => {
    const folder = folderWith(context, { "deep/inside/other": "" });
    fs.symlinkSync("deep/inside", join(folder, "shortcut"));
    fs.symlinkSync("../new", join(folder, "deep/inside/second"));
    fs.symlinkSync("shortcut/second", join(folder, "first"));
    writeAtomically(join(folder, "first"), "1");
    expect(fs.readFileSync(join(folder, "deep/new"), "utf8")).toBe("1");
    expect(fs.lstatSync(join(folder, "first")).isSymbolicLink()).toBe(true);
  });

  test("in pieces leaves the file alone if their source fails", async (context) => {
    const folder = folderWith(context, { old: "1" });
    async function* pieces() {
      yield "2";
      throw new Error("bad row");
    }
    await expect(streamAtomically(join(folder, "old"), pieces())).rejects.toThrow(/^bad row$/);
    expect(fs.readdirSync(folder)).toEqual(["old"]);
    expect(fs.readFileSync(join(folder, "old"), "utf8")).toBe("1");
  });
});
