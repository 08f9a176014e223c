// Estimates each instruction's cost from rules that are known to be right, beside what it declares. Build first.
//
//   node bench/synthesis/suite/run.js FOLDER... --models MODELS --results runs.jsonl
//   node bench/synthesis/prices/run.js runs.jsonl MODELS
//
// An instruction's surprise is -log2 of its share among those that give the same stack, and 4 bits are a cost of 1.
// A rule counts each instruction once, so that a long one does not outvote the others. These rules were found
// under the present prices, so an estimate leans towards them: heed only a large gap on many uses.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createMachine } from "../../../packages/core/dist/index.js";
import { failUsage, printTable } from "../../report.js";
import { libraries } from "../suite/solvers.js";

const BITS_A_COST = 4;
/** So that an instruction which no rule uses has a share too. */
const UNSEEN_USES = 0.25;
const FEWEST_USES = 3;

const [results, models] = process.argv.slice(2);
if (!models) failUsage("Name a file of results and the folder of their models");

const { children, languageOf, liftModel } = await import(
  "../../../packages/expression/dist/index.js"
);
const { plugins } = await libraries();
const { machine, operations } = languageOf(createMachine({ plugins }));

function instructionsIn(expression) {
  const own = expression.kind === "call" ? [expression.instruction] : [];
  return [...own, ...children(expression).flatMap(instructionsIn)];
}

const rules = readFileSync(results, "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line))
  .filter(({ result }) => result === "right")
  .map(({ suite, name }) => JSON.parse(readFileSync(join(models, `${suite}-${name}.json`), "utf8")))
  .flatMap((model) => liftModel(model, { plugins })?.outputs ?? []);
const uses = new Map();
for (const name of rules.flatMap((rule) => [...new Set(instructionsIn(rule))]))
  uses.set(name, (uses.get(name) ?? 0) + 1);

const weightOf = ({ instruction }) => (uses.get(instruction) ?? 0) + UNSEEN_USES;
const rows = [...operations.values()]
  .filter(({ instruction }) => uses.get(instruction) >= FEWEST_USES)
  .sort((a, b) => a.gives.localeCompare(b.gives) || weightOf(b) - weightOf(a))
  .map((operation) => {
    const { instruction, gives } = operation;
    const peers = [...operations.values()].filter((other) => other.gives === gives);
    const share = weightOf(operation) / peers.reduce((total, peer) => total + weightOf(peer), 0);
    const declared = machine.instructions.find(({ name }) => name === instruction).usage?.cost;
    return [
      instruction,
      uses.get(instruction),
      (-Math.log2(share) / BITS_A_COST).toFixed(2),
      declared ?? "",
    ];
  });
console.log(
  `${rules.length} rules. The costs of the machine's own instructions are in evolve/src/price/usage.ts.\n`,
);
printTable(["Instruction", "Rules that use it", "Estimated cost", "Declared"], rows);
