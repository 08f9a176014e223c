import { fileURLToPath } from "node:url";
import { withLiterals } from "./batch-workloads.js";

const workload = (name, maxSteps, repeats = 1) => ({
  name,
  maxSteps,
  repeats,
  file: fileURLToPath(new URL(`../programs/${name}.push`, import.meta.url)),
});

/** Each program runs once on each case. A peer gets `peerText`, and runs each as often. */
const cases = (name, count) => ({
  ...workload("cases", 1000, count),
  name,
  peerText: withLiterals("cases").join("\n"),
});

export const workloads = [
  cases("cases", 200),
  cases("cases-18", 18),
  workload("population", 1000, 50),
  workload("y-loop", 100_000),
  workload("count-loop", 1_000_000),
  workload("recursion", 1_000_000),
  ...[16, 4096].flatMap((length) =>
    ["float", "int", "bool"].map((type) => workload(`${type}-vector-${length}`, 2000)),
  ),
];
