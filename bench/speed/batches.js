// A batch beside a loop of `reset`, `define` and `run`, and as it grows. See docs/performance.md.
//
//   node --expose-gc bench/speed/batches.js [WORKLOAD]...
import { failUsage, figure, hardware, median, printTable } from "../report.js";
import { batchWorkloads, passesOver } from "./batch-workloads.js";
import { repeatFor } from "./subject.js";

const COUNTS = [1, 6, 18, 200, 2000];
const SIZES = [100, 1000, 10_000, 100_000, 1_000_000];
const ROUNDS = 7;
const ROUND_SECONDS = 0.03;
const WARM_UP_SECONDS = 0.7;
/** Between two looks at the clock, which would cost as much as a short run. */
const MIN_RUNS = 500;

function rate(pass, seconds) {
  const total = repeatFor(seconds, () => {
    let runs = 0;
    while (runs < MIN_RUNS) runs += pass().runs;
    return { runs };
  });
  return total.runs / total.seconds;
}

const firstOf = (name, count) => ({ sources: batchWorkloads[name].sources.slice(0, count) });

function ratio(name, count) {
  const { batch, loop } = passesOver(name, count, firstOf(name, count > 200 ? 30 : undefined));
  if (batch().answers !== loop().answers) throw new Error(`A batch differs on ${name}`);
  for (const pass of [batch, loop]) rate(pass, count === COUNTS[0] ? WARM_UP_SECONDS : 0.15);
  const rounds = Array.from(
    { length: ROUNDS },
    () => rate(batch, ROUND_SECONDS) / rate(loop, ROUND_SECONDS),
  );
  return `${median(rounds).toFixed(2)}×`;
}

function heldBytes() {
  // The second collection finds the buffers that the first has let go of.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function growth() {
  const sizes = SIZES.map((count) => {
    const { batch } = passesOver("cases", count, firstOf("cases", 20));
    const before = heldBytes();
    rate(batch, 0.3);
    return { count, batch, bytes: heldBytes() - before, times: [] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { batch, times, count } of sizes) times.push(count / rate(batch, ROUND_SECONDS));
  }
  return sizes.map(({ count, times, bytes }, at) => [
    figure(count),
    figure((1e9 * median(times)) / count),
    at === 0 ? "–" : figure(median(times) / median(sizes[at - 1].times)),
    count < 100_000 ? "–" : figure(bytes / count),
  ]);
}

const known = Object.keys(batchWorkloads);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const stray = names.find((name) => !known.includes(name));
if (stray) failUsage(`No workload ${stray}; there are ${known.join(", ")}`);
if (!globalThis.gc) failUsage("Measuring memory needs node --expose-gc");

console.log(
  `A batch ÷ the loop, by the number of cases; medians of ${ROUNDS} rounds on ${hardware}.\n`,
);
printTable(
  ["Workload", ...COUNTS.map(figure)],
  names.map((name) => [`\`${name}\``, ...COUNTS.map((count) => ratio(name, count))]),
);
if (names.includes("cases")) {
  printTable(
    ["Cases", "Nanoseconds a case", "Time ÷ the row above", "Bytes a case that running adds"],
    growth(),
  );
}
