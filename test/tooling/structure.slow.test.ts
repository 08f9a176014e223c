// The checks of structure run on a small workspace, to show that each can fail.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/workspace.js";
import { scratchFolder } from "../docs/pages.ts";

function workspace(files) {
  const folder = scratchFolder();
  for (const name of ["tsconfig.json", "tsconfig.base.json", "knip.jsonc", "pnpm-workspace.yaml"]) {
    cpSync(join(root, name), join(folder, name));
  }
  symlinkSync(join(root, "node_modules"), join(folder, "node_modules"), "junction");
  for (const [path, text] of Object.entries({ "package.json": "{}", ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return (script, ...args) => {
    const options = { cwd: folder, encoding: "utf8" };
    const result = spawnSync(process.execPath, [join(root, script), ...args], options);
    return { status: result.status, output: result.stdout + result.stderr };
  };
}

/** Source files by "package/path", each with what it imports. Every import is of a type. */
function sources(imports) {
  return Object.fromEntries(
    Object.entries(imports).map(([path, specifiers]) => [
      `packages/${path.replace("/", "/src/")}`,
      specifiers.map((specifier, index) => `import type T${index} from "${specifier}";`).join(""),
    ]),
  );
}

describe("check:structure", () => {
  const run = workspace(
    sources({
      "refined/index.ts": ["@pushvm/core"],
      "nonempty/index.ts": ["./a.ts"],
      "nonempty/a.ts": ["./b.ts"],
      "nonempty/b.ts": ["./a.ts"],
      "core/index.ts": ["./batch/a.ts", "./stray/a.ts"],
      "core/options.ts": [],
      "core/stray/a.ts": [],
      "core/batch/a.ts": ["../options.ts"],
      "core/code/a.ts": ["../engine/a.ts"],
      "core/engine/a.ts": [],
      "text/index.ts": ["@pushvm/vector", "node:fs"],
      "vector/index.ts": ["../../core/src/options.ts"],
      "evolve/index.ts": ["@pushvm/text"],
      "evolve/strategies/one/a.ts": ["../two/a.ts"],
      "evolve/strategies/one/b.ts": [],
      "evolve/strategies/two/a.ts": ["../one/b.ts"],
      "evolve/price/a.ts": ["../strategies/index.ts"],
      "evolve/strategies/index.ts": ["./one/b.ts"],
      "cli/main.ts": ["./commands/run.ts", "node:fs", "@pushvm/evolve"],
      "cli/commands/run.ts": ["../errors.ts"],
      "cli/errors.ts": [],
      "stranger/index.ts": ["@pushvm/core"],
    }),
  );
  const result = run("scripts/structure/check.js");

  test.each([
    "cycle between files: packages/nonempty/src/a.ts",
    "against the packages' layers: packages/refined/src/index.ts → packages/core",
    "against the packages' layers: packages/text/src/index.ts → packages/vector",
    "against core's layers: packages/core/src/code/a.ts",
    "against core's layers: packages/core/src/batch/a.ts",
    "to a folder in none of core's layers: packages/core/src/index.ts",
    "against evolve's layers: packages/evolve/src/price/a.ts",
    "one strategy imports another: packages/evolve/src/strategies/one/a.ts",
    "its package is in no layer: packages/stranger",
    "names a plugin: packages/evolve",
    "reaches into another package: packages/vector",
    "needs Node: packages/text",
    "  packages/cli/src/commands/run.ts → packages/cli/src/errors.ts",
    "  packages/evolve/src/strategies/two/a.ts → packages/evolve/src/strategies/one/b.ts",
  ])("refuses %s", (fault) => {
    expect(result).toEqual({ status: 1, output: expect.stringContaining(fault) });
  });

  test("lets the list of strategies import them", () => {
    expect(result.output).not.toContain("another: packages/evolve/src/strategies/index.ts");
  });

  test("lets the command use Node and the packages below it", () => {
    expect(result.output).not.toMatch(/: packages\/cli/);
  });
});

describe("check:unused", () => {
  const run = workspace({
    "packages/core/package.json": '{ "name": "@pushvm/core" }',
    "packages/evolve/package.json": JSON.stringify({
      name: "@pushvm/evolve",
      dependencies: { "@pushvm/core": "workspace:^" },
    }),
    ...sources({ "core/index.ts": [], "evolve/index.ts": [], "evolve/orphan.ts": [] }),
  });

  test("refuses an unused file and an unused sibling", () => {
    const { status, output } = run("node_modules/knip/bin/knip.js", "--production");
    expect(status).toBe(1);
    expect(output).toContain("packages/evolve/src/orphan.ts");
    expect(output).toMatch(/@pushvm\/core +packages\/evolve\/package.json/);
  });
});
