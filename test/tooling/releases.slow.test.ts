import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { publicPackages, readManifest, root } from "../../scripts/workspace.js";

/** Applies changesets to a copy of the manifests, and gives how each changed package moved. */
function apply(changesets: string[]) {
  const copy = mkdtempSync(join(tmpdir(), "pushvm-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const manifests = readdirSync(join(root, "packages")).map(
    (each) => `packages/${each}/package.json`,
  );
  const settings = ["package.json", "pnpm-workspace.yaml", ".changeset/config.json"];
  for (const path of [...settings, ...manifests]) cpSync(join(root, path), join(copy, path));
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  for (const [index, text] of changesets.entries()) {
    writeFileSync(join(copy, `.changeset/${index}.md`), text);
  }

  const changeset = join(root, "node_modules/@changesets/cli/bin.js");
  execFileSync(process.execPath, [changeset, "version"], { cwd: copy, stdio: "pipe" });

  const moves = publicPackages.map(({ name, version, folder }) => {
    const after = readManifest(folder.replace(root, `${copy}/`)).version.split(".");
    const place = version.split(".").findIndex((part, index) => part !== after[index]);
    const move = ["major", "minor", "patch"][place];
    return [name, move && version === "0.0.0" ? "first" : move];
  });
  return Object.fromEntries(moves.filter(([, move]) => move));
}

const release = (name: string, bump: string) =>
  apply([`---\n"${name}": ${bump}\n---\n\nA change.\n`]);

const pending = readdirSync(join(root, ".changeset"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => readFileSync(join(root, ".changeset", name), "utf8"));

test.runIf(pending.length > 0)("the pending changesets can be applied, and break nothing", () => {
  const moves = Object.values(apply(pending));
  expect(moves).not.toEqual([]);
  expect(moves).not.toContain("major");
});

test("a patch to vector releases nothing else", () => {
  expect(release("@pushvm/vector", "patch")).toEqual({ "@pushvm/vector": "patch" });
});

test("a compatible release of core leaves the plugins alone", () => {
  expect(release("@pushvm/core", "minor")).toEqual({ "@pushvm/core": "minor" });
});

test("a breaking release of core breaks its plugins, and spares what it depends on", () => {
  const moves = release("@pushvm/core", "major");
  expect(moves).toMatchObject({ "@pushvm/vector": "major", "@pushvm/text": "major" });
  expect(moves).not.toHaveProperty(["@pushvm/nonempty"]);
  expect(moves).not.toHaveProperty(["@pushvm/refined"]);
});
