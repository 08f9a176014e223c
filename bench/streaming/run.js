// Times `apply` and `fill --model` on long tables, beside `apply` in an older, built checkout.
// Usage: node bench/streaming/run.js [OLDER_CHECKOUT] [--rows N]
import { closeSync, openSync, readFileSync, readSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { temporaryFolder } from "../../scripts/temporary-folder.js";
import { root } from "../../scripts/workspace.js";
import { failUsage, figure, hardware, printTable } from "../report.js";
import { measure, writeRows } from "./measure.js";

const { values, positionals } = parseArgs({
  options: { rows: { type: "string", default: "10000000" } },
  allowPositionals: true,
});
const rows = Number(values.rows);
if (!Number.isInteger(rows) || rows < 1000 || positionals.length > 1) {
  failUsage("Usage: node bench/streaming/run.js [OLDER_CHECKOUT] [--rows N], with N from 1000");
}
const older = positionals[0] && resolve(positionals[0]);

/** Format version 1, which every release reads. */
const MODEL = {
  format: "pushvm-model",
  version: 1,
  program: "( KG FLOAT.FROMINTEGER M M FLOAT.* FLOAT./ )",
  inputs: [
    { name: "kg", stack: "INTEGER", binding: "KG" },
    { name: "m", stack: "FLOAT", binding: "M" },
  ],
  outputs: [{ name: "bmi", stack: "FLOAT" }],
  plugins: ["vectors", "text"],
  limits: {},
};

/** `most` is about as many rows as release 1.0.0 takes. */
const FORMATS = {
  CSV: { header: "kg,m\n", line: (kg, m) => `${kg},${m}\n`, most: 1_000_000 },
  "JSON Lines": { header: "", line: (kg, m) => `{"kg":${kg},"m":${m}}\n`, most: 750_000 },
};

const folder = temporaryFolder();
const [model, table, output] = ["model", "table", "output"].map((name) => join(folder, name));
writeFileSync(model, JSON.stringify(MODEL));

function writeTable({ header, line }, count) {
  writeRows(
    table,
    header,
    (row) => line(40 + (row % 89), (1.4 + (row % 67) / 100).toFixed(2)),
    count,
  );
}

function rateOf(checkout, args, count) {
  const used = measure(checkout, args, output);
  return { ...used, count, rate: count / used.seconds };
}

/** Never the whole file: on Linux, a child's peak memory starts at its parent's size. */
function startOf(path, length) {
  const [file, bytes] = [openSync(path), Buffer.alloc(length)];
  readSync(file, bytes);
  closeSync(file);
  return bytes;
}

const [APPLY, FILL] = [
  ["apply", model, table],
  ["fill", table, "--model", model],
];
const results = [];
for (const [name, format] of Object.entries(FORMATS)) {
  const fewer = Math.min(rows, format.most);
  if (older) writeTable(format, fewer);
  const before = older && rateOf(older, APPLY, fewer);
  const expected = older && readFileSync(output);
  if (before) results.push(["`apply`, older", name, before, before]);

  writeTable(format, rows);
  results.push(["`apply`", name, rateOf(root, APPLY, rows), before]);
  if (expected && !startOf(output, expected.length).equals(expected)) {
    throw new Error(`The two checkouts give different answers for ${name}`);
  }
  if (name === "CSV") results.push(["`fill --model`", name, rateOf(root, FILL, rows), before]);
  rmSync(output);
}

console.log(`${hardware}\n`);
printTable(
  ["Command", "Table", "Rows", "Rows a second", "÷ older", "CPU µs a row", "Peak memory, MB"],
  results.map(([command, name, { count, rate, cpuSeconds, megabytes }, before]) => [
    command,
    name,
    count.toLocaleString("en-US"),
    figure(rate),
    before ? figure(rate / before.rate) : "",
    figure((1e6 * cpuSeconds) / count),
    figure(megabytes),
  ]),
);
