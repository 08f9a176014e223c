import { batchWorkloads, bundledPrograms, withLiterals } from "./batch-workloads.js";

function workload(name, maxSteps, repeats = 1) {
  const sources = bundledPrograms(name);
  return { name, maxSteps, repeats, sources, peerSources: sources };
}

/** Each program runs once on each case. */
function onCases(batch, maxSteps, repeats) {
  return { name: batch, batch, maxSteps, repeats, sources: batchWorkloads[batch].sources };
}

/** A peer gets literals for the inputs, and runs each program as often. */
function besidePeers(batch, repeats, name = batch) {
  return { ...onCases(batch, 1000, repeats), name, peerSources: withLiterals(batch) };
}

export const workloads = [
  besidePeers("cases", 200),
  besidePeers("cases", 18, "cases-18"),
  besidePeers("vector-cases", 200),
  onCases("collatz", 10_000, 200),
  onCases("text-loop", 10_000, 200),
  workload("population", 1000, 50),
  workload("y-loop", 100_000),
  workload("branch-loop", 100_000),
  workload("count-loop", 1_000_000),
  workload("recursion", 1_000_000),
  ...[16, 4096].flatMap((length) =>
    ["float", "int", "bool"].map((type) => workload(`${type}-vector-${length}`, 2000)),
  ),
];
