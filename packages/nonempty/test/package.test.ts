// These tests read the built package.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import * as source from "../src/index.ts";

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));
const read = (relative) => readFileSync(path(relative), "utf8");

function bundle(contents) {
  const stdin = { contents, resolveDir: path("") };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false })
    .outputFiles[0].text;
}

describe("bundled, minified and gzipped", () => {
  test.each([
    ["head, map", 300],
    ["NonEmptyVector", 4000],
    ["Chain, End", 4000],
    ["NonEmptySet", 4000],
    ["NonEmptyString", 4000],
    ["NonEmptyMap", 4000],
    ["NonEmptyVec", 4000],
  ])("%s takes under %i bytes", (names, limit) => {
    expect(gzipSync(bundle(`export { ${names} } from "./dist/index.js";`)).length).toBeLessThan(
      limit,
    );
  });

  test("an unused import leaves nothing", () => {
    expect(bundle('import * as unused from "./dist/index.js";')).toBe("");
  });
});

test("the package has no dependencies", () => {
  const fields = Object.keys(JSON.parse(read("package.json")));
  expect(fields.filter((field) => /dependencies/i.test(field))).toEqual(["devDependencies"]);
});

describe("a second copy, loaded as CommonJS", () => {
  const ours = { ...source };
  const theirs = createRequire(import.meta.url)("../dist/index.cjs");

  test.each(["NonEmptyVector", "Chain", "NonEmptySet", "NonEmptyString", "NonEmptyVec"])(
    "gives a %s that passes for ours",
    (name) => {
      const foreign = theirs[name].of("a", "b");
      expect(theirs[name]).not.toBe(ours[name]);
      expect(foreign instanceof ours[name]).toBe(true);
      expect(foreign instanceof ours.NonEmptyMap).toBe(false);
      expect(ours[name].of("a", "b").equals(foreign)).toBe(true);
      expect(ours[name].of("a", "c").equals(foreign)).toBe(false);
    },
  );

  test("gives nested values and errors that pass for ours", () => {
    const nested = ({ NonEmptyMap, Chain }) => NonEmptyMap.of([1, Chain.of(2)]);
    expect(nested(ours).equals(nested(theirs))).toBe(true);
    expect(theirs.Vec1.of(1).tryPop().error instanceof ours.Size0Error).toBe(true);
    expect(new RangeError("other") instanceof ours.Size0Error).toBe(false);
  });
});

test.each(["es2022", "esnext"])(
  "ESM and CommonJS users share types, with the %s library",
  (lib) => {
    const program = ts.createProgram([path("test/consumer/application.mts")], {
      strict: true,
      declaration: true,
      module: ts.ModuleKind.NodeNext,
      lib: [`lib.${lib}.d.ts`],
      types: [],
      skipDefaultLibCheck: true,
    });
    expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
  },
);

test("every public member has a one-line comment", () => {
  const file = ts.createSourceFile(
    "index.d.ts",
    read("dist/index.d.cts"),
    ts.ScriptTarget.Latest,
    true,
  );
  const isPublic = (node) =>
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const members = file.statements
    .flatMap((node) =>
      ts.isClassDeclaration(node)
        ? [node, ...node.members]
        : ts.isFunctionDeclaration(node)
          ? [node]
          : [],
    )
    .filter((node) => isPublic(node) && !ts.isSetAccessor(node) && node.name?.text !== "#private");
  const undocumented = members.filter((node) => !/^\s*\/\*\* .+ \*\/\n/.test(node.getFullText()));
  expect(members.length).toBeGreaterThan(150);
  expect(undocumented.map((node) => node.getText())).toEqual([]);
});
