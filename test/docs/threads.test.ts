import { spawnSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/workspace.js";
import { blocksOf, scratchFolder } from "./pages.ts";

const cwd = scratchFolder();

test("the manual's search on a pool of threads runs as it is written", () => {
  // The command depends on all that the example imports.
  symlinkSync(join(root, "packages/cli/node_modules"), join(cwd, "node_modules"));
  for (const { file, text } of blocksOf("docs/evolve.md")) {
    if (file?.endsWith(".mjs")) writeFileSync(join(cwd, file), text);
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, ["main.mjs"], {
    cwd,
    encoding: "utf8",
  });
  expect({ status, stdout, stderr }).toEqual({
    status: 0,
    stdout: "total = sum(list)\n",
    stderr: "",
  });
});
