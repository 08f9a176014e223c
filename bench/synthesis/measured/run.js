// The search on measured data, and on large tables. Build first.
//
//   node bench/synthesis/measured/run.js noise FOLDER [--task REGEX] [--time 10]
//   node bench/synthesis/measured/run.js rows
//
// `noise` adds Gaussian noise of 1% of the output's RMS to the training rows of a folder of formula
// tasks, and scores the result on their clean test rows. `rows` times tables of 10,000 and 100,000 rows.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { createRandom } from "../../../packages/core/dist/index.js";
import { evolve, measureFit } from "../../../packages/evolve/dist/index.js";
import { readTable } from "../../../packages/table/dist/index.js";
import { failUsage, figure, hardware, median, printTable } from "../../report.js";
import { runEvolve } from "../cli.js";
import { tasksIn } from "../suite/tasks.js";
import { withNoise } from "./laws.js";
import { hasTrueForm } from "./true-form.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { task: { type: "string", default: ".*" }, time: { type: "string", default: "10" } },
});

async function noise(folder) {
  const read = (file, like) => readTable(readFileSync(file, "utf8"), { like }).dataset;
  const runs = [];
  for (const task of tasksIn(folder)) {
    if (!new RegExp(`^(${flags.task})$`).test(task.name)) continue;
    const train = read(task.train);
    const { rows } = read(task.test, train);
    const options = { seed: 1, seconds: Number(flags.time), stopAtBestFit: true };
    const { model, formula, seconds, ended } = await evolve(withNoise(train), options);
    const [{ r2, unanswered }] = measureFit(model, rows);
    const run = { isNear: r2 > 0.99 && unanswered === 0, isTrue: hasTrueForm(model, rows) };
    runs.push({ ...run, seconds: seconds.total, ended });
    const form = run.isTrue ? ", true form" : "";
    console.error(
      `${task.name}: R² ${r2?.toFixed(5)}${form}, ${seconds.total.toFixed(1)} s: ${formula}`,
    );
  }
  const count = (holds) => runs.filter(holds).length;
  printTable(
    ["Tasks", "R² above 0.99", "True form", "Ended by itself", "Median seconds"],
    [
      [
        runs.length,
        count(({ isNear }) => isNear),
        count(({ isTrue }) => isTrue),
        count(({ ended }) => ended !== "time"),
        figure(median(runs.map(({ seconds }) => seconds))),
      ],
    ],
  );
}

function pendulums(count) {
  const random = createRandom("rows");
  const rows = Array.from({ length: count }, () => {
    const [length, gravity] = [0.1 + 2 * random.float(), 1 + 20 * random.float()];
    return { inputs: [length, gravity], outputs: [2 * Math.PI * Math.sqrt(length / gravity)] };
  });
  const fields = (...names) => names.map((name) => ({ name, stack: "FLOAT" }));
  return { inputs: fields("length", "gravity"), outputs: fields("period"), rows };
}

function rows() {
  const secondsFor = (train) => {
    const start = performance.now();
    runEvolve({ train, test: pendulums(10) }, { seed: 1, threads: 1 });
    return (performance.now() - start) / 1000;
  };
  const kinds = { Exact: pendulums, Noisy: (count) => withNoise(pendulums(count)) };
  printTable(
    ["Table", "Seconds for 10,000 rows", "For 100,000", "Ratio"],
    Object.entries(kinds).map(([kind, make]) => {
      const [few, many] = [10_000, 100_000].map((count) => secondsFor(make(count)));
      return [kind, ...[few, many, many / few].map(figure)];
    }),
  );
}

const [part, folder] = positionals;
if (part !== "rows" && !(part === "noise" && folder)) failUsage("Give `noise FOLDER` or `rows`");
console.log(`Seed 1, one thread; ${hardware}\n`);
await (part === "rows" ? rows() : noise(folder));
