// Each public package, installed from its tarball with only what it needs.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { relativeLinks } from "../packing/readme.js";
import { entryPoints, publicPackages, readManifest } from "../workspace.js";
import { Project } from "./project.js";
import { tarballsFor } from "./tarballs.js";

const projects = new Map(
  publicPackages.map(({ name }) => [name, new Project().install(...tarballsFor(name))]),
);

for (const manifest of publicPackages) {
  const project = projects.get(manifest.name);
  const installed = join(project.folder, "node_modules", manifest.name);

  test(`${manifest.name} ships its build, a README and the licence, and no sources`, () => {
    const files = readdirSync(installed, { recursive: true });
    for (const file of ["dist", "README.md", "LICENSE"]) assert.ok(files.includes(file), file);
    const shipped = /^(dist|docs)\b|^(LICENSE|package\.json|[A-Z]+\.md|\w+\.d\.ts)$/;
    assert.deepEqual(
      files.filter((file) => !shipped.test(file)),
      [],
    );
    assert.ok(readManifest(installed).engines.node);
  });

  test(`${manifest.name} has no link in its README that a registry cannot follow`, () => {
    assert.deepEqual(relativeLinks(readFileSync(join(installed, "README.md"), "utf8")), []);
  });

  for (const { specifier } of entryPoints(manifest)) {
    test(`${specifier} gives the same exports to import and to require`, () => {
      const print = (module) => `console.log(Object.keys(${module}).sort().join())`;
      const imported = project.evaluate(print(`await import("${specifier}")`));
      assert.notEqual(imported, "");
      assert.equal(project.run("node", "--eval", print(`require("${specifier}")`)), imported);
      assert.equal(readManifest(installed).sideEffects, false);
    });
  }
}

for (const name of ["@pushvm/nonempty", "@pushvm/refined"]) {
  test(`${name} installs with nothing else`, () => {
    const lockFile = join(projects.get(name).folder, "package-lock.json");
    const { packages } = JSON.parse(readFileSync(lockFile, "utf8"));
    assert.deepEqual(Object.keys(packages), ["", `node_modules/${name}`]);
  });
}

test("core runs without vector, and says when a plugin is missing", () => {
  const project = projects.get("@pushvm/core");
  assert.throws(() => project.evaluate('import "@pushvm/vector"'), /ERR_MODULE_NOT_FOUND/);
  const run = (program) =>
    project.evaluate(`
      import { createMachine } from "@pushvm/core";
      const machine = createMachine();
      machine.run("${program}");
      console.log(machine.peek("INTEGER"));`);
  assert.equal(run("6 7 INTEGER.*"), "42");
  assert.throws(() => run("INTVECTOR.SUM"), /no loaded plugin provides the INTVECTOR stack/);
});

test("a plugin and a machine work across ESM and CommonJS", () => {
  const sums = projects.get("@pushvm/vector").evaluate(`
    import { createRequire } from "node:module";
    const require = createRequire(import.meta.url);
    for (const [core, vector] of [
      [await import("@pushvm/core"), require("@pushvm/vector")],
      [require("@pushvm/core"), await import("@pushvm/vector")],
    ]) {
      const machine = core.createMachine({ plugins: [vector.vectors] });
      machine.run("INT[1,2,3] INTVECTOR.MAP INTEGER.INC INTVECTOR.SUM");
      console.log(machine.peek("INTEGER"));
    }`);
  assert.equal(sums, "9\n9");
});
