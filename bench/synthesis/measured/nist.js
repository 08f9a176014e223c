// Given laws on NIST's reference datasets for nonlinear regression (StRD). Build first.
//
//   node bench/synthesis/measured/nist.js FOLDER [--task REGEX]
//
// The folder holds NIST's .dat files. A fit is right if every constant agrees with the certified one to
// 4 digits, and every standard error to 2.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { evolve } from "../../../packages/evolve/dist/index.js";
import { failUsage, figure, printTable } from "../../report.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { task: { type: "string", default: ".*" } },
});
const [folder] = positionals;
if (!folder) failUsage("Name the folder with NIST's files");

/** The model is written in Fortran's notation, and the data start on line 61, with the response first. */
function problemIn(file) {
  const text = readFileSync(file, "utf8");
  const [, side, model] = /^\s*(y|log\[y\])\s*=(.*?)\+\s*e\s*$/ms.exec(text);
  const formula = model
    .replace(/\s+/g, " ")
    .replaceAll("**", "^")
    .replaceAll("[", "(")
    .replaceAll("]", ")")
    .replace("arctan", "atan")
    .replace(/b\d/g, "?$&");
  const certified = [...text.matchAll(/^\s*(b\d) =(.*)$/gm)].map(([, name, numbers]) => {
    const [first, second, value, error] = numbers.trim().split(/\s+/).map(Number);
    return { name, starts: [first, second], value, error };
  });
  const lines = text.trimEnd().split("\n").slice(60);
  const rows = lines.map((line) => {
    const [y, ...inputs] = line.trim().split(/\s+/).map(Number);
    return { inputs, outputs: [side === "y" ? y : Math.log(y)] };
  });
  const fields = (...names) => names.map((name) => ({ name, stack: "FLOAT" }));
  const inputs = rows[0].inputs.length === 1 ? fields("x") : fields("x1", "x2");
  const dataset = { inputs, outputs: fields("y"), rows };
  return { name: basename(file, ".dat"), rule: `y = ${formula}`, certified, dataset };
}

async function isRight({ name, rule, certified, dataset }, which) {
  const given = which === undefined ? [] : certified.map((each) => [each.name, each.starts[which]]);
  const start = Object.fromEntries(given);
  const { constants, doubts, seconds } = await evolve(dataset, { rule, start });
  const [values, errors] = ["value", "error"].map((member) => {
    const gaps = certified.map((wanted) => {
      const found = constants.find((each) => each.name === wanted.name);
      return Math.abs(found[member] / wanted[member] - 1);
    });
    return -Math.log10(Math.max(...gaps));
  });
  const digits = `${figure(values)} and ${figure(errors)} digits`;
  console.error(`${name}: ${digits}, ${seconds.total.toFixed(1)} s ${doubts.join(" ")}`);
  return values >= 4 && errors >= 2;
}

const problems = readdirSync(folder)
  .filter((file) => new RegExp(`^(${flags.task})\\.dat$`).test(file))
  .map((file) => problemIn(join(folder, file)));
const rows = [];
for (const [start, which] of [["NIST's first", 0], ["NIST's second", 1], ["None"]]) {
  const missed = [];
  for (const problem of problems) if (!(await isRight(problem, which))) missed.push(problem.name);
  rows.push([start, `${problems.length - missed.length} of ${problems.length}`, missed.join(", ")]);
}
printTable(["Starting values", "Right", "Missed"], rows);
