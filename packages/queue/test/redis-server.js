// A real Redis on a free port of the loopback address, for the tests and the benchmark.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Redis } from "ioredis";

export const HOST = "127.0.0.1";

export const hasRedis = () => !spawnSync("redis-server", ["--version"]).error;

/** A port that was open a moment ago, and is now closed. */
export async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export class RedisServer {
  folder = mkdtempSync(join(tmpdir(), "pushvm-"));

  /** `flags` gives the server's flags for a port. */
  static async start(flags = (port) => ["--port", port]) {
    const server = new RedisServer();
    // Another process may take the port first.
    for (let tries = 0; tries < 5; tries++) {
      server.port = await freePort();
      server.flags = flags(server.port).map(String);
      if (await server.launch()) return server;
    }
    throw new Error(`redis-server does not start:\n${server.log}`);
  }

  get url() {
    return `redis://${HOST}:${this.port}`;
  }

  /** Tells whether it came up. It keeps nothing on disk unless it is told to SAVE. */
  launch() {
    const socket = join(this.folder, "socket");
    const flags = ["--bind", HOST, "--save", "", "--unixsocket", socket, ...this.flags];
    this.process = spawn("redis-server", flags, { cwd: this.folder });
    this.log = "";
    this.exited = once(this.process, "exit");
    return new Promise((resolve) => {
      this.exited.then(() => resolve(false));
      this.process.stdout.on("data", (text) => {
        this.log += text;
        if (/ready to accept connections/i.test(this.log)) resolve(true);
      });
    });
  }

  /** Runs one command, past any TLS. */
  async call(...command) {
    const password = this.flags[this.flags.indexOf("--requirepass") + 1];
    const client = new Redis(join(this.folder, "socket"), {
      retryStrategy: null,
      password: this.flags.includes("--requirepass") ? password : undefined,
    });
    client.on("error", () => {});
    return client.call(...command).finally(() => client.disconnect());
  }

  async kill() {
    this.process.kill("SIGKILL");
    await this.exited;
  }

  async stop() {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
