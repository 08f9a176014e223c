import { fileURLToPath } from "node:url";
import { evolve } from "../../packages/evolve/dist/index.js";
import { openQueue } from "../../packages/queue/dist/index.js";
import { vectors } from "../../packages/vector/dist/index.js";
import { figure, printTable } from "../report.js";
import { unsolvable } from "../synthesis/problems.js";
import { withWorkers } from "./workers.js";

const STAND_IN = fileURLToPath(new URL("stand-in.js", import.meta.url));
const GIGABIT_BYTES_PER_MS = 1e9 / 8 / 1000;
/** Each search is measured over its second half, once it has warmed up. */
const GENERATIONS = 120;
const plugins = [vectors];

async function costsSoFar(redis) {
  const { user, system } = process.cpuUsage();
  const info = await redis.call("INFO");
  const field = (name) => Number(new RegExp(`^${name}:(.*)`, "m").exec(info)[1]);
  return {
    coordinatorMs: (user + system) / 1000,
    redisMs: 1000 * (field("used_cpu_user") + field("used_cpu_sys")),
    bytesIn: field("total_net_input_bytes"),
    bytesOut: field("total_net_output_bytes"),
  };
}

/** What one job costs each party, in a search through the queue. */
async function costsPerJob(redis, dataset, islands) {
  const queue = await openQueue(redis.url, dataset, { plugins });
  const done = { jobs: 0, workerMs: 0 };
  const readings = new Map();
  await evolve(dataset, {
    plugins,
    islands,
    seed: 1,
    method: "genetic",
    generations: GENERATIONS,
    async dispatch(job, signal) {
      const outcome = await queue.dispatch(job, signal);
      done.jobs++;
      done.workerMs += outcome.busyMs;
      return outcome;
    },
    async onProgress({ generations }) {
      if (readings.has(generations) || ![GENERATIONS / 2, GENERATIONS].includes(generations))
        return;
      readings.set(generations, { ...done, ...(await costsSoFar(redis)) });
    },
  }).finally(queue.close);
  const [before, after] = readings.values();
  const perJob = (key) => (after[key] - before[key]) / (after.jobs - before.jobs);
  return Object.fromEntries(Object.keys(after).map((key) => [key, perJob(key)]));
}

/** How many busy threads the coordinator, Redis and Redis's network link could each feed. */
export async function capacity(redis) {
  const rows = [];
  for (const name of ["find-pair", "smallest"]) {
    const { train } = unsolvable(name);
    const [{ workerMs }, { coordinatorMs, redisMs, bytesIn, bytesOut }] = await withWorkers(
      [[STAND_IN, redis.url]],
      async () => [await costsPerJob(redis, train, 8), await costsPerJob(redis, train, 1024)],
    );
    const bytes = Math.max(bytesIn, bytesOut);
    const workers = (ms) => `${Math.floor(workerMs / ms).toLocaleString("en")} workers`;
    rows.push([
      name,
      `${figure(workerMs)} ms`,
      `${figure(coordinatorMs)} ms: ${workers(coordinatorMs)}`,
      `${figure(redisMs)} ms: ${workers(redisMs)}`,
      `${figure(bytes / 1000)} kB: ${workers(bytes / GIGABIT_BYTES_PER_MS)}`,
    ]);
  }
  printTable(["Problem", "A job", "Coordinator", "Redis", "Its link, at 1 Gbit/s"], rows);
}
