// Right, wrong and unsolved, for any folders of tasks. Build first.
//
//   node bench/synthesis/suite/run.js FOLDER... [--time 5] [--seed 1] [--threads 1] [--method auto]
//     [--task REGEX] [--baseline NAME.csv [--was RESULT]...] [--jobs 1] [--in-process]
//     [--models FOLDER] [--results FILE.jsonl]
//
// A task is a folder with train.jsonl and test.jsonl. It is right if its solution passes every test
// row, and wrong if it fails one. A baseline lies in each FOLDER, with the columns task and result;
// --was keeps the tasks that had that result in it. --jobs runs several commands at once.
// --in-process calls the library instead, and counts CPU time, for a machine that is busy.
import { appendFileSync, mkdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { failUsage, hardware, median, printTable } from "../../report.js";
import { byCommand, inProcess } from "./solvers.js";
import { readBaseline, tasksIn } from "./tasks.js";

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    time: { type: "string", default: "5" },
    seed: { type: "string", default: "1" },
    threads: { type: "string", default: "1" },
    method: { type: "string", default: "auto" },
    task: { type: "string", default: ".*" },
    baseline: { type: "string" },
    was: { type: "string", multiple: true },
    jobs: { type: "string", default: "1" },
    "in-process": { type: "boolean", default: false },
    models: { type: "string" },
    results: { type: "string" },
  },
});
const { time, seed, threads, method } = flags;
if (folders.length === 0) failUsage("Name at least one folder of tasks");
if (!(flags.jobs >= 1 && time > 0)) failUsage("--jobs and --time take positive numbers");
if (flags.was && !flags.baseline) failUsage("--was needs --baseline");
if (flags["in-process"] && (flags.jobs > 1 || threads > 1)) {
  failUsage("--in-process takes one task at a time, on one thread");
}
if (flags.models) mkdirSync(flags.models, { recursive: true });

function verdictOf({ solved, test }) {
  if (!solved) return "unsolved";
  return test.passed === test.total ? "right" : "wrong";
}

async function attempt(task) {
  const { suite, name, was } = task;
  const modelFile = flags.models && join(flags.models, `${suite}-${name}.json`);
  const solver = flags["in-process"] ? inProcess : byCommand;
  const run = await solver(task, { time, seed, threads, method, modelFile }).then(
    (found) => {
      const { seconds, method, strategy, bits, formula, program, doubts = [] } = found;
      return {
        result: verdictOf(found),
        seconds,
        method,
        strategy,
        bits,
        doubts,
        formula,
        program,
      };
    },
    (failure) => ({ result: "error", seconds: 0, doubts: [], program: failure.message }),
  );
  const notes = [
    run.strategy ?? run.method,
    run.doubts.length > 0 && "doubted",
    was && was !== run.result && `was ${was}`,
  ];
  const rule = (run.formula ?? run.program).replace(/\s+/g, " ").slice(0, 200);
  const summary = [run.result, `${run.seconds.toFixed(1)} s`, ...notes.filter(Boolean)].join(", ");
  console.error(`${suite}/${name}: ${summary}: ${rule}`);
  if (flags.results) appendFileSync(flags.results, `${JSON.stringify({ suite, name, ...run })}\n`);
  return { ...task, ...run };
}

async function runSuite(folder) {
  const baseline = flags.baseline ? readBaseline(resolve(folder, flags.baseline)) : new Map();
  const waiting = tasksIn(folder)
    .map((task) => ({ ...task, was: baseline.get(task.name) }))
    .filter(
      ({ name, was }) =>
        new RegExp(`^(${flags.task})$`).test(name) && (flags.was?.includes(was) ?? true),
    );
  const runs = [];
  const work = async () => {
    while (waiting.length > 0) runs.push(await attempt(waiting.shift()));
  };
  await Promise.all(Array.from({ length: Number(flags.jobs) }, work));
  return runs;
}

function tableRow(folder, runs) {
  const [right, wrong] = ["right", "wrong"].map((kind) =>
    runs.filter(({ result }) => result === kind),
  );
  const solved = [...right, ...wrong];
  const doubted = (some) => some.filter(({ doubts }) => doubts.length > 0).length;
  const by = (name) => right.filter((run) => run.method === name).length;
  return [
    basename(folder),
    runs.length,
    right.length,
    wrong.length,
    runs.length - solved.length,
    solved.length > 0 ? median(solved.map(({ seconds }) => seconds)).toFixed(2) : "–",
    ["build", "fit", "genetic"].map(by).join(" / "),
    doubted(right),
    doubted(wrong),
  ];
}

const suites = [];
for (const folder of folders) suites.push([folder, await runSuite(folder)]);
const clock = flags["in-process"] ? "s of CPU time" : "s";
console.log(`Seed ${seed}, ${threads} thread(s), ${time} ${clock} a task; ${hardware}\n`);
printTable(
  [
    "Suite",
    "Tasks",
    "Right",
    "Wrong",
    "Unsolved",
    "Median seconds, solved",
    "Right by building / fitting / breeding",
    "Right, doubted",
    "Wrong, doubted",
  ],
  suites.map(([folder, runs]) => tableRow(folder, runs)),
);
const all = suites.flatMap(([, runs]) => runs);
for (const [heading, isListed] of [
  ["No longer right", ({ was, result }) => was === "right" && result !== "right"],
  ["Newly right", ({ was, result }) => was && was !== "right" && result === "right"],
  ["Ended with an error", ({ result }) => result === "error"],
]) {
  const names = all.filter(isListed).map(({ name }) => name);
  if (names.length > 0) console.log(`${heading} (${names.length}): ${names.join(" ")}`);
}
if (all.some(({ result }) => result === "error")) process.exitCode = 1;
