// Writes 60 model-written tasks as two suites for ../suite/run.js. Build first.
//
//   node bench/synthesis/plain/write-examples.js FOLDER
//
// They go by turns into FOLDER/tuning and FOLDER/held-out. Nothing may be tuned on the second.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { failUsage } from "../../report.js";
import { createDraw, times } from "../draw.js";
import { listTasks } from "./lists.js";
import { numberTasks } from "./numbers.js";
import { textTasks } from "./texts.js";

const ROWS = { train: 60, test: 300 };

const [folder] = process.argv.slice(2);
if (!folder) failUsage("Name the folder to write to");

[...listTasks, ...textTasks, ...numberTasks].forEach(([description, inputsOf, answer], at) => {
  const name = description.toLowerCase().replace(/\W+/g, "-");
  const place = join(folder, at % 2 === 0 ? "tuning" : "held-out", name);
  const draw = createDraw(name);
  const line = () => {
    const inputs = inputsOf(draw);
    const cells = inputs.map((value, index) => [`input${index + 1}`, value]);
    return `${JSON.stringify({ ...Object.fromEntries(cells), output1: answer(...inputs) })}\n`;
  };
  mkdirSync(place, { recursive: true });
  for (const [part, count] of Object.entries(ROWS))
    writeFileSync(join(place, `${part}.jsonl`), times(count, line).join(""));
});
