// What the queue costs. It starts its own redis-server and workers. Build first.
//
//   node bench/queue/run.js [throughput] [capacity]
import { hasRedis, RedisServer } from "../../packages/queue/test/redis-server.js";
import { failUsage, hardware } from "../report.js";
import { capacity } from "./capacity.js";
import { throughput } from "./throughput.js";

const figures = { throughput, capacity };
const asked = process.argv.slice(2);
if (asked.some((name) => !Object.hasOwn(figures, name))) {
  failUsage(`The figures are: ${Object.keys(figures).join(", ")}`);
}
if (!hasRedis()) failUsage("This benchmark needs redis-server.");

console.log(`${hardware}\n`);
const redis = await RedisServer.start();
try {
  for (const name of asked.length > 0 ? asked : Object.keys(figures)) await figures[name](redis);
} finally {
  await redis.stop();
}
