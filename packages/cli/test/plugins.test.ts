import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { folderWith, pushvm, runJson } from "./pushvm.ts";

/** The source of a plugin whose one instruction, ANSWER, runs `body`. */
const plugin = ({ body = "42", more = "" } = {}) => `{
  name: "answers", interfaceVersion: 1,
  instructions: [{ name: "ANSWER", takes: [], gives: [{ name: "INTEGER" }], run: () => ${body} }],
  ${more}
}`;
const esm = (parts?) => `export default ${plugin(parts)}`;
const manifest = (exports) => JSON.stringify({ name: "answers", exports });
const otherVectorCopy = fileURLToPath(new URL("../../vector/dist/index.cjs", import.meta.url));

describe.concurrent("--plugin", () => {
  test.for([
    ["an ES module", "./p.mjs", { "p.mjs": esm() }],
    ["CommonJS, by its bare file name", "p.cjs", { "p.cjs": `module.exports = ${plugin()}` }],
    ["compiled CommonJS", "./p.cjs", { "p.cjs": `exports.default = ${plugin()}` }],
    ["a package's folder", "./p", { "p/package.json": manifest("./a.mjs"), "p/a.mjs": esm() }],
    [
      "a package that can only be imported",
      "answers",
      {
        "node_modules/answers/package.json": manifest({ import: "./a.mjs" }),
        "node_modules/answers/a.mjs": esm(),
      },
    ],
    [
      "a package that can only be required",
      "answers",
      {
        "node_modules/answers/package.json": manifest({ require: "./a.cjs" }),
        "node_modules/answers/a.cjs": `module.exports = ${plugin()}`,
      },
    ],
    [
      "one that includes its own copy of a bundled plugin",
      "./p.cjs",
      {
        "p.cjs": `const { intVector } = require(${JSON.stringify(otherVectorCopy)});
          module.exports = ${plugin({ more: "includes: [intVector]" })}`,
      },
    ],
  ])("loads %s", async ([, specifier, files], context) => {
    const cwd = folderWith(context, files);
    const args = ["--plugin", specifier, "--plugin", specifier, "-e", "ANSWER"];
    expect((await runJson(args, { cwd })).stacks.INTEGER).toEqual([42]);
  });

  test.for([
    ["is missing", {}, "cannot load the plugin ./p.mjs: no such file"],
    ["is no plugin", { "p.mjs": "export const a = 1" }, "./p.mjs: its default export is not a"],
    ["throws as it loads", { "p.mjs": "throw new Error('oops')" }, "./p.mjs: oops"],
    ["never loads", { "p.mjs": "await new Promise(() => {})" }, "./p.mjs: it awaits something"],
    ["is too new", { "p.mjs": esm({ more: "interfaceVersion: 9" }) }, '"answers" needs plugin'],
    ["takes a bundled name", { "p.mjs": esm({ more: "name: 'text'" }) }, '"text" claims'],
    ["throws as it runs", { "p.mjs": esm({ body: "null.a" }) }, '"answers" failed in ANSWER'],
  ])("names a plugin that %s", async ([, files, message], context) => {
    const cwd = folderWith(context, files);
    const { code, stderr } = await pushvm(["run", "--plugin", "./p.mjs", "-e", "ANSWER"], { cwd });
    expect(code).toBe(1);
    expect(stderr.split("\n")).toEqual([expect.stringContaining(message), ""]);
  });

  test.for([[["--bare"]], [[]]])("finds a bundled package, with %j", async ([flags], context) => {
    const args = [...flags, "--plugin", "@pushvm/vector", "-e", "INT[1,2] INTVECTOR.SUM"];
    expect((await runJson(args, { cwd: folderWith(context) })).stacks.INTEGER).toEqual([3]);
  });
});

test.concurrent.for([
  ["INTVECTOR.SUM", "@pushvm/vector"],
  ["INT[1, 2]", "@pushvm/vector"],
  ["STRING.LENGTH", "@pushvm/text"],
  ['"a b"', "@pushvm/text"],
])("under --bare, %s asks for %s", async ([program, name]) => {
  const { code, stderr } = await pushvm(["run", "--bare", "-e", program]);
  expect(code).toBe(1);
  expect(stderr.match(/--plugin [\w@/]+/g)).toEqual([`--plugin ${name}`]);
});
