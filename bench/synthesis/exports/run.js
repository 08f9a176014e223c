// How many solved rules each language can say, and whether real engines give what `pushvm apply` gives.
// Build first. It needs python3 and LibreOffice.
//
//   node bench/synthesis/exports/run.js FOLDER... --models MODELS [--engine NAME]... [--rows 50] [--verbose]
//
// A FOLDER is a suite of tasks, whose models ../suite/run.js --models MODELS has saved, or one of office
// sheets, whose models are found with `pushvm fill` and saved there if they are missing. A model counts
// if it passes its training rows. It runs on the first test rows of a task, and on all of a sheet.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { date } from "../../../packages/date/dist/index.js";
import { dateTranslations } from "../../../packages/date/dist/translations.js";
import { scoreModel, streamModel, withTraining } from "../../../packages/evolve/dist/index.js";
import * as expression from "../../../packages/expression/dist/index.js";
import { readLookup, readTable } from "../../../packages/table/dist/index.js";
import { text } from "../../../packages/text/dist/index.js";
import { textTranslations } from "../../../packages/text/dist/translations.js";
import { vectors } from "../../../packages/vector/dist/index.js";
import { vectorTranslations } from "../../../packages/vector/dist/translations.js";
import { failUsage, printTable } from "../../report.js";
import { MAIN } from "../cli.js";
import { tasksIn } from "../suite/tasks.js";
import { appliedTo, sheetJob } from "./applied.js";
import { check, ENGINES, faultOf } from "./engines/index.js";
import { typeErrors } from "./strict.js";

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: {
    models: { type: "string" },
    engine: { type: "string", multiple: true, default: Object.keys(ENGINES) },
    rows: { type: "string", default: "50" },
    verbose: { type: "boolean", default: false },
  },
});
if (folders.length === 0 || !flags.models) failUsage("Name the folders of tasks, and --models");
if (flags.engine.some((name) => !ENGINES[name]))
  failUsage(`The engines are ${Object.keys(ENGINES).join(", ")}`);
mkdirSync(flags.models, { recursive: true });

const plugins = [vectors, text, date];
const options = { plugins, translations: [textTranslations, vectorTranslations, dateTranslations] };
const contents = (...path) => readFileSync(join(...path), "utf8");
const modelFile = (suite, name) => resolve(flags.models, `${suite}-${name}.json`);

function taskJobs({ suite, name, train, test }) {
  if (!existsSync(modelFile(suite, name))) return [];
  const found = JSON.parse(contents(modelFile(suite, name)));
  const training = readTable(contents(train), { plugins, like: found });
  if (scoreModel(found, training.dataset.rows, { plugins }).failures.length > 0) return [];
  const model = found.training ? found : withTraining(found, training, { plugins });
  const lines = contents(test).trim().split("\n").slice(0, Number(flags.rows)).join("\n");
  const rows = readTable(lines, { plugins, like: model }).dataset.rows.map(({ inputs }) =>
    Object.fromEntries(model.inputs.map((input, at) => [input.name, inputs[at]])),
  );
  return [
    {
      rule: `${suite}/${name}`,
      model,
      rows,
      expected: appliedTo(lines, model, streamModel, { plugins }),
    },
  ];
}

function sheetJobs(folder, name) {
  const [cwd, file] = [join(folder, name), modelFile(basename(folder), name)];
  const has = (each) => existsSync(join(cwd, each));
  if (!has("sheet.csv")) return [];
  if (!existsSync(file)) {
    const extras = [
      ...(has("lookup.csv") ? ["--lookup", "lookup.csv"] : []),
      ...(has("overrides.txt")
        ? ["--exceptions", String(contents(cwd, "overrides.txt").trim().split("\n").length)]
        : []),
    ];
    spawnSync(
      process.execPath,
      [
        MAIN,
        "fill",
        "sheet.csv",
        "--save",
        file,
        "--threads",
        "1",
        "--time",
        "5",
        "--seed",
        "1",
        ...extras,
      ],
      { cwd, stdio: "ignore" },
    );
  }
  if (!existsSync(file)) return [];
  const lookups = has("lookup.csv") ? { lookup: contents(cwd, "lookup.csv") } : {};
  const job = sheetJob(
    JSON.parse(contents(file)),
    contents(cwd, "sheet.csv"),
    lookups,
    { streamModel, readLookup },
    plugins,
  );
  return [{ ...job, rule: `${basename(folder)}/${name}` }];
}

const jobs = folders.flatMap((folder) =>
  [
    ...tasksIn(folder).flatMap(taskJobs),
    ...readdirSync(folder).flatMap((name) => sheetJobs(folder, name)),
  ].map((job) => ({ ...job, folder })),
);
if (jobs.length === 0) failUsage(`${flags.models} holds no model that solves one of these tasks`);

const lines = [];
for (const name of flags.engine) {
  const results = await check(ENGINES[name], jobs, expression, options);
  const written = results.filter(({ refused }) => !refused);
  const faults = written.flatMap(faultOf);
  if (name === "javascript")
    faults.push(
      ...typeErrors(written.map(({ model }) => expression.moduleOf(model, options).code)),
    );
  for (const fault of faults) console.error(`${name}: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
  for (const { rule, refused } of results)
    if (refused && flags.verbose) console.error(`${rule}: ${refused}`);
  const share = (folder) => {
    const [some, all] = [written, results].map(
      (list) => list.filter((job) => job.folder === folder).length,
    );
    return all > 0 ? `${Math.floor((100 * some) / all)}%` : "–";
  };
  const total = (count) => written.reduce((sum, job) => sum + count(job), 0);
  lines.push([
    ENGINES[name].title,
    ...folders.map(share),
    total(({ rows }) => rows.length),
    total(({ differing }) => differing.length),
  ]);
}
const headings = folders.map(
  (folder) => `${basename(folder)} (${jobs.filter((job) => job.folder === folder).length})`,
);
printTable(["Language", ...headings, "Rows compared", "Rows that differ"], lines);
