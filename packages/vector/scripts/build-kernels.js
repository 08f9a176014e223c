// Compiles the kernels into a TypeScript module, so that the bundle carries them inline.
import { mkdirSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

let binary;
const flags = [
  "-O3 --noAssert --runtime stub --use abort= --enable simd --outFile kernels.wasm",
  // Lets a constant offset be part of a load or store.
  "--lowMemoryUnused",
  // Growing memory makes V8 check every typed array in the process, so most runs should never need to.
  "--initialMemory 64",
].join(" ");
const { error, stderr } = await asc.main(["assembly/index.ts", ...flags.split(" ")], {
  writeFile(_name, contents) {
    binary = contents;
  },
});
if (error) throw new Error(`${error.message}\n${stderr}`);

mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/kernel-binary.ts",
  `export const KERNELS_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
