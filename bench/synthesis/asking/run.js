// Plays someone who fills a sheet: types two answers, and then each that is asked for, up to ten.
// Beside that stands one who types the rows in order. Build first.
//
//   node bench/synthesis/asking/run.js SUITE... [--task REGEX] [--seed 1] [--jobs 1]
import { once } from "node:events";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { failUsage, hardware, median, printTable } from "../../report.js";
import { FIRST, sheetsIn } from "./sheets.js";

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    task: { type: "string", default: "" },
    seed: { type: "string", default: "1" },
    jobs: { type: "string", default: "1" },
  },
});
if (folders.length === 0) failUsage("Give the folder of a suite");
if (!(flags.jobs >= 1)) failUsage("--jobs takes a positive number");

const waiting = folders
  .flatMap(sheetsIn)
  .flatMap(({ name }, index) => (new RegExp(flags.task).test(name) ? index : []));
const runs = [];

async function playInTurn() {
  const workerData = { folders, seed: flags.seed };
  const player = new Worker(new URL("player.js", import.meta.url), { workerData });
  while (waiting.length > 0) {
    player.postMessage(waiting.shift());
    const [run] = await once(player, "message");
    const { status, isRight, answers, formula } = run.asked.at(-1);
    const outcome = `${status}, ${isRight ? "right" : "wrong"}, ${answers} answers`;
    console.error(`${run.name}: ${outcome}: ${formula?.replace(/\s+/g, " ") ?? ""}`);
    runs.push(run);
  }
  await player.terminate();
}
await Promise.all(Array.from({ length: Number(flags.jobs) }, playInTurn));

const share = (part, whole) =>
  `${part.length} (${((100 * part.length) / whole.length).toFixed(1)}%)`;
const mean = (values) => values.reduce((sum, each) => sum + each, 0) / values.length;

function rowOf(heading, ends) {
  const sure = ends.filter(({ status }) => status === "sure");
  const answers = ends.map((end) => end.answers);
  const right = (some) =>
    share(
      some.filter(({ isRight }) => isRight),
      some,
    );
  return [
    heading,
    share(sure, ends),
    right(sure),
    right(ends),
    median(answers),
    mean(answers).toFixed(2),
  ];
}

const firstSure = (states) => states.find(({ status }) => status === "sure") ?? states.at(-1);
const suites = [...new Set(runs.map(({ suite }) => suite))];
console.log(
  `${runs.length} sheets, seed ${flags.seed}, one thread a sheet, ${flags.jobs} at a time; ${hardware}\n`,
);
printTable(
  ["Typing", "Ends sure", "Right, of those", "Right, of all", "Median answers", "Mean answers"],
  [
    rowOf(
      "As asked",
      runs.map(({ asked }) => asked.at(-1)),
    ),
    ...suites.map((name) =>
      rowOf(
        `– on ${name}`,
        runs.filter(({ suite }) => suite === name).map(({ asked }) => asked.at(-1)),
      ),
    ),
    rowOf(
      "In order, until sure",
      runs.map(({ inOrder }) => firstSure(inOrder)),
    ),
    ...[3, 4, 5, 7, 9].map((count) =>
      rowOf(
        `The first ${count} rows`,
        runs.map(({ inOrder }) => inOrder[count - FIRST] ?? inOrder.at(-1)),
      ),
    ),
  ],
);
const waits = runs.flatMap(({ asked }) => asked.slice(1).map(({ ms }) => ms));
console.log(
  `After an answer, the next step came within a second ${share(
    waits.filter((ms) => ms < 1000),
    waits,
  )} of ${waits.length} times.`,
);
