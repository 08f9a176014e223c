// pushvm as a contestant: `node driver.js VARIANT FILE MAX_STEPS REPEATS SECONDS`.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { passesOver } from "./batch-workloads.js";
import { passOver, pluginsWithoutText, repeatFor } from "./subject.js";

const VARIANTS = {
  default: { warmUp: 1.5, options: {} },
  "without-text": { warmUp: 1.5, options: { plugins: pluginsWithoutText } },
  plain: { warmUp: 0.3, options: { generateDispatch: false } },
};

const [variant, file, maxSteps, repeats, seconds] = process.argv.slice(2);
const { warmUp, options } = VARIANTS[variant];
const machineOptions = { ...options, limits: { maxSteps: Number(maxSteps) } };
const pass =
  basename(file) === "cases.push"
    ? passesOver("cases", Number(repeats), machineOptions).batch
    : passOver(readFileSync(file, "utf8").trim().split("\n"), Number(repeats), machineOptions);

repeatFor(warmUp, pass);
const total = repeatFor(Number(seconds), pass);
console.log(JSON.stringify({ ...total, peakBytes: process.resourceUsage().maxRSS * 1024 }));
