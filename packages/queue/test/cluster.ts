// Real processes around a real Redis, all of which end with their test.
import { spawn } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { describe } from "vitest";
import { NOISE, SUM } from "../../cli/test/evolve/tables.ts";
import { folderWith, main } from "../../cli/test/pushvm.ts";
import { hasRedis, RedisServer } from "./redis-server.js";

export const GATE = `--plugin=${join(import.meta.dirname, "fixtures/gate.js")}`;

/** A short search that finds nothing, and whose every job meets the gate. */
export const SEARCH = [
  ...["evolve", "noise.csv", "--json", "--seed=1", "--method=genetic", "--generations=20"],
  ...["--islands=2", "--bare", GATE, "--only=INTEGER.*"],
];

export function describeWithRedis(title, tests) {
  const canRun = hasRedis() || Boolean(process.env.REQUIRE_REDIS);
  if (!canRun) process.stderr.write(`Skipped, as redis-server is not installed: ${title}\n`);
  describe.skipIf(!canRun).concurrent(title, { timeout: 300_000 }, tests);
}

export class Cluster {
  private readonly children = [];
  private isOver = false;

  /** Without `redisFlags`, its server is plain and open. */
  static async start(context, redisFlags?) {
    const cluster = new Cluster(context);
    cluster.redis = await RedisServer.start(redisFlags);
    return cluster;
  }

  constructor(context) {
    this.folder = folderWith(context, { "noise.csv": NOISE, "sum.csv": SUM });
    context.onTestFinished(async () => {
      this.isOver = true;
      for (const { child } of this.children) child.kill("SIGKILL");
      await Promise.all(this.children.map(({ ended }) => ended));
      await this.redis?.stop();
    });
  }

  /** Polls for as long as the test lasts, so that no load can make it give up early. */
  async until(condition) {
    while (!(await condition())) {
      if (this.isOver) throw new Error(`It never happened: ${condition}`);
      await setTimeout(25);
    }
  }

  node(args, env = {}) {
    const options = { cwd: this.folder, env: { ...process.env, PUSHVM_QUEUE: "", ...env } };
    const child = spawn(process.execPath, args, options);
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    let hasEnded = false;
    const ended = new Promise((resolve) =>
      child.on("close", (code) => {
        hasEnded = true;
        resolve({ code, ...output });
      }),
    );
    const says = async (text) => {
      await this.until(() => hasEnded || output.stderr.includes(text));
      if (!output.stderr.includes(text)) throw new Error(`No "${text}" in:\n${output.stderr}`);
    };
    this.children.push({ child, ended });
    return { child, output, ended, says };
  }

  pushvm(args, env?) {
    return this.node([main, ...args], env);
  }

  search(...flags) {
    return this.pushvm([...SEARCH, "--queue", this.redis.url, ...flags]);
  }

  worker(env?, flags = [GATE]) {
    return this.pushvm(["worker", this.redis.url, "--threads=1", ...flags], env);
  }

  /** A worker that is stuck in the middle of a job, until the gate opens. */
  async workerAtGate(url = this.redis.url) {
    const worker = this.pushvm(["worker", url, "--threads=1", GATE], { GATE: this.folder });
    await this.until(() => existsSync(join(this.folder, "reached")));
    return worker;
  }

  openGate() {
    writeFileSync(join(this.folder, "open"), "");
  }

  keys() {
    return this.redis.call("KEYS", "*");
  }
}

let local: Promise<string> | undefined;

/** What `SEARCH` prints on one local thread. */
export function printedLocally(cluster) {
  local ??= cluster.pushvm([...SEARCH, "--threads=1"]).ended.then(({ stdout, stderr }) => {
    if (!stdout) throw new Error(stderr);
    return stdout;
  });
  return local;
}
