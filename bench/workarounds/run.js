// Takes each workaround of packages/core/src/dispatch/v8.ts out in turn, and measures what is lost.
// Usage: node bench/workarounds/run.js [--rounds N] [--only WORKAROUND]
// Run it with each version of Node. It reads the source, so it needs no build.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { temporaryFolder } from "../../scripts/temporary-folder.js";
import { root } from "../../scripts/workspace.js";
import { failUsage, hardware, median, printTable } from "../report.js";

const WARMING = ["short runs", "long runs", "mixed runs"];

/** For each: the edit to v8.ts that takes it out, and the scenarios in which it could matter. */
const WORKAROUNDS = {
  "idle calls": [/(?<=STEPS_FOR_IDLE_CALL = )\d+/, "Infinity", WARMING],
  "dummy labels": [/(?<=DUMMY_LABELS = )\d+/, "0", WARMING],
  "dummy loops": [/(?<=DUMMY_LOOPS = )\d+/, "0", WARMING],
  "unique source": [/Math\.random\(\)/, "0", ["second dialect"]],
  "length limit": [/(?<=MAX_CASES_LENGTH = )[\d_]+/, "Infinity", ["large plugin"]],
};

/** Bundles scenario.js and the packages, with `edit` applied to v8.ts. */
async function bundle(edit) {
  const outfile = join(temporaryFolder(), "scenario.mjs");
  const setup = (bundler) =>
    bundler.onLoad({ filter: /dispatch.v8\.ts$/ }, ({ path }) => ({
      contents: edit(readFileSync(path, "utf8")),
      loader: "ts",
    }));
  await build({
    entryPoints: [join(root, "bench/workarounds/scenario.js")],
    tsconfig: join(root, "tsconfig.json"),
    plugins: [{ name: "edit", setup }],
    bundle: true,
    platform: "node",
    format: "esm",
    outfile,
  });
  return outfile;
}

const without = (pattern, replacement) => (source) => {
  if (!pattern.test(source)) throw new Error(`v8.ts no longer has ${pattern}`);
  return source.replace(pattern, replacement);
};

const cpuTime = (file, scenario) =>
  Number(execFileSync(process.execPath, [file, scenario], { cwd: root, encoding: "utf8" }));

const { values } = parseArgs({
  options: { rounds: { type: "string", default: "5" }, only: { type: "string" } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) failUsage("--rounds takes a whole number from 1");
const chosen = Object.entries(WORKAROUNDS).filter(([name]) => name === (values.only ?? name));
if (chosen.length === 0) failUsage(`--only takes one of: ${Object.keys(WORKAROUNDS).join(", ")}`);

const whole = await bundle((source) => source);
const trials = [];
for (const [name, [pattern, replacement, scenarios]] of chosen) {
  const file = await bundle(without(pattern, replacement));
  trials.push(...scenarios.map((scenario) => ({ name, scenario, file, ratios: [] })));
}
for (let round = 0; round < rounds; round++) {
  for (const [scenario] of new Map(trials.map((trial) => [trial.scenario]))) {
    const base = cpuTime(whole, scenario);
    for (const trial of trials.filter((each) => each.scenario === scenario)) {
      trial.ratios.push(cpuTime(trial.file, scenario) / base);
    }
  }
}

console.log(`CPU time without ÷ with, over ${rounds} rounds of new processes, on ${hardware}.\n`);
printTable(
  ["Taken out", "Scenario", "Median", "Least", "Most"],
  trials.map(({ name, scenario, ratios }) => [
    name,
    scenario,
    ...[median(ratios), Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2)),
  ]),
);
