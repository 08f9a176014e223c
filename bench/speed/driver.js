// pushvm as a contestant: `node driver.js VARIANT FILE MAX_STEPS REPEATS SECONDS`.
import { readFileSync } from "node:fs";
import { passOver, pluginsWithoutText, repeatFor } from "./subject.js";

const VARIANTS = {
  default: { warmUp: 1.5, options: {} },
  "without-text": { warmUp: 1.5, options: { plugins: pluginsWithoutText } },
  plain: { warmUp: 0.3, options: { generateDispatch: false } },
};

const [variant, file, maxSteps, repeats, seconds] = process.argv.slice(2);
const { warmUp, options } = VARIANTS[variant];
const sources = readFileSync(file, "utf8").trim().split("\n");
const pass = passOver(sources, Number(repeats), {
  ...options,
  limits: { maxSteps: Number(maxSteps) },
});

repeatFor(warmUp, pass);
const total = repeatFor(Number(seconds), pass);
console.log(JSON.stringify({ ...total, peakBytes: process.resourceUsage().maxRSS * 1024 }));
