// Right, wrong and not found, for everyday sheets that the built `pushvm fill` fills. Build first.
//
//   node bench/synthesis/office/run.js [FOLDER...] [--sheet REGEX] [--time 5] [--seed 1]
//
// A FOLDER (default: sheets/, beside this file) has a folder for each sheet. In it, sheet.csv has the
// first answers typed, and answer.csv has all. A lookup.csv goes to --lookup, and an overrides.txt
// calls for --exceptions. A sheet is right when every cell has the answer's text.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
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

/** Too few answers are typed in a short sheet for 5% of them to be a row. */
function exceptionsFor(folder) {
  const lines = (file) => readFileSync(join(folder, file), "utf8").trim().split("\n");
  const { length } = lines("overrides.txt");
  const typed = lines("sheet.csv").filter((line) => !line.endsWith(",")).length - 1;
  return length <= 0.05 * typed ? "5%" : String(length);
}

function fill(folder, out) {
  const has = (file) => existsSync(join(folder, file));
  const command = [
    ...[MAIN, "fill", "sheet.csv", "--json", "--out", out],
    ...["--threads", "1", "--time", flags.time, "--seed", flags.seed],
    ...(has("lookup.csv") ? ["--lookup", "lookup.csv"] : []),
    ...(has("overrides.txt") ? ["--exceptions", exceptionsFor(folder)] : []),
  ];
  const run = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
  if (run.status === 0 || run.status === NO_SOLUTION) return JSON.parse(run.stdout);
  throw new Error(`pushvm fill failed on ${folder}:\n${run.stderr}`);
}

function attempt(folder) {
  const out = join(scratch, "filled.csv");
  const start = Date.now();
  const { status, formula } = fill(folder, out);
  const seconds = (Date.now() - start) / 1000;
  const isRight = () => readFileSync(out).equals(readFileSync(join(folder, "answer.csv")));
  const result = status === "none" ? "not found" : isRight() ? "right" : "wrong";
  const rule = (formula ?? "").replace(/\s+/g, " ").slice(0, 200);
  console.error(`${basename(folder)}: ${result}, ${status}, ${seconds.toFixed(1)} s: ${rule}`);
  return { kind: basename(folder).split("-")[0], result, seconds, isSure: status === "sure" };
}

function tableRow(heading, runs) {
  const [right, wrong] = ["right", "wrong"].map((kind) =>
    runs.filter(({ result }) => result === kind),
  );
  return [
    heading,
    runs.length,
    ...[right, wrong].flatMap((some) => [some.length, some.filter(({ isSure }) => isSure).length]),
    runs.length - right.length - wrong.length,
    right.length > 0 ? median(right.map(({ seconds }) => seconds)).toFixed(1) : "–",
  ];
}

const scratch = mkdtempSync(join(tmpdir(), "pushvm-office-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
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
    "Right and sure",
    "Wrong",
    "Wrong and sure",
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
