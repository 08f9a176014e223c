import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, test } from "vitest";
import { Cluster, describeWithRedis, GATE, printedLocally, SEARCH } from "./cluster.ts";
import { freePort, HOST, RedisServer } from "./redis-server.js";

const PASSWORD = "s3cret/p@ss";
const SECRET = /s3cret/;
const withPassword = (scheme, port, password = PASSWORD) =>
  `${scheme}://:${encodeURIComponent(password)}@${HOST}:${port}`;

/** What both commands say of a URL, with their exit codes. */
async function complaints(cluster, url) {
  const commands = [
    ["worker", url],
    ["evolve", "sum.csv", "--queue", url],
  ];
  const results = await Promise.all(commands.map((args) => cluster.pushvm(args).ended));
  return results.map(({ code, stderr }) => `${code} ${stderr.slice(stderr.indexOf("error: "))}`);
}

describe.concurrent("a server that cannot be used", () => {
  const twice = (port, reason) =>
    Array(2).fill(`1 error: cannot use Redis at redis://${HOST}:${port}: ${reason}\n`);

  test("is named, without its password, when its port is closed", async (context) => {
    const port = await freePort();
    context
      .expect(await complaints(new Cluster(context), withPassword("redis", port)))
      .toEqual(twice(port, "the connection was refused"));
  });

  test("is given up when it never answers", async (context) => {
    const server = createServer((socket) => socket.on("error", () => {}).resume()).listen(0, HOST);
    context.onTestFinished(() => void server.close());
    await once(server, "listening");
    const { port } = server.address();
    context
      .expect(await complaints(new Cluster(context), withPassword("redis", port)))
      .toEqual(twice(port, "it does not answer"));
  });

  test.for([
    ["no URL", () => ["worker"], 2, "put it in PUSHVM_QUEUE"],
    ["a malformed URL", (url) => ["worker", url.replace("%2F", "/")], 2, "URL must be redis://"],
    [
      "--threads too",
      (url) => [...SEARCH, "--threads=2", "--queue", url],
      2,
      "cannot be used with",
    ],
    ["a mistyped flag", (url) => ["evolve", "sum.csv", `--queu=${url}`], 2, "redis://***@"],
    ["the URL for a file", (url) => ["evolve", url], 1, "redis://***@"],
  ])("%s gets an error that shows no password", async ([, args, code, message], context) => {
    const url = withPassword("redis", await freePort());
    const result = await new Cluster(context).pushvm(args(url)).ended;
    context
      .expect(result)
      .toMatchObject({ code, stderr: context.expect.stringContaining(message) });
    context.expect(result.stderr).not.toMatch(SECRET);
  });
});

describeWithRedis("passwords and TLS", () => {
  test("a wrong or missing password, or a missing database, is named as the cause", async (context) => {
    const cluster = await Cluster.start(context, (port) => [
      "--port",
      port,
      "--requirepass",
      PASSWORD,
    ]);
    const { port, url } = cluster.redis;
    const fault = async (each) =>
      (await complaints(cluster, each)).map((text) => text.split(": ").at(-1));
    context
      .expect(await fault(withPassword("redis", port, "s3cret")))
      .toEqual(Array(2).fill("the password or the user is wrong\n"));
    context.expect(await fault(url)).toEqual(Array(2).fill("it needs a password\n"));
    context
      .expect(await fault(`${withPassword("redis", port)}/99`))
      .toEqual(Array(2).fill("ERR DB index is out of range\n"));
  });

  test("rediss:// works from PUSHVM_QUEUE, and the password is written nowhere", async (context) => {
    const cluster = new Cluster(context);
    const [key, certificate] = ["key.pem", "cert.pem"].map((name) => join(cluster.folder, name));
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:${HOST}`;
    execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], {
      stdio: "pipe",
    });
    cluster.redis = await RedisServer.start((port) => [
      ...["--port", 0, "--tls-port", port, "--tls-auth-clients", "no", "--requirepass", PASSWORD],
      ...["--tls-key-file", key, "--tls-cert-file", certificate],
    ]);
    const PUSHVM_QUEUE = withPassword("rediss", cluster.redis.port);
    const untrusting = await cluster.pushvm(["worker"], { PUSHVM_QUEUE }).ended;
    context.expect(untrusting.stderr).toMatch(/^error: cannot use Redis at rediss:.*self.signed/);

    const env = { PUSHVM_QUEUE, NODE_EXTRA_CA_CERTS: certificate };
    const worker = cluster.pushvm(["worker", "--threads=1", GATE], env);
    const files = ["state", "report.html", "model.json"];
    const saving = ["--checkpoint", files[0], "--report", files[1], "--out", files[2]];
    const search = await cluster.pushvm([...SEARCH, ...saving, "--queue"], env).ended;
    context.expect(search.stdout).toBe(await printedLocally(cluster));
    const saved = files.map((name) => readFileSync(join(cluster.folder, name), "utf8"));
    const written = [untrusting.stderr, search.stderr, worker.output.stderr, ...saved];
    context.expect(written.join()).not.toMatch(SECRET);
  });
});
