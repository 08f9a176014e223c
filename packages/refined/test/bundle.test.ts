import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("..", import.meta.url));

async function bundle(contents) {
  const stdin = { contents, resolveDir: root };
  const options = { stdin, bundle: true, minify: true, format: "esm", write: false };
  const { outputFiles } = await build(options);
  return outputFiles[0].text;
}

// The build is one file, so only its annotations let a bundler drop the other companions.
test.each(["./src/index.ts", "./dist/index.js"])(
  "PosZInt alone from %s is under 1 kB gzipped",
  async (entry) => {
    const code = await bundle(`export { PosZInt } from "${entry}";`);
    expect(gzipSync(code).length).toBeLessThan(1000);
    const { PosZInt } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    expect(PosZInt.parse("42")).toEqual({ ok: true, value: 42 });
  },
);

test("the package has no dependencies", () => {
  const manifest = JSON.parse(readFileSync(`${root}/package.json`, "utf8"));
  expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual([
    "devDependencies",
  ]);
});
