// Plays someone who fills a sheet: types two answers, and then each that is asked for, up to ten.
// Beside that stands one who types the rows in order. Build first.
//
//   node bench/synthesis/asking/run.js SUITE... [--task REGEX] [--seed 1]
//
// Each search builds and fits without breeding, as under `fill --ask`, so load changes no result.
import { parseArgs } from "node:util";
import { date } from "../../../packages/date/dist/index.js";
import { fillSheet } from "../../../packages/evolve/dist/index.js";
import { text } from "../../../packages/text/dist/index.js";
import { vectors } from "../../../packages/vector/dist/index.js";
import { failUsage, hardware, median, printTable } from "../../report.js";
import { sheetsIn } from "./sheets.js";

const [FIRST, MOST] = [2, 10];

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { task: { type: "string", default: "" }, seed: { type: "string", default: "1" } },
});
if (positionals.length === 0) failUsage("Give the folder of a suite");

/** The state after each answer, for a user whose next row is `next`. `known` spares searching twice. */
async function play(sheet, next, known) {
  const states = [];
  for (let typed = sheet.numbers.slice(0, FIRST); ; ) {
    const key = typed.toSorted().join();
    if (!known.has(key)) {
      const start = performance.now();
      const filled = await fillSheet(sheet.textWith(typed), {
        ...sheet.options,
        plugins: [vectors, text, date],
        seed: flags.seed,
        generations: 0,
        mayLack: ["gaps"],
        previous: states.at(-1)?.filled,
      });
      const isRight = filled.rule !== null && sheet.isRight(filled.values);
      known.set(key, { filled, isRight, answers: typed.length, ms: performance.now() - start });
    }
    states.push(known.get(key));
    const row = next(known.get(key).filled, typed);
    // With every row typed there would be nothing left to get right.
    if (!row || typed.length === Math.min(MOST, sheet.numbers.length - 1)) return states;
    typed = [...typed, row];
  }
}

const runs = [];
for (const sheet of positionals.flatMap(sheetsIn)) {
  if (!new RegExp(flags.task).test(sheet.name)) continue;
  const known = new Map();
  const asked = await play(sheet, ({ ask }) => ask, known);
  const inOrder = await play(sheet, (_, typed) => sheet.numbers[typed.length], known);
  const { filled, isRight, answers } = asked.at(-1);
  const formula = filled.formula?.replace(/\s+/g, " ") ?? "";
  console.error(
    `${sheet.name}: ${filled.status}, ${isRight ? "right" : "wrong"}, ${answers} answers: ${formula}`,
  );
  const summary = ({ filled: { status }, ...state }) => ({ status, ...state });
  runs.push({ suite: sheet.suite, asked: asked.map(summary), inOrder: inOrder.map(summary) });
}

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
console.log(`${runs.length} sheets, seed ${flags.seed}, one thread; ${hardware}\n`);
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
    ...[3, 5, 7, 9].map((count) =>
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
