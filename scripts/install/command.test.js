// The `pushvm` command, installed in each of the ways that the README gives.
import assert from "node:assert/strict";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { hasRedis, RedisServer } from "../../packages/queue/test/redis-server.js";
import { publicPackages, root } from "../workspace.js";
import { pluginUser } from "./plugin-user.js";
import { Project } from "./project.js";
import { tarballsFor } from "./tarballs.js";

// The last commit, not the work tree.
const repository = `git+${pathToFileURL(root)}`;
const everyTarball = new Set(publicPackages.flatMap(({ name }) => tarballsFor(name)));

const installs = [
  { title: "from tarballs", args: everyTarball, bin: "node_modules/.bin" },
  { title: "from git", args: [repository], bin: "node_modules/.bin" },
  { title: "from git, globally", args: ["--global", "--prefix=.", repository], bin: "bin" },
];

// Another folder than the command's, so that its plugins import another copy of core.
const user = pluginUser();
const squares = [1, 2, 3, 5, 8, 13, 21, 34].map((x) => `${x},${x * x}\n`);
user.write("squares.csv", `x,y\n${squares.join("")}`);

for (const { title, args, bin } of installs) {
  describe(`pushvm installed ${title}`, () => {
    let pushvm;
    test("installs a command that knows its version", () => {
      pushvm = join(new Project().install(...args).folder, bin, "pushvm");
      assert.match(user.run(pushvm, "--version"), /^\d+\.\d+\.\d+/);
    });
    const json = (...args) => JSON.parse(user.run(pushvm, ...args, "--json"));

    test("runs a program with the bundled plugins", () => {
      const { stacks } = json("run", "-e", 'INT[1,2,3] INTVECTOR.SUM "four" STRING.LENGTH');
      assert.deepEqual(stacks.INTEGER, [4, 6]);
    });

    test("names the missing package under --bare", () => {
      const { status, stderr } = user.attempt(pushvm, "run", "--bare", "-e", "INTVECTOR.SUM");
      assert.equal(status, 1);
      assert.match(stderr, /@pushvm\/vector/);
    });

    for (const plugin of ["./complex.mjs", "./complex.cjs", "complex-esm", "complex-commonjs"]) {
      test(`loads the plugin ${plugin}`, () => {
        const program = "1+2i 3-4i COMPLEX.* 3+4i COMPLEX.ABS";
        const { stacks } = json("run", "--plugin", plugin, "-e", program);
        assert.deepEqual([stacks.COMPLEX, stacks.FLOAT], [[[11, 2]], [5]]);
      });
    }

    test("evolves a program in worker threads", () => {
      // A short search would be over before its threads start.
      const flags = ["--method=genetic", "--islands=64", "--generations=10", "--threads=2"];
      assert.equal(json("evolve", "squares.csv", "--seed=1", ...flags).solved, true);
    });

    test("evolves a program through a worker", { skip: !hasRedis() }, async (context) => {
      const redis = await RedisServer.start();
      const worker = user.start(pushvm, "worker", redis.url, "--threads=1", "--plugin=complex-esm");
      context.after(() => {
        worker.kill("SIGKILL");
        return redis.stop();
      });
      const flags = ["--seed=1", "--time=60", "--plugin=complex-esm", "--queue", redis.url];
      assert.equal(json("evolve", "squares.csv", ...flags).solved, true);
    });

    test("serves the playground", { timeout: 60_000 }, async (context) => {
      const server = user.start(pushvm, "playground", "--port=0");
      context.after(() => server.kill());
      const [line] = await once(createInterface(server.stdout), "line");
      const [url] = /http:\S+/.exec(line);
      const page = await (await fetch(url)).text();
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(page);
      const response = await fetch(new URL(script, url));
      assert.match(await response.text(), /INTEGER/);
    });
  });
}
