// Breeding's speed, its use of two threads, and its memory. Build first.
//
//   node --expose-gc bench/synthesis/figures.js [speed] [start] [threads] [memory]
import { evolve } from "../../packages/evolve/dist/index.js";
import { vectors } from "../../packages/vector/dist/index.js";
import { failUsage, hardware, median } from "../report.js";
import { runEvolve } from "./cli.js";
import { range } from "./draw.js";
import { generate, problems, unsolvable } from "./problems.js";

const THREAD_ROUNDS = 3;
const method = "genetic";

const percent = (part, whole) => `${Math.round((100 * part) / whole)}%`;
const megabytes = (bytes) => (bytes / 2 ** 20).toFixed(1);

const figures = {
  async speed() {
    const search = (seed) => evolve(generate(problems.smallest, seed).train, { seed, method });
    // The first searches warm the JIT compiler up.
    for (const seed of range(101, 105)) await search(seed);
    let [executions, total, running] = [0, 0, 0];
    for (const seed of range(1, 20)) {
      const result = await search(seed);
      executions += result.executions;
      total += result.seconds.total;
      running += result.seconds.running;
    }
    const rate = Math.round(executions / total).toLocaleString("en");
    console.log(`smallest, 20 whole searches on one thread: ${rate} executions a second`);
    console.log(
      `  running programs ${percent(running, total)}, all else ${percent(total - running, total)}`,
    );
  },

  start() {
    for (const name of ["smallest", "find-pair"]) {
      const data = unsolvable(name);
      const runs = range(1, 5).map((seed) =>
        runEvolve(data, { seed, method, time: 1, threads: 1 }),
      );
      const executions = median(runs.map((run) => run.executions)).toLocaleString("en");
      console.log(`${name}, the first second of a new process: ${executions} executions`);
    }
  },

  threads() {
    const data = unsolvable("find-pair");
    const race = (generations) =>
      [1, 2].map((threads) => runEvolve(data, { seed: 1, method, generations, threads }));
    const rounds = range(1, THREAD_ROUNDS).map(() => ({ short: race(200), long: race(1000) }));
    const [one, two] = rounds[0].long;
    if (one.program !== two.program) throw new Error("The thread count changed the program");
    const timesOf = (length) =>
      [0, 1].map((side) => median(rounds.map((round) => round[length][side].seconds.total)));
    const compare = (what, [alone, paired]) => {
      const times = `${alone.toFixed(1)} s and ${paired.toFixed(1)} s`;
      console.log(
        `find-pair, ${what}: two threads are ${(alone / paired).toFixed(2)}× one (${times})`,
      );
    };
    // Every thread starts up and compiles for itself, so a short search gains less.
    const [short, long] = ["short", "long"].map(timesOf);
    compare("the first 200 generations", short);
    compare("the next 800", [long[0] - short[0], long[1] - short[1]]);
    compare("all 1,000", long);
    const { total, running, breeding } = two.seconds;
    console.log(
      `  of the two threads' time: running programs ${percent(running, 2 * total)},`,
      `selection and variation ${percent(breeding, 2 * total)},`,
      `messages, waiting and start-up ${percent(2 * total - running - breeding, 2 * total)}`,
    );
  },

  async memory() {
    if (!globalThis.gc) throw new Error("Measuring memory needs node --expose-gc");
    console.log("find-pair, memory in MiB after a collection:");
    await evolve(unsolvable("find-pair").train, {
      plugins: [vectors],
      seed: 1,
      method,
      generations: 1000,
      onProgress({ generations }) {
        if (generations % 200 !== 0) return;
        globalThis.gc();
        const { heapUsed, rss } = process.memoryUsage();
        console.log(
          `  generation ${generations}: heap ${megabytes(heapUsed)}, resident ${megabytes(rss)}`,
        );
      },
    });
  },
};

const asked = process.argv.slice(2);
if (!asked.every((name) => Object.hasOwn(figures, name))) {
  failUsage(`The figures are ${Object.keys(figures).join(", ")}`);
}
console.log(hardware);
for (const name of asked.length > 0 ? asked : Object.keys(figures)) await figures[name]();
