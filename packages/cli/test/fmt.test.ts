import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith, main, pushvm } from "./pushvm.ts";

const UNTIDY = '(1  "a  (b" integer.dup) ; café\r\n';
const TIDY = '( 1 "a  (b" INTEGER.DUP )  ; café\n';
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const isPosix = process.platform !== "win32";

describe.concurrent("pushvm fmt", () => {
  test("formats standard input", async () => {
    expect(await pushvm(["fmt"], { input: UNTIDY })).toEqual({ code: 0, stdout: TIDY, stderr: "" });
  });

  test("--check lists the files that would change, and changes none", async (context) => {
    const cwd = folderWith(context, { a: TIDY, b: UNTIDY });
    const check = (...files) => pushvm(["fmt", "--check", ...files], { cwd });
    expect(await check("a")).toMatchObject({ code: 0, stdout: "" });
    expect(await check("a", "b")).toMatchObject({ code: 1, stdout: "b\n" });
    expect(fs.readFileSync(join(cwd, "b"), "utf8")).toBe(UNTIDY);
  });

  test("--write keeps the encoding, and leaves what it cannot read", async (context) => {
    const bad = { open: Buffer.from("(1  2"), legacy: Buffer.from(UNTIDY, "latin1") };
    const cwd = folderWith(context, { ...bad, wide: utf16(UNTIDY) });
    const { code, stderr } = await pushvm(["fmt", "--write", "open", "legacy", "wide"], { cwd });
    expect(code).toBe(1);
    expect(stderr).toMatch(/open:1:1: .*cannot read legacy/s);
    const files = fs.readdirSync(cwd).map((name) => [name, fs.readFileSync(join(cwd, name))]);
    expect(Object.fromEntries(files)).toEqual({ ...bad, wide: utf16(TIDY) });
  });

  test.runIf(isPosix)("--write follows a link and keeps permissions", async (context) => {
    const cwd = folderWith(context, { file: UNTIDY });
    fs.chmodSync(join(cwd, "file"), 0o770);
    fs.symlinkSync("file", join(cwd, "link"));
    await pushvm(["fmt", "--write", "link"], { cwd });
    expect(fs.readlinkSync(join(cwd, "link"))).toBe("file");
    expect(fs.readFileSync(join(cwd, "file"), "utf8")).toBe(TIDY);
    expect(fs.statSync(join(cwd, "file")).mode & 0o777).toBe(0o770);
  });

  test.runIf(isPosix)("--write leaves the file whole when writing fails halfway", (context) => {
    const long = UNTIDY.repeat(500);
    const cwd = folderWith(context, { file: long });
    const limited = ["-c", 'ulimit -f 1; "$0" "$1" fmt --write file', process.execPath, main];
    expect(() => execFileSync("sh", limited, { cwd, stdio: "pipe" })).toThrow("cannot write file");
    expect(fs.readdirSync(cwd)).toEqual(["file"]);
    expect(fs.readFileSync(join(cwd, "file"), "utf8")).toBe(long);
  });

  test.for([[["--write", "-"]], [["--write", "--check", "a"]]])("refuses %j", async ([args]) => {
    expect(await pushvm(["fmt", ...args])).toMatchObject({ code: 2, stdout: "" });
  });
});
