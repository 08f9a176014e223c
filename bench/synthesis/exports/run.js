// How many solutions lift to a function with no imports, and whether each exported module gives its
// model's outputs. Build first, and save the models with ../suite/run.js --models MODELS.
//
//   node bench/synthesis/exports/run.js FOLDER... --models MODELS [--verbose]
//
// A model counts if it passes its training rows. It is compared with its module on every test row where
// it is right, and the TypeScript of every module with no imports goes through a strict compiler.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import ts from "typescript";
import { applyModel, scoreModel } from "../../../packages/evolve/dist/index.js";
import { formulaOf, moduleOf } from "../../../packages/expression/dist/index.js";
import { readTable } from "../../../packages/table/dist/index.js";
import { text } from "../../../packages/text/dist/index.js";
import { vectors } from "../../../packages/vector/dist/index.js";
import { failUsage, printTable } from "../../report.js";
import { tasksIn } from "../suite/tasks.js";

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { models: { type: "string" }, verbose: { type: "boolean", default: false } },
});
if (folders.length === 0 || !flags.models) failUsage("Name the folders of tasks, and --models");

const plugins = [vectors, text];
// A module that imports pushvm must lie where those packages resolve.
const installed = fileURLToPath(new URL("../../../packages/cli/node_modules", import.meta.url));
mkdirSync(join(installed, ".cache"), { recursive: true });
const scratch = mkdtempSync(join(installed, ".cache", "exports-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const byName = (fields, values) =>
  Object.fromEntries(fields.map(({ name }, at) => [name, values[at]]));

async function check({ suite, name, train, test }) {
  const file = join(flags.models, `${suite}-${name}.json`);
  if (!existsSync(file)) return [];
  const model = JSON.parse(readFileSync(file, "utf8"));
  const rowsOf = (path) =>
    readTable(readFileSync(path, "utf8"), { plugins, like: model }).dataset.rows;
  if (scoreModel(model, rowsOf(train), { plugins }).failures.length > 0) return [];

  const path = join(scratch, `${suite}-${name}`);
  const { code, standalone } = moduleOf(model, { plugins, language: "js" });
  writeFileSync(`${path}.mjs`, code);
  writeFileSync(`${path}.mts`, moduleOf(model, { plugins }).code);
  const { default: exported } = await import(pathToFileURL(`${path}.mjs`));

  const rows = rowsOf(test);
  const wrong = new Set(scoreModel(model, rows, { plugins }).failures.map(({ row }) => row));
  const right = rows.filter((_, row) => !wrong.has(row)).map(({ inputs }) => inputs);
  const differing = applyModel(model, right, { plugins }).filter((outputs, row) => {
    const wanted = outputs.length === 1 ? outputs[0] : byName(model.outputs, outputs);
    return !isDeepStrictEqual(exported(byName(model.inputs, right[row])), wanted);
  }).length;
  if (differing > 0) console.error(`${suite}/${name} differs on ${differing} rows`);
  if (!standalone) console.error(`${suite}/${name} does not lift: ${model.program}`);
  else if (flags.verbose) console.error(`${suite}/${name}: ${formulaOf(model, { plugins })}`);
  return [{ standalone, rows: right.length, differing, source: `${path}.mts` }];
}

function failingSources(checks) {
  const sources = checks.filter(({ standalone }) => standalone).map(({ source }) => source);
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2020,
    lib: ["lib.es2020.d.ts"],
    types: [],
  };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram(sources, options));
  for (const { file, messageText } of errors) {
    console.error(`${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  }
  return new Set(errors.map(({ file }) => file?.fileName));
}

const suites = [];
for (const folder of folders) {
  const checks = [];
  for (const task of tasksIn(folder)) checks.push(...(await check(task)));
  suites.push([basename(folder), checks]);
}
const all = suites.flatMap(([, checks]) => checks);
if (all.length === 0) failUsage(`${flags.models} holds no model that solves one of these tasks`);
const failing = failingSources(all);
printTable(
  ["Suite", "Solved", "Lifted", "Share", "Test rows compared", "Rows that differ", "Type errors"],
  [...suites, ["All", all]].map(([name, checks]) => {
    const total = (count) => checks.reduce((sum, each) => sum + Number(count(each)), 0);
    const lifted = total(({ standalone }) => standalone);
    const share = checks.length > 0 ? `${Math.floor((100 * lifted) / checks.length)}%` : "–";
    const counts = [(c) => c.rows, (c) => c.differing, (c) => failing.has(c.source)].map(total);
    return [name, checks.length, lifted, share, ...counts];
  }),
);
if (failing.size > 0 || all.some(({ differing }) => differing > 0)) process.exitCode = 1;
