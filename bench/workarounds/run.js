// Takes each workaround of packages/core/src/dispatch/v8.ts out in turn, and measures what is lost.
// Usage: node bench/workarounds/run.js [--rounds N] [--only WORKAROUND]
// It reads the source, so it needs no build. Node's own flags are passed on: on a busy machine, give it
// --single-threaded, or V8's compiler thread will lag by chance amounts.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { temporaryFolder } from "../../scripts/temporary-folder.js";
import { root } from "../../scripts/workspace.js";
import { failUsage, hardware, median, printTable } from "../report.js";

const WARMING = ["long runs", "long, then short"];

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

function cpuTimes(file, scenario) {
  const args = [...process.execArgv, file, scenario];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" }));
}

function summary(ratios) {
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)];
  return `${middle.toFixed(2)} (${least.toFixed(2)} to ${most.toFixed(2)})`;
}

const { values } = parseArgs({
  options: { rounds: { type: "string", default: "5" }, only: { type: "string" } },
});
const rounds = Number(values.rounds);
if (!Number.isInteger(rounds) || rounds < 1) failUsage("--rounds takes a whole number from 1");
const chosen = Object.entries(WORKAROUNDS).filter(([name]) => name === (values.only ?? name));
if (chosen.length === 0) failUsage(`--only takes one of: ${Object.keys(WORKAROUNDS).join(", ")}`);

const intact = await bundle((source) => source);
const trials = [];
for (const [name, [pattern, replacement, scenarios]] of chosen) {
  const file = await bundle(without(pattern, replacement));
  trials.push(...scenarios.map((scenario) => ({ name, scenario, file, whole: [], settled: [] })));
}
for (let round = 0; round < rounds; round++) {
  for (const scenario of new Set(trials.map((trial) => trial.scenario))) {
    const base = cpuTimes(intact, scenario);
    for (const trial of trials.filter((each) => each.scenario === scenario)) {
      const times = cpuTimes(trial.file, scenario);
      for (const part of ["whole", "settled"]) trial[part].push(times[part] / base[part]);
    }
  }
}

console.log(`CPU time without ÷ with: median and range of ${rounds} rounds, on ${hardware}.\n`);
printTable(
  ["Taken out", "Scenario", "Whole", "Once settled"],
  trials.map(({ name, scenario, whole, settled }) => [
    name,
    scenario,
    summary(whole),
    summary(settled),
  ]),
);
