// Breeding's executions a second on tables of vectors and text. See docs/performance.md.
//
//   node bench/speed/breeding.js [--release CHECKOUT] [--rounds 3] [--generations 40] [TABLE]...
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { figure, hardware, median, printTable } from "../report.js";
import { generate, problems } from "../synthesis/problems.js";
import { bundledPlugins, load } from "./subject.js";

const TABLES = ["count-odds", "vectors-summed", "double-letters"];
/** Never reached: the generations end a search, so that both sides run the same programs. */
const MAX_SECONDS = 600;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    release: { type: "string" },
    rounds: { type: "string", default: "3" },
    generations: { type: "string", default: "40" },
    /** One round, in this process. */
    seed: { type: "string" },
  },
});

/** With every tenth answer taken from another row, so that no search ends early. */
function shuffled(name) {
  const { train } = generate(problems[name], 1);
  const rows = train.rows.map(({ inputs }, row) => ({
    inputs,
    outputs: train.rows.at(row % 10 === 0 ? row - 10 : row).outputs,
  }));
  return { ...train, rows };
}

async function round(name) {
  const { evolve } = await load("evolve");
  const options = { plugins: bundledPlugins, method: "genetic", seed: values.seed };
  const { executions, seconds } = await evolve(shuffled(name), {
    ...options,
    generations: Number(values.generations),
    seconds: MAX_SECONDS,
  });
  return executions / seconds.total;
}

function inNewProcess(name, seed, checkout) {
  const args = [
    fileURLToPath(import.meta.url),
    name,
    "--seed",
    seed,
    "--generations",
    values.generations,
  ];
  const env = { ...process.env, ...(checkout && { PUSHVM_CHECKOUT: checkout }) };
  return Number(execFileSync(process.execPath, args, { env, encoding: "utf8" }));
}

function row(name) {
  const checkouts = values.release ? [undefined, values.release] : [undefined];
  const rounds = Array.from({ length: Number(values.rounds) }, (_, seed) =>
    checkouts.map((checkout) => inNewProcess(name, String(seed), checkout)),
  );
  const [now, before] = checkouts.map((_, side) => median(rounds.map((rates) => rates[side])));
  const comparison = before ? [figure(before), `${(now / before).toFixed(2)}×`] : [];
  return [`\`${name}\``, figure(now), ...comparison];
}

if (values.seed) console.log(await round(positionals[0]));
else {
  console.log(`Executions a second; medians of ${values.rounds} seeds on ${hardware}.\n`);
  printTable(
    ["Table", "pushvm", ...(values.release ? ["Last release", "Ratio"] : [])],
    (positionals.length > 0 ? positionals : TABLES).map(row),
  );
}
