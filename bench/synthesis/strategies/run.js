// What each strategy earns: the tasks that it gets right first, and those that no other gets. Build first.
//
//   node bench/synthesis/strategies/run.js FOLDER... [--levels 1] [--most 30]
//
// Each task is built up to a level, so the result does not depend on the machine. One that comes out right
// is tried again without the jobs of the strategy that won, which may still solve the others' parts.
// --most takes so many tasks of each folder, evenly spaced. Nothing is bred or fitted.
import { setImmediate } from "node:timers/promises";
import { parseArgs } from "node:util";
import { failUsage, printTable } from "../../report.js";
import { libraries, readTask } from "../suite/solvers.js";
import { tasksIn } from "../suite/tasks.js";

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { levels: { type: "string", default: "1" }, most: { type: "string", default: "30" } },
});
if (folders.length === 0) failUsage("Name at least one folder of tasks");

const { createWorker, evolve, scoreModel, plugins } = await libraries();
const NOTHING = { expressions: [], hardRows: [], measurement: null, busyMs: 0 };
const counts = new Map();
const countsOf = (name) => counts.get(name) ?? counts.set(name, { wins: 0, alone: [] }).get(name);

/** The strategy that gets a task right, if one does. */
async function winnerOf({ train, test }, without) {
  const work = createWorker(train, { plugins });
  let queue = Promise.resolve();
  // One job at a time, so that the search can give up those that it has sent ahead.
  const dispatch = (job, signal) => {
    if (job.stage !== "build" || job.level >= flags.levels || job.strategy === without)
      return Promise.resolve(NOTHING);
    countsOf(job.strategy);
    queue = queue.then(() => setImmediate()).then(() => (signal.aborted ? NOTHING : work(job)));
    return queue;
  };
  const { solved, model, strategy } = await evolve(train, {
    plugins,
    seed: 1,
    method: "build",
    dispatch,
  });
  return solved && scoreModel(model, test, { plugins }).passed === test.length
    ? strategy
    : undefined;
}

function sampleOf(folder) {
  const all = tasksIn(folder);
  const count = Math.min(all.length, Number(flags.most));
  return Array.from({ length: count }, (_, at) => all[Math.floor((at * all.length) / count)]);
}

const tasks = folders.flatMap(sampleOf);
for (const task of tasks) {
  const rows = await readTask(task);
  for (const winner of (await winnerOf(rows))?.split(", ") ?? []) {
    const other = await winnerOf(rows, winner);
    console.error(`${task.suite}/${task.name}: ${winner}, or else ${other ?? "none"}`);
    countsOf(winner).wins++;
    if (!other) countsOf(winner).alone.push(task.name);
  }
}
console.log(`${tasks.length} tasks, ${flags.levels} levels\n`);
printTable(
  ["Strategy", "Right", "Lost without it"],
  [...counts]
    .sort(([, a], [, b]) => b.wins - a.wins)
    .map(([name, { wins, alone }]) => [`\`${name}\``, wins, alone.length]),
);
