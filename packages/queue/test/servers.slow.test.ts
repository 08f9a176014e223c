import { once } from "node:events";
import { connect, createServer } from "node:net";
import { test } from "vitest";
import { Cluster, describeWithRedis, GATE, printedLocally, SEARCH } from "./cluster.ts";
import { HOST, RedisServer } from "./redis-server.js";

const withFlags =
  (...flags) =>
  (port) => ["--port", port, ...flags];

/** The URL for a new user with these rights. */
async function userWith({ redis }, ...rights) {
  await redis.call("ACL", "SETUSER", "limited", "on", ">pass", "~pushvm:*", ...rights);
  return redis.url.replace("//", "//limited:pass@");
}

/** One address for whichever server is the primary, as a managed Redis has. */
async function frontOf(context, primary) {
  const server = createServer((socket) => {
    const back = connect(primary().port, HOST);
    const end = () => [socket, back].map((each) => each.destroy());
    for (const each of [socket, back]) each.on("error", end).on("close", end);
    socket.pipe(back).pipe(socket);
  }).listen(0, HOST);
  context.onTestFinished(() => void server.close());
  await once(server, "listening");
  return `redis://${HOST}:${server.address().port}`;
}

describeWithRedis("a Redis as hosts set it up", () => {
  test("a user without the dangerous commands searches, and its worker obeys SIGTERM", async (context) => {
    const cluster = await Cluster.start(context);
    const url = await userWith(cluster, "+@all", "-@dangerous");
    const worker = cluster.pushvm(["worker", url, "--threads=1", GATE]);
    const search = await cluster.pushvm([...SEARCH, "--queue", url]).ended;
    context.expect(search.stdout).toBe(await printedLocally(cluster));
    worker.child.kill("SIGTERM");
    const { code, stderr } = await worker.ended;
    context.expect(code).toBe(0);
    context.expect(stderr + search.stderr).not.toMatch(/NOPERM|Trying again/);
    context.expect(await cluster.keys()).toEqual([]);
  });

  test("a worker whose user may run no scripts ends with the cause", async (context) => {
    const cluster = await Cluster.start(context);
    const url = await userWith(cluster, "+@all", "-@scripting");
    const { code, stderr } = await cluster.pushvm(["worker", url]).ended;
    context.expect(code).toBe(1);
    context.expect(stderr).toMatch(/^error: cannot use Redis .* no permissions to run the 'eval'/);
  });

  test("a worker whose user lacks another command says so, and obeys SIGTERM", async (context) => {
    const cluster = await Cluster.start(context);
    const url = await userWith(cluster, "+@all", "-@blocking", "-@sortedset");
    const worker = cluster.pushvm(["worker", url, "--threads=1", GATE]);
    cluster.search();
    await worker.says("Trying again");
    worker.child.kill("SIGTERM");
    context.expect((await worker.ended).code).toBe(0);
  });

  test("a server that drops keys gets a warning", async (context) => {
    const flags = withFlags("--maxmemory", "100mb", "--maxmemory-policy", "allkeys-lru");
    const worker = (await Cluster.start(context, flags)).worker();
    await worker.says("is ready");
    context.expect(worker.output.stderr).toMatch(/\(allkeys-lru\).* noeviction/);
  });

  test("a search outlives a failover, and a replica is named as such", async (context) => {
    const cluster = await Cluster.start(context);
    const next = await RedisServer.start();
    context.onTestFinished(() => next.stop());
    let primary = cluster.redis;
    const url = await frontOf(context, () => primary);
    const search = cluster.pushvm([...SEARCH, "--queue", url]);
    const worker = await cluster.workerAtGate(url);

    await cluster.redis.call("REPLICAOF", HOST, next.port);
    await search.says("it is a read-only replica. Trying again.");
    context.expect(await cluster.worker().ended).toMatchObject({
      code: 1,
      stderr: context.expect.stringContaining("it is a read-only replica"),
    });
    cluster.openGate();
    primary = next;
    const { stdout, stderr } = await search.ended;
    context.expect(stdout).toBe(await printedLocally(cluster));
    context.expect(stderr.match(/Redis is back/g)).toHaveLength(1);
    worker.child.kill("SIGTERM");
    context.expect((await worker.ended).code).toBe(0);
  });
});
