// Times whole processes, interleaved, and fails if `pushvm run` takes over twice Node's time plus 60 ms.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const ROUNDS = 21;
const main = fileURLToPath(new URL("../dist/main.js", import.meta.url));

function time(...args) {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

const rounds = Array.from({ length: ROUNDS }, () => [
  time("-e", "0"),
  time(main, "run", "-e", "( INT[1,2,3] INTVECTOR.SUM )"),
]);
const median = (column) => rounds.map((round) => round[column]).sort((a, b) => a - b)[ROUNDS >> 1];
const [node, run] = [median(0), median(1)];
const budget = 2 * node + 60;

console.log(`node -e 0   ${node.toFixed(0)} ms`);
console.log(`pushvm run  ${run.toFixed(0)} ms, ${(run / budget).toFixed(2)}× its budget`);
if (run > budget) process.exitCode = 1;
