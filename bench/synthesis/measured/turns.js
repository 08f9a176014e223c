// What each turn of the formula explorer wins alone: the tasks that are lost without it. Build first.
//
//   node bench/synthesis/measured/turns.js [FOLDER...] [--measured] [--work 30e6] [--task REGEX] [--turn REGEX]
//
// The tasks are the laws of laws.js and those in the folders: exact, or with --measured noisy.
// Each gets an amount of work, not of time, so the counts are the same on any machine.
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { createMachine } from "../../../packages/core/dist/index.js";
import { readTable } from "../../../packages/table/dist/index.js";
import { text } from "../../../packages/text/dist/index.js";
import { figure, printTable } from "../../report.js";
import { tasksIn } from "../suite/tasks.js";
import { internals } from "./internals.js";
import { EXACT_LAWS, MEASURED_LAWS, tableOf, withNoise } from "./laws.js";
import { hasTrueForm } from "./true-form.js";

const { SEEDINGS, PLACINGS, VARIATIONS, MOVES, Meter, compile, formulaOf, measure, numbers } =
  internals;
const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    measured: { type: "boolean", default: false },
    work: { type: "string", default: "30e6" },
    task: { type: "string", default: ".*" },
    turn: { type: "string", default: ".*" },
  },
});
const plugins = [text];
const language = internals.languageOf(createMachine({ plugins }));
const matches = (pattern, name) => new RegExp(`^(${pattern})$`).test(name);

function finished(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

function attempt({ name, dataset, clean }) {
  taken = new Set();
  const { rows, outputs } = dataset;
  const inputs = dataset.inputs.map((field) => ({ ...field, binding: field.name.toUpperCase() }));
  const values = rows.map((row) => row.outputs[0]);
  const task = {
    language,
    inputs: inputs.map(({ name, binding, stack }, at) => ({
      heading: name,
      expression: { kind: "variable", name: binding, stack },
      values: rows.map((row) => row.inputs[at]),
    })),
    constants: [],
    goal: { stack: "FLOAT", values, slack: values.map((value) => 1e-9 * Math.abs(value)) },
    meter: new Meter(Number(flags.work)),
  };
  const chosen = ({ front, chosen }) => front[chosen].expression;
  const expression = flags.measured ? chosen(finished(measure(task))) : finished(numbers(task))[0];
  const model = expression && { program: compile(expression, language), inputs, outputs };
  return {
    name,
    isWon: model !== undefined && (!flags.measured || hasTrueForm(model, clean, plugins)),
    work: task.meter.spent,
    formula: model && formulaOf(model, { plugins, expressions: [expression] }).replace(/\s+/g, " "),
  };
}

const tables = [
  ...Object.entries(flags.measured ? MEASURED_LAWS : EXACT_LAWS).map((each) => tableOf(...each)),
  ...folders.flatMap(tasksIn).map(({ name, train }) => {
    const { dataset } = readTable(readFileSync(train, "utf8"));
    return { name, dataset: flags.measured ? withNoise(dataset) : dataset, clean: dataset.rows };
  }),
].filter(({ name }) => matches(flags.task, name));

const GROUPS = [...SEEDINGS, PLACINGS, VARIATIONS, ...(flags.measured ? [MOVES] : [])];

/** The turns that the current task has taken. Without any other, it would end the same. */
let taken;
for (const turns of GROUPS) {
  for (const [name, turn] of Object.entries(turns)) {
    turns[name] = (...args) => {
      taken.add(name);
      return turn(...args);
    };
  }
}

const runs = tables.map((table) => {
  const run = attempt(table);
  const { name, isWon, work, formula = "" } = run;
  console.error(`${isWon ? "won " : "lost"} ${name}, ${figure(work / 1e6)}M: ${formula}`);
  return { ...run, table, taken };
});
const won = runs.filter(({ isWon }) => isWon);
console.log(`With every turn: ${won.length} of ${runs.length}\n`);

const totalWork = (some) => some.reduce((total, { work }) => total + work, 0);
const rows = GROUPS.flatMap((turns) =>
  Object.entries(turns)
    .filter(([name]) => matches(flags.turn, name))
    .map(([name, turn]) => {
      turns[name] = () => [];
      const again = won.map((run) => (run.taken.has(name) ? attempt(run.table) : run));
      turns[name] = turn;
      const lost = again.filter(({ isWon }) => !isWon).map((run) => run.name);
      const row = [name, lost.length, figure(totalWork(again) / totalWork(won)), lost.join(", ")];
      console.error(row.join("  "));
      return row;
    }),
);
printTable(["Turn", "Lost without it", "Work without it ÷ with it", "Tasks"], rows);
