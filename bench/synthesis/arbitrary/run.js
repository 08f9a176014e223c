// How often the search gives a rule for answers that follow none. Build first.
//
//   node bench/synthesis/arbitrary/run.js [--columns 200] [--time 1] [--seed 1]
//
// Each table has one to three everyday columns, and 3 to 7 answers that were drawn without a look at them.
// A single threshold is counted apart: among so few rows one often fits, and it may be the true rule.
// --time is CPU time, on one thread.
import { parseArgs } from "node:util";
import { printTable } from "../../report.js";
import { createDraw, times } from "../draw.js";
import { evolveFor, libraries } from "../suite/solvers.js";

const { values: flags } = parseArgs({
  options: {
    columns: { type: "string", default: "200" },
    time: { type: "string", default: "1" },
    seed: { type: "string", default: "1" },
  },
});

const NAMES = "Ana Bruno Chen Dara Emil Fatima Goran Hana Ivo Jonas Kemal Lucia Mateo Nadia".split(
  " ",
);
const cents = (draw, most) => (draw.integer(100, 100 * most) / 100).toFixed(2);

const INPUTS = {
  age: (draw) => draw.integer(18, 90),
  quantity: (draw) => draw.integer(1, 40),
  sales: (draw) => draw.integer(100, 9999),
  price: (draw) => cents(draw, 500),
  weight: (draw) => draw.float(1, 120).toFixed(1),
  region: (draw) => draw.pick(["North", "South", "East", "West"]),
  name: (draw) => draw.pick(NAMES),
  code: (draw) => `${draw.pick(["AB", "KX", "TR"])}-${draw.integer(100, 999)}`,
};

const ANSWERS = {
  "Ratings from 1 to 5": (draw) => draw.integer(1, 5),
  "Scores up to 100": (draw) => draw.integer(0, 100),
  Amounts: (draw) => cents(draw, 300),
  Labels: (draw) => draw.pick(["red", "green", "blue"]),
  "Yes and no": (draw) => draw.pick(["yes", "no"]),
};

function tableOf(draw, answer) {
  const headings = draw.shuffle(Object.keys(INPUTS)).slice(0, draw.integer(1, 3));
  const answers = times(draw.integer(3, 7), () => answer(draw));
  if (new Set(answers).size === 1) return tableOf(draw, answer);
  const rows = answers.map((each) => [...headings.map((heading) => INPUTS[heading](draw)), each]);
  return [[...headings, "answer"], ...rows].join("\n");
}

const TEST = String.raw`\w+ [<>]=? [\d.]+`;
const CONSTANT = String.raw`("\w+"|[\d.]+)`;
const THRESHOLD = new RegExp(`^answer = (${TEST}|if ${TEST} then ${CONSTANT} else ${CONSTANT})$`);

const { readTable, plugins } = await libraries();
const kinds = Object.keys(ANSWERS);
const runs = [];
for (let at = 0; at < Number(flags.columns); at++) {
  const kind = kinds[at % kinds.length];
  const { dataset } = readTable(tableOf(createDraw(`${flags.seed}/${at}`), ANSWERS[kind]), {
    plugins,
  });
  const { solved, formula } = await evolveFor(flags.time, dataset, {
    seed: 1,
    stopAtBestFit: true,
  });
  const rule = formula?.replace(/\s+/g, " ");
  const result = !solved ? "none" : THRESHOLD.test(rule) ? "threshold" : "other";
  if (result === "other") console.error(`${at}, ${dataset.rows.length} rows: ${rule}`);
  runs.push({ kind, result });
}

const tableRow = (name, some) => [
  name,
  some.length,
  ...["none", "threshold", "other"].map((is) => some.filter(({ result }) => result === is).length),
];
printTable(
  ["Answers", "Columns", "No rule", "A single threshold", "Another rule"],
  [
    ...kinds.map((name) =>
      tableRow(
        name,
        runs.filter(({ kind }) => kind === name),
      ),
    ),
    tableRow("All", runs),
  ],
);
