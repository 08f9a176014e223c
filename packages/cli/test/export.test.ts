import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { folderWith, pushvm } from "./pushvm.ts";

function stored(program, plugins = ["vectors", "text"]) {
  const inputs = [
    { name: "my text", stack: "STRING", binding: "S" },
    { name: "n", stack: "INTEGER", binding: "N" },
  ];
  const outputs = [{ name: "size", stack: "INTEGER" }];
  const model = { format: "pushvm-model", version: 1, program, inputs, outputs, plugins };
  return JSON.stringify({ ...model, limits: {} });
}

const MODEL = stored("( S STRING.LENGTH N INTEGER.* )");

/** A folder in which pushvm's packages are installed. */
function projectWith(context, files) {
  const cwd = folderWith(context, files);
  symlinkSync(
    fileURLToPath(new URL("../node_modules", import.meta.url)),
    join(cwd, "node_modules"),
  );
  return cwd;
}

function results(cwd, file, rows) {
  const script = `import f from "./${file}"; console.log(JSON.stringify(${JSON.stringify(rows)}.map(f)))`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd }));
}

it("prints TypeScript, and writes JavaScript to a file that is named so", async (context) => {
  const cwd = folderWith(context, { "m.json": MODEL });
  const printed = await pushvm(["export", "m.json", "--name", "area"], { cwd });
  expect(printed).toMatchObject({ code: 0, stderr: "" });
  expect(printed.stdout).toContain("/** size = length(`my text`) * n */");
  expect(printed.stdout).toMatch(/function area\(.*"my text": string/s);
  await pushvm(["export", "m.json", "--out", "size.mjs"], { cwd });
  expect(results(cwd, "size.mjs", [{ "my text": "a😀", n: 3 }])).toEqual([6]);
});

it("exports a program that does not lift as a module that runs it", async (context) => {
  const program = "( S STRING.SPLIT STRING.STACKDEPTH N INTEGER.* )";
  const cwd = projectWith(context, { "m.json": stored(program) });
  const { code, stderr } = await pushvm(["export", "m.json", "--out", "size.mjs"], { cwd });
  expect([code, stderr]).toEqual([0, expect.stringContaining("imports @pushvm/core")]);
  const rows = [5, 2 ** 30].map((n) => ({ "my text": "a b c", n }));
  expect(results(cwd, "size.mjs", rows)).toEqual([15, null]);
});

it("imports a plugin's file from where the module lies", async (context) => {
  const plugin = `import { defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
    const shape = { name: "INTEGER.TWICE", doc: "", example: "", takes: [INTEGER], gives: [INTEGER] };
    const twice = defineInstruction({ ...shape, run: (n) => 2 * n });
    export default definePlugin({ name: "twice", instructions: [twice] });`;
  const model = stored("( N INTEGER.TWICE )", ["text", "twice"]);
  const cwd = projectWith(context, { "m.json": model, "twice.mjs": plugin });
  mkdirSync(join(cwd, "lib"));
  await pushvm(["export", "m.json", "--plugin", "twice.mjs", "--out", "lib/size.mjs"], { cwd });
  expect(results(cwd, "lib/size.mjs", [{ "my text": "", n: 4 }])).toEqual([8]);
});

it.for([
  [["damaged.json"], 1, "damaged model"],
  [["missing.json"], 1, "missing.json"],
  [["m.json", "--language", "rust"], 2, "ts, js, python"],
  [["m.json", "--language", "latex"], 2, "no form for STRING.LENGTH"],
  [["m.json", "--dialect", "sqlite"], 2, "--dialect is for --language sql"],
  [["m.json", "--language", "sql", "--name", "f"], 2, "--name is for a function"],
  [["m.json", "--name", "a b"], 2, 'cannot be named "a b"'],
])("refuses %j, and keeps the file", async ([args, exit, message], context) => {
  const files = { "m.json": MODEL, "damaged.json": stored("( 1"), "out.ts": "precious" };
  const cwd = folderWith(context, files);
  const { code, stderr } = await pushvm(["export", ...args, "--out", "out.ts"], { cwd });
  expect([code, stderr]).toEqual([exit, expect.stringContaining(message)]);
  expect(readFileSync(join(cwd, "out.ts"), "utf8")).toBe("precious");
});

it("refuses a file that is named for another language, and keeps it", async (context) => {
  const cwd = folderWith(context, { "m.json": MODEL, "rule.rb": "precious" });
  const { code, stderr } = await pushvm(["export", "m.json", "--out", "rule.rb"], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringContaining("the languages are")]);
  expect(readFileSync(join(cwd, "rule.rb"), "utf8")).toBe("precious");
});

it.for([
  ["rule.py", [], 'my_text = _text(row["my text"])'],
  ["rule.sql", ["--from", "data/orders.parquet"], "FROM 'data/orders.parquet';"],
  ["rule.txt", ["--dialect", "postgres", "--from", "shop.Orders"], 'FROM shop."Orders";'],
  ["rule.formula", [], '=IF([@n]="","",LEN([@[my text]])*[@n])\n'],
])("takes the language of %s from its name and the flags", async ([file, flags, text], context) => {
  const cwd = folderWith(context, { "m.json": MODEL });
  const run = await pushvm(["export", "m.json", "--out", file, ...flags], { cwd });
  expect(run).toMatchObject({ code: 0, stderr: "" });
  expect(readFileSync(join(cwd, file), "utf8")).toContain(text);
});

it("does not write over the model", async (context) => {
  const cwd = folderWith(context, { "m.json": MODEL });
  expect((await pushvm(["export", "m.json", "--out", "./m.json"], { cwd })).code).toBe(2);
  expect(readFileSync(join(cwd, "m.json"), "utf8")).toBe(MODEL);
});
