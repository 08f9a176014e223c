import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { forRegistry, relativeLinks } from "../../scripts/packing/readme.js";
import { findRepository } from "../../scripts/packing/repository.js";
import { publicPackages } from "../../scripts/workspace.js";

const repository = { url: "https://example.com/pushvm", commit: "abc" };
const PAGE = "[Limits](../../docs/language.md#limits), ![a plot](plot.png), [up](#top), `a[0](b)`";

test("a relative link becomes one to the packed commit", () => {
  expect(relativeLinks(PAGE)).toHaveLength(2);
  expect(forRegistry(PAGE, "packages/core", repository)).toBe(
    "[Limits](https://example.com/pushvm/blob/abc/docs/language.md#limits), " +
      "![a plot](https://example.com/pushvm/raw/abc/packages/core/plot.png), [up](#top), `a[0](b)`",
  );
});

test("without an address, it names its file", () => {
  expect(forRegistry("See [text](../text).", "packages/core")).toBe(
    "See text (`packages/text` in the repository).",
  );
});

test.each(publicPackages)("the README of $name keeps no relative link", ({ folder }) => {
  const readme = readFileSync(join(folder, "README.md"), "utf8");
  for (const each of [repository, undefined]) {
    expect(relativeLinks(forRegistry(readme, `packages/${basename(folder)}`, each))).toEqual([]);
  }
});

test.each([
  [{ GITHUB_REPOSITORY: "a/b" }, "", "https://github.com/a/b"],
  [{}, "git@github.com:a/b.git", "https://github.com/a/b"],
  [{}, "https://user:token@github.com/a/b", "https://github.com/a/b"],
  [{}, "/a/local/clone", undefined],
])("with %j and the origin %j, the repository is %s", (env, origin, url) => {
  expect(findRepository(env, origin)?.url).toBe(url);
});
