// Records what a release offers and stores, for test/promises to hold every later build to.
// Usage: node scripts/release-record/write.js BUILT_CHECKOUT NAME
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../workspace.js";
import { Build } from "./build.js";

const [checkout, name] = process.argv.slice(2);
if (!name) throw new Error("Give a built checkout of the release, and a name for its record.");
const release = new Build(resolve(checkout));
const record = join(root, "test/promises/releases", name);
const stored = join(record, "stored");

function write(path, content) {
  mkdirSync(dirname(join(record, path)), { recursive: true });
  writeFileSync(join(record, path), content);
}

/** One member a line. */
function writeJson(path, object) {
  const lines = Object.entries(object).map((pair) => pair.map((part) => JSON.stringify(part)));
  write(path, `{\n${lines.map((line) => line.join(": ")).join(",\n")}\n}\n`);
}

function writeTypes() {
  for (const folder of new Set(release.entries.map(({ code }) => dirname(code)))) {
    for (const file of readdirSync(folder).filter((each) => each.endsWith(".d.ts"))) {
      const text = readFileSync(join(folder, file), "utf8");
      const withoutComments = text.replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, "");
      write(`types/${basename(dirname(folder))}/${file}`, withoutComments);
    }
  }
}

/** With the outputs of its last two rows exchanged, a table keeps a search going. */
function spoiled(table) {
  const rows = table.trimEnd().split("\n");
  const [a, b] = rows.splice(-2).map((row) => row.split(/,(?=[^,]*$)/));
  return [...rows, `${a[0]},${b[1]}`, `${b[0]},${a[1]}`, ""].join("\n");
}

function pushvm(...args) {
  const { stdout, stderr } = release.pushvm(args, stored);
  if (!stdout) throw new Error(stderr);
  return stdout;
}

function writeStored(example) {
  const table = readFileSync(join(checkout, "examples", `${example}.csv`), "utf8");
  const file = (part) => `${example}/${part}`;
  const search = (data, ...flags) => pushvm("evolve", file(data), "--seed=1", "--json", ...flags);

  write(`stored/${file("table.csv")}`, table);
  search("table.csv", "--out", file("model.json"));
  write(`stored/${file("applied.csv")}`, pushvm("apply", file("model.json"), file("table.csv")));

  write(`stored/${file("spoiled.csv")}`, spoiled(table));
  const result = search("spoiled.csv", "--generations=20", "--checkpoint", file("checkpoint"));
  write(`stored/${file("searched.json")}`, result);
  const checkpoint = join(stored, file("checkpoint"));
  writeFileSync(`${checkpoint}.gz`, gzipSync(readFileSync(checkpoint)));
  rmSync(checkpoint);
}

rmSync(record, { recursive: true, force: true });
writeJson("exports.json", await release.exports());
writeJson("instructions.json", await release.instructions());
writeJson("commands.json", release.commands());
writeTypes();
for (const example of ["median", "fahrenheit", "initials", "count-odds"]) writeStored(example);
