// pushvm as a contestant: `node driver.js VARIANT FILE MAX_STEPS REPEATS SECONDS`.
// A file that is named after a batch workload runs on that workload's cases.
import { basename } from "node:path";
import { batchWorkloads, passesOver, programsIn } from "./batch-workloads.js";
import { passOver, pluginsWithoutText, repeatFor } from "./subject.js";

const VARIANTS = {
  default: { warmUp: 1, way: "batch", options: {} },
  "case-by-case": { warmUp: 1, way: "loop", options: {} },
  "without-text": { warmUp: 1, way: "batch", options: { plugins: pluginsWithoutText } },
  plain: { warmUp: 0.3, way: "batch", options: { generateDispatch: false } },
};

const [variant, file, maxSteps, repeats, seconds] = process.argv.slice(2);
const { warmUp, way, options } = VARIANTS[variant];
const machineOptions = { ...options, limits: { maxSteps: Number(maxSteps) } };
const [name, sources] = [basename(file, ".push"), programsIn(file)];
const pass = Object.hasOwn(batchWorkloads, name)
  ? passesOver(name, Number(repeats), { ...machineOptions, sources })[way]
  : passOver(sources, Number(repeats), machineOptions);

repeatFor(warmUp, pass);
const total = repeatFor(Number(seconds), pass);
console.log(JSON.stringify({ ...total, peakBytes: process.resourceUsage().maxRSS * 1024 }));
