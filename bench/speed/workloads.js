import { fileURLToPath } from "node:url";

const workload = (name, maxSteps, repeats = 1) => ({
  name,
  maxSteps,
  repeats,
  file: fileURLToPath(new URL(`../programs/${name}.push`, import.meta.url)),
});

export const workloads = [
  workload("population", 1000, 50),
  workload("y-loop", 100_000),
  workload("count-loop", 1_000_000),
  workload("recursion", 1_000_000),
  ...[16, 4096].flatMap((length) =>
    ["float", "int", "bool"].map((type) => workload(`${type}-vector-${length}`, 2000)),
  ),
];
