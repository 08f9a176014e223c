import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { blocksOf } from "../../../test/docs/pages.ts";
import { main } from "../../cli/test/pushvm.ts";
import { Cluster, describeWithRedis, GATE, printedLocally } from "./cluster.ts";

describeWithRedis("a search through the queue", () => {
  test("gives what one thread gives, beside other searches, and leaves no keys", async (context) => {
    const cluster = await Cluster.start(context);
    cluster.worker();
    cluster.worker();
    const experiment = ["evolve", "sum.csv", "--json", "--seed=2", "--runs=2"];
    const [bred, built, builtLocally] = await Promise.all([
      cluster.search().ended,
      cluster.pushvm([...experiment, "--queue", cluster.redis.url]).ended,
      cluster.pushvm([...experiment, "--threads=1"]).ended,
    ]);
    context.expect(bred.stdout).toBe(await printedLocally(cluster));
    context.expect(bred.stderr).toContain(`through ${cluster.redis.url}`);
    const untimed = (text) => text.replace(/"\w*seconds":[\d.e-]+/gi, "");
    context.expect(untimed(built.stdout)).toBe(untimed(builtLocally.stdout));
    context.expect(built.code).toBe(0);
    context.expect(await cluster.keys()).toEqual([]);
  });

  test("sends the dataset to a worker once, however many threads and jobs it has", async (context) => {
    const cluster = await Cluster.start(context);
    const heading = "x".repeat(200_000);
    writeFileSync(join(cluster.folder, "noise.csv"), `x,${heading}\n1,5\n2,911\n3,7\n1,6\n`);
    cluster.pushvm(["worker", cluster.redis.url, "--threads=2", GATE]);
    const { stdout } = await cluster.search("--islands=4").ended;
    context.expect(JSON.parse(stdout).generations).toBe(20);
    const [, sent] = /total_net_output_bytes:(\d+)/.exec(await cluster.redis.call("INFO", "stats"));
    context.expect(Math.floor(sent / heading.length)).toBe(1);
  });

  test("works as the package's README shows", async (context) => {
    const cluster = await Cluster.start(context);
    for (const { file, text } of blocksOf("packages/queue/README.md")) {
      writeFileSync(join(cluster.folder, file), text);
    }
    symlinkSync(join(main, "../../node_modules"), join(cluster.folder, "node_modules"), "junction");
    const env = { PUSHVM_QUEUE: cluster.redis.url };
    const worker = cluster.node(["worker.mjs"], env);
    const { stdout, stderr } = await cluster.node(["search.mjs"], env).ended;
    context.expect(stdout + stderr).toMatch(/^\S*true\S*\n$/);
    worker.child.kill("SIGTERM");
    context.expect(await worker.ended).toEqual({ code: 0, stdout: "", stderr: "" });
  });
});

test("no other command loads the package", async (context) => {
  const cluster = new Cluster(context);
  const hook = `export function resolve(name, context, next) {
    if (name === "@pushvm/queue") throw new Error("the queue was loaded");
    return next(name, context);
  }`;
  writeFileSync(join(cluster.folder, "hook.mjs"), hook);
  const register =
    'import { register } from "node:module"; register("./hook.mjs", import.meta.url);';
  writeFileSync(join(cluster.folder, "register.mjs"), register);
  const run = (...args) => cluster.node(["--import=./register.mjs", main, ...args]).ended;
  context.expect((await run("--help")).code).toBe(0);
  context.expect((await run("evolve", "sum.csv", "--seed=1")).code).toBe(0);
  context.expect((await run("worker", "no URL")).stderr).toContain("the queue was loaded");
});
