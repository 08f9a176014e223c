import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { test } from "vitest";
import { Cluster, describeWithRedis, printedLocally, SEARCH } from "./cluster.ts";

describeWithRedis("a search through the queue, when things go wrong", () => {
  test("a killed worker's job is run again within 30 s", async (context) => {
    const cluster = await Cluster.start(context);
    const search = cluster.search();
    const victim = await cluster.workerAtGate();
    await cluster.worker().says("Serving");
    const [job] = await cluster.redis.call("KEYS", "*:p1");
    const starts = () => cluster.redis.call("HGET", job, "ats");
    context.expect(await starts()).toBe("1");
    victim.child.kill("SIGKILL");
    const killedAt = Date.now();
    await cluster.until(async () => (await starts()) !== "1");
    context.expect(Date.now() - killedAt).toBeLessThan(30_000);
    context.expect((await search.ended).stdout).toBe(await printedLocally(cluster));
    context.expect(await cluster.keys()).toEqual([]);
  });

  test("a job that outlasts its lock is not taken for stalled, and SIGTERM waits for it", async (context) => {
    const cluster = await Cluster.start(context);
    const search = cluster.search("--islands=1", "--generations=10");
    const worker = await cluster.workerAtGate();
    const [job] = await cluster.redis.call("KEYS", "*:p1");
    const lockMs = await cluster.redis.call("PTTL", `${job}:lock`);
    context.expect(lockMs).toBeGreaterThan(0);
    worker.child.kill("SIGTERM");
    await worker.says("Finishing");
    await setTimeout(lockMs + 500);
    context.expect(await cluster.redis.call("EXISTS", `${job}:lock`)).toBe(1);
    cluster.openGate();
    context.expect((await worker.ended).code).toBe(0);
    context.expect(JSON.parse((await search.ended).stdout).generations).toBe(10);
  });

  test.for([
    ["throw", "the gate is broken"],
    ["exit", "exited with code: 7"],
  ])("a job that always meets a %s ends it with the cause", async ([FAULT, cause], context) => {
    const cluster = await Cluster.start(context);
    const worker = cluster.worker({ FAULT });
    const { code, stderr } = await cluster.search("--islands=1").ended;
    context.expect(stderr).toMatch(new RegExp(`error: A job keeps failing: .*${cause}.*on worker`));
    context.expect(code).toBe(1);
    context.expect(await cluster.keys()).toEqual([]);
    await cluster.until(() => worker.output.stderr.match(/^A job/gm)?.length === 3);
    context.expect(worker.child.exitCode).toBe(null);
  });

  test.for(["empty", "from a snapshot"])("Redis restarts %s", async (how, context) => {
    const cluster = await Cluster.start(context);
    const search = cluster.search();
    const worker = await cluster.workerAtGate();
    if (how !== "empty") await cluster.redis.call("SAVE");
    await cluster.redis.kill();
    await Promise.all([search.says("Lost Redis"), worker.says("Lost Redis")]);
    cluster.openGate();
    await cluster.until(() => cluster.redis.launch());
    context.expect((await search.ended).stdout).toBe(await printedLocally(cluster));
    context.expect(await cluster.keys()).toEqual([]);
  });

  test("with Redis gone for good, a search and a worker still end when told to", async (context) => {
    const cluster = await Cluster.start(context);
    const search = cluster.search();
    const worker = await cluster.workerAtGate();
    await cluster.redis.kill();
    await Promise.all([search.says("Lost Redis"), worker.says("Lost Redis")]);
    cluster.openGate();
    search.child.kill("SIGINT");
    worker.child.kill("SIGTERM");
    context.expect((await search.ended).code).toBe(3);
    const { code, stderr } = await worker.ended;
    context.expect(code).toBe(0);
    context.expect(stderr).not.toContain("ioredis");
  });

  test("a killed coordinator's keys expire, and it resumes from its checkpoint", async (context) => {
    const cluster = await Cluster.start(context);
    const worker = cluster.worker();
    const flags = ["--checkpoint=state", "--resume"];
    const first = cluster.search(...flags, "--generations=1000000");
    await cluster.until(() => existsSync(join(cluster.folder, "state")));
    await first.says("generation 10");
    first.child.kill("SIGKILL");
    await first.ended;

    // In one script, as the worker is still writing.
    const script = (body) =>
      cluster.redis.call(
        "EVAL",
        `local out = {} for _, key in ipairs(redis.call("KEYS", "*")) do ${body} end return out`,
        0,
      );
    const lives = await script('table.insert(out, redis.call("PTTL", key))');
    context.expect(lives.length).toBeGreaterThan(3);
    context.expect(lives.filter((ms) => ms < 0 || ms > 60_000)).toEqual([]);
    // Time passes, and the worker brings nothing back.
    await script('redis.call("PEXPIRE", key, 0)');
    await setTimeout(1500);
    context.expect(await cluster.keys()).toEqual([]);

    const { generations } = JSON.parse(readFileSync(join(cluster.folder, "state"), "utf8")).search;
    const limit = `--generations=${generations + 20}`;
    const resumed = await cluster.search(...flags, limit).ended;
    const unbroken = await cluster.pushvm([...SEARCH, "--threads=1", limit]).ended;
    context.expect(resumed.stderr).toContain(`Resuming at generation ${generations}`);
    context.expect(resumed.stdout).toBe(unbroken.stdout);
    context.expect(worker.child.exitCode).toBe(null);
  });

  test("with no worker it says that it waits, and obeys Ctrl-C", async (context) => {
    const cluster = await Cluster.start(context);
    const search = cluster.search();
    await search.says(`Waiting for a worker at ${cluster.redis.url}.`);
    search.child.kill("SIGINT");
    const { code, stdout } = await search.ended;
    context.expect([code, JSON.parse(stdout).executions]).toEqual([3, 0]);
    context.expect(await cluster.keys()).toEqual([]);
  });

  test("with no worker it obeys --time", async (context) => {
    const cluster = await Cluster.start(context);
    const { code, stdout } = await cluster.search("--time=0.3", "--method=auto").ended;
    context.expect([code, JSON.parse(stdout).solved]).toEqual([3, false]);
    context.expect(await cluster.keys()).toEqual([]);
  });

  test("a job of a search that is over gives up its thread to the next", async (context) => {
    const cluster = await Cluster.start(context);
    const stuck = cluster.search();
    await cluster.workerAtGate();
    stuck.child.kill("SIGINT");
    const next = await cluster.search("--without=INTEGER.PASS").ended;
    context.expect(JSON.parse(next.stdout).generations).toBe(20);
  });
});
