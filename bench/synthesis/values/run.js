// Right, wrong and not found, on sheets of dates, times and numbers in text. Build first.
//
//   node bench/synthesis/values/run.js [--half tuning|held-out|both] [--task REGEX] [--examples N]
//                                      [--text] [--time 5] [--seed 1]
//
// A task has 3 to 5 typed answers, or --examples, and 15 open rows. It is right when every cell has the
// answer's text. Every second task of each kind is held out from tuning. --text reads all columns as text.
import { parseArgs } from "node:util";
import { date } from "../../../packages/date/dist/index.js";
import { fillSheet } from "../../../packages/evolve/dist/index.js";
import { text } from "../../../packages/text/dist/index.js";
import { vectors } from "../../../packages/vector/dist/index.js";
import { failUsage, hardware, median, printTable } from "../../report.js";
import { createDraw, times } from "../draw.js";
import { DATE_TASKS } from "./date-tasks.js";
import { NUMBER_TASKS } from "./number-tasks.js";

const OPEN_ROWS = 15;
const HALVES = { tuning: [0], "held-out": [1], both: [0, 1] };

const { values: flags } = parseArgs({
  options: {
    half: { type: "string", default: "held-out" },
    task: { type: "string", default: "" },
    examples: { type: "string" },
    text: { type: "boolean", default: false },
    time: { type: "string", default: "5" },
    seed: { type: "string", default: "1" },
  },
});
if (!HALVES[flags.half]) failUsage("--half takes tuning, held-out or both");
if (!(flags.time > 0)) failUsage("--time takes a positive number");

const line = (cells) => cells.map((cell) => `"${cell}"`).join(",");
const lastCell = (row) =>
  row.replace(/^.*,(?=(?:[^"]*"[^"]*")*[^"]*$)/, "").replace(/^"?'?(?=[-+=])|"/g, "");

async function attempt({ kind, name, drawRow }) {
  const draw = createDraw(`${name} ${flags.seed}`);
  const typed = Number(flags.examples ?? draw.integer(3, 5));
  const rows = times(typed + OPEN_ROWS, (row) => drawRow(draw, row).map(String));
  const headings = [..."abc".slice(0, rows[0].length - 1), "answer"];
  const sheet = [headings, ...rows.map((row, at) => (at < typed ? row : row.with(-1, "")))];
  const start = performance.now();
  const filled = await fillSheet(sheet.map(line).join("\n"), {
    plugins: [vectors, text, date],
    seconds: Number(flags.time),
    seed: flags.seed,
    ...(flags.text && { types: Object.fromEntries(headings.map((each) => [each, "STRING"])) }),
  });
  const seconds = (performance.now() - start) / 1000;
  const cells = filled.text?.trimEnd().split("\n").slice(1).map(lastCell);
  const differ = rows.flatMap((row, at) =>
    cells?.[at] === row.at(-1) ? [] : [[...row, cells?.[at]]],
  );
  const wrong = differ.find((row) => row.at(-1));
  const result = differ.length === 0 ? "right" : wrong ? "wrong" : "not found";
  console.error(
    `${name}: ${result}, ${seconds.toFixed(1)} s: ${cells ? filled.evolution.formula.replace(/\s+/g, " ") : ""}`,
  );
  if (result !== "right") {
    console.error(
      `  typed ${rows.slice(0, typed).map(line).join("  ")}\n  missed ${line(wrong ?? differ.at(-1))}`,
    );
  }
  return { kind, result, seconds };
}

function tableRow(heading, runs) {
  const [right, wrong] = ["right", "wrong"].map((each) =>
    runs.filter(({ result }) => result === each),
  );
  const seconds = right.length > 0 ? median(right.map((run) => run.seconds)).toFixed(2) : "–";
  return [
    heading,
    runs.length,
    right.length,
    wrong.length,
    runs.length - right.length - wrong.length,
    seconds,
  ];
}

const tasks = Object.entries({ ...DATE_TASKS, ...NUMBER_TASKS }).flatMap(([kind, all]) =>
  Object.entries(all)
    .map(([name, drawRow]) => ({ kind, name, drawRow }))
    .filter(
      ({ name }, at) => HALVES[flags.half].includes(at % 2) && new RegExp(flags.task).test(name),
    ),
);
if (tasks.length === 0) failUsage(`No task's name matches ${flags.task}`);
const runs = [];
for (const task of tasks) runs.push(await attempt(task));
console.log(`Seed ${flags.seed}, one thread, ${flags.time} s a task; ${hardware}\n`);
printTable(
  ["Kind", "Tasks", "Right", "Wrong", "Not found", "Median seconds, right"],
  [
    ...[...new Set(runs.map(({ kind }) => kind))].map((kind) =>
      tableRow(
        kind,
        runs.filter((run) => run.kind === kind),
      ),
    ),
    tableRow("All", runs),
  ],
);
