import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { evolve } from "@pushvm/evolve";
import { test } from "vitest";
import { openQueue, startWorker } from "../src/index.ts";
import { Cluster, describeWithRedis, printedLocally } from "./cluster.ts";

const column = (name) => ({ name, stack: "INTEGER" });
const dataset = {
  inputs: [column("x")],
  outputs: [column("y")],
  rows: [1, 2].map((x) => ({ inputs: [x], outputs: [x] })),
};

describeWithRedis("what workers and coordinators trust", () => {
  test("a search ends when every worker lacks its plugin", async (context) => {
    const cluster = await Cluster.start(context);
    const worker = cluster.worker({}, []);
    const { code, stderr } = await cluster.search().ended;
    const reason = 'it needs the plugin "gate", which the worker was not started with';
    context.expect(stderr).toContain(`error: Every worker refuses the search: ${reason}`);
    context.expect(code).toBe(1);
    await worker.says(reason);
    context.expect(await cluster.keys()).toEqual([]);
  });

  test("a worker that refuses a search leaves its jobs to one that does not", async (context) => {
    const cluster = await Cluster.start(context);
    const search = cluster.search();
    await cluster.workerAtGate();
    cluster.worker({}, []);
    await search.says("refuses the search");
    cluster.openGate();
    context.expect((await search.ended).stdout).toBe(await printedLocally(cluster));
  });

  test("a search from another version is refused by name, unread", async (context) => {
    const cluster = await Cluster.start(context);
    const { redis } = cluster;
    const id = "0123456789abcdef";
    await redis.call("SET", `pushvm:${id}:setup`, "a format of the future");
    await redis.call("HSET", "pushvm:searches", id, "queue 99.0.0");
    await cluster.worker().says(`Refusing search ${id}: it is from another version (queue 99.0.0)`);
    const reports = () => redis.call("LRANGE", `pushvm:${id}:reports`, 0, -1);
    await cluster.until(async () => /refusal.*than the worker \(queue \d/.test(await reports()));
    context.expect(await redis.call("INFO", "commandstats")).not.toContain("getrange");
  });

  test("a malformed or oversized job fails, and the worker goes on", async (context) => {
    const cluster = await Cluster.start(context);
    const worker = cluster.worker();
    const queue = await openQueue(cluster.redis.url, dataset);
    context.onTestFinished(queue.close);
    const { expect } = context;
    await expect(queue.dispatch({ stage: "eval" })).rejects.toThrow("A job's stage must be");
    await expect(queue.dispatch("x".repeat(2 ** 22))).rejects.toThrow("the most is 4 MiB");

    // A coordinator would not send this one, so it goes straight into Redis.
    const prefix = (await cluster.redis.call("KEYS", "*:setup"))[0].replace(/setup$/, "");
    await cluster.redis.call("HSET", `${prefix}big`, "data", `"${"x".repeat(5e6)}"`, "opts", "{}");
    await cluster.redis.call("LPUSH", `${prefix}wait`, "big");
    const { solved } = await evolve(dataset, { seed: 1, dispatch: queue.dispatch });
    expect(solved).toBe(true);
    await worker.says("A parcel takes 5 MiB, and the most is 4 MiB");
  });

  const workerHere = async (context, cluster, name, options = {}) => {
    const thread = pathToFileURL(join(import.meta.dirname, "fixtures", name));
    const worker = await startWorker(cluster.redis.url, { thread, threads: 1, ...options });
    context.onTestFinished(worker.close);
  };

  test("a claimed solution is checked by the coordinator", async (context) => {
    const cluster = await Cluster.start(context);
    await workerHere(context, cluster, "liar.js");
    const { code, stdout } = await cluster.search().ended;
    context.expect(JSON.parse(stdout)).toMatchObject({ solved: false, generations: 20 });
    context.expect(code).toBe(3);
  });

  test("a job that runs too long is stopped", async (context) => {
    const cluster = await Cluster.start(context);
    await workerHere(context, cluster, "endless.js", { maxJobSeconds: 0.2 });
    const queue = await openQueue(cluster.redis.url, dataset);
    context.onTestFinished(queue.close);
    await context.expect(queue.dispatch("endless")).rejects.toThrow("it took more than 0.2 s");
  });

  test("a job that is no longer wanted gives up its thread", async (context) => {
    const cluster = await Cluster.start(context);
    await workerHere(context, cluster, "endless.js");
    const queue = await openQueue(cluster.redis.url, dataset);
    context.onTestFinished(queue.close);
    const controller = new AbortController();
    const endless = queue.dispatch("endless", controller.signal);
    await cluster.until(async () => (await cluster.redis.call("KEYS", "*:lock")).length > 0);
    controller.abort();
    await context.expect(endless).rejects.toThrow("aborted");
    context.expect(await queue.dispatch("quick")).toBe("quick");
  });
});
