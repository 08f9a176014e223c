// Right, wrong and not found, for everyday sheets that the built `pushvm fill` fills. Build first.
//
//   node bench/synthesis/office/run.js [FOLDER...] [--sheet REGEX] [--time 5] [--seed 1]
//
// A FOLDER (default: sheets/, beside this file) has a folder for each sheet. In it, sheet.csv has the
// first answers typed, and answer.csv has all. A lookup.csv goes to --lookup, and an overrides.txt
// calls for --exceptions 5%. A sheet is right when every cell has the answer's text.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { failUsage, hardware, median, printTable } from "../../report.js";
import { MAIN, NO_SOLUTION } from "../cli.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sheet: { type: "string", default: "" },
    time: { type: "string", default: "5" },
    seed: { type: "string", default: "1" },
  },
});
if (!(flags.time > 0)) failUsage("--time takes a positive number");
const folders =
  positionals.length > 0 ? positionals : [fileURLToPath(new URL("sheets", import.meta.url))];

function fill(folder) {
  const has = (file) => existsSync(join(folder, file));
  const command = [
    ...[MAIN, "fill", "sheet.csv", "--threads", "1", "--time", flags.time, "--seed", flags.seed],
    ...(has("lookup.csv") ? ["--lookup", "lookup.csv"] : []),
    ...(has("overrides.txt") ? ["--exceptions", "5%"] : []),
  ];
  return spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
}

function attempt(folder) {
  const start = Date.now();
  const { status, stdout, stderr } = fill(folder);
  const seconds = (Date.now() - start) / 1000;
  const isRight = stdout === readFileSync(join(folder, "answer.csv"), "utf8");
  const result = { 0: isRight ? "right" : "wrong", [NO_SOLUTION]: "not found" }[status] ?? "error";
  const said = stderr.split("\n").filter((line) => !/^(Learning|Searching|\w+ing:|gen)/.test(line));
  const isDoubted = said.some((line) => /^(doubt|warning|unsure|check)/i.test(line));
  const summary = said.join(" ").replace(/\s+/g, " ").slice(0, 240);
  console.error(`${basename(folder)}: ${result}, ${seconds.toFixed(1)} s: ${summary}`);
  return { kind: basename(folder).split("-")[0], result, seconds, isDoubted };
}

function tableRow(heading, runs) {
  const [right, wrong] = ["right", "wrong"].map((kind) =>
    runs.filter(({ result }) => result === kind),
  );
  return [
    heading,
    runs.length,
    right.length,
    wrong.length,
    wrong.filter(({ isDoubted }) => !isDoubted).length,
    runs.length - right.length - wrong.length,
    right.length > 0 ? median(right.map(({ seconds }) => seconds)).toFixed(1) : "–",
  ];
}

const runs = folders.flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => new RegExp(flags.sheet).test(name))
    .map((name) => attempt(join(folder, name))),
);
if (runs.length === 0) failUsage(`No sheet's name matches ${flags.sheet}`);
const kinds = [...new Set(runs.map(({ kind }) => kind))];
console.log(`Seed ${flags.seed}, one thread, ${flags.time} s a sheet; ${hardware}\n`);
printTable(
  [
    "Kind",
    "Sheets",
    "Right",
    "Wrong",
    "Wrong, with no doubt",
    "Not found",
    "Median seconds, right",
  ],
  [
    ...kinds.map((kind) =>
      tableRow(
        kind,
        runs.filter((run) => run.kind === kind),
      ),
    ),
    tableRow("All", runs),
  ],
);
if (runs.some(({ result }) => result === "error")) process.exitCode = 1;
