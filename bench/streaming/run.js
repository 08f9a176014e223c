// Times `apply` and `fill --model` on long tables, beside `apply` in an older, built checkout.
// Usage: node bench/streaming/run.js [OLDER_CHECKOUT] [--rows N]
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, readSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { temporaryFolder } from "../../scripts/temporary-folder.js";
import { root } from "../../scripts/workspace.js";
import { failUsage, figure, hardware, printTable } from "../report.js";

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

/** Makes a process tell what it used, on file descriptor 3. */
const METER = `data:text/javascript,import { writeSync } from "node:fs";
process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const folder = temporaryFolder();
const [model, table, output] = ["model", "table", "output"].map((name) => join(folder, name));
writeFileSync(model, JSON.stringify(MODEL));

function writeTable({ header, line }, count) {
  const file = openSync(table, "w");
  let text = header;
  for (let row = 0; row < count; row++) {
    text += line(40 + (row % 89), (1.4 + (row % 67) / 100).toFixed(2));
    if (text.length < 2 ** 20 && row < count - 1) continue;
    writeFileSync(file, text);
    text = "";
  }
  closeSync(file);
}

function measure(checkout, args, count) {
  const file = openSync(output, "w");
  const command = ["--import", METER, join(checkout, "scripts/pushvm.js"), ...args];
  const start = performance.now();
  const run = spawnSync(process.execPath, command, { stdio: ["ignore", file, "pipe", "pipe"] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  if (run.status !== 0) throw new Error(`pushvm ${args[0]} failed in ${checkout}: ${run.stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(run.output[3]);
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
  return { count, rate: count / seconds, cpuSeconds, megabytes: (maxRSS * 1024) / 1e6 };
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
  const before = older && measure(older, APPLY, fewer);
  const expected = older && readFileSync(output);
  if (before) results.push(["`apply`, older", name, before, before]);

  writeTable(format, rows);
  results.push(["`apply`", name, measure(root, APPLY, rows), before]);
  if (expected && !startOf(output, expected.length).equals(expected)) {
    throw new Error(`The two checkouts give different answers for ${name}`);
  }
  if (name === "CSV") results.push(["`fill --model`", name, measure(root, FILL, rows), before]);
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
