// How often `pushvm evolve` solves each problem on unseen cases. Build first.
//
//   node bench/synthesis/run.js [PROBLEM]... [--seeds 1-10] [--time 30] [--threads 2] [--results FILE]
//
// With --results, each run is appended to the file as it ends, and runs that are in it are not repeated.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { failUsage, hardware, median, printTable } from "../report.js";
import { runEvolve } from "./cli.js";
import { range } from "./draw.js";
import { generate, problems } from "./problems.js";

function readSeeds(text) {
  return text.split(",").flatMap((part) => {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
    if (!(Number(from) <= Number(to))) failUsage(`--seeds takes a list such as 1-3,7; got ${text}`);
    return range(Number(from), Number(to));
  });
}

function readResults(file) {
  if (!file || !existsSync(file)) return [];
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

const generalises = ({ solved, test }) => solved && test.passed === test.total;

function tableRow(name, results) {
  const solutions = results.filter(generalises);
  return [
    name,
    `${solutions.length}/${results.length}`,
    `${results.filter(({ solved }) => solved).length}/${results.length}`,
    solutions.length > 0 ? median(solutions.map(({ seconds }) => seconds.total)).toFixed(1) : "–",
  ];
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seeds: { type: "string", default: "1-10" },
    time: { type: "string", default: "30" },
    threads: { type: "string", default: "2" },
    results: { type: "string" },
  },
});
const { time, threads } = flags;
const known = Object.keys(problems);
const names = positionals.length > 0 ? positionals : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) failUsage(`There is no problem ${unknown}; the problems are ${known.join(", ")}`);
const seeds = readSeeds(flags.seeds);
const earlier = readResults(flags.results);

function resultOf(problem, seed) {
  const key = JSON.stringify({ problem, seed, time, threads });
  const found = earlier.find((run) => JSON.stringify(run.settings) === key);
  if (found) return found.result;
  const result = runEvolve(generate(problems[problem], seed), { seed, time, threads });
  const run = { settings: JSON.parse(key), result };
  if (flags.results) appendFileSync(flags.results, `${JSON.stringify(run)}\n`);
  const { train, test, seconds, program } = result;
  const passes = `train ${train.passed}/${train.total}, test ${test.passed}/${test.total}`;
  console.error(`${problem} ${seed}: ${passes}, ${seconds.total.toFixed(1)} s, ${program}`);
  return result;
}

const rows = names.map((name) =>
  tableRow(
    name,
    seeds.map((seed) => resultOf(name, seed)),
  ),
);
console.log(`${threads} threads, ${time} s a run, seeds ${flags.seeds}; ${hardware}\n`);
printTable(
  ["Problem", "Passes all unseen cases", "Passes all training cases", "Median seconds"],
  rows,
);
