import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { folderWith, pushvm, start } from "../pushvm.ts";
import { evolve } from "./command.ts";
import { NOISE } from "./tables.ts";

describe.concurrent("pushvm evolve", () => {
  test("gives one result on any number of threads, and exits 3 if unsolved", async (context) => {
    const cwd = folderWith(context, { "t.csv": NOISE });
    const on = (threads: number) =>
      evolve(`t.csv --seed s --method genetic --generations 3 --json --threads ${threads}`, cwd);
    const [one, three] = await Promise.all([on(1), on(3)]);
    context.expect(one.code).toBe(3);
    context.expect(one.stderr).toContain("warning: t.csv: rows 2 and 26 contradict each other");
    context.expect(JSON.parse(one.stdout)).toMatchObject({ solved: false, generations: 3 });
    context.expect(three.stdout).toBe(one.stdout);
  });

  test("uses a plugin's column type on threads, and apply asks for the plugin", async (context) => {
    const plugin = join(import.meta.dirname, "fixtures/side.js");
    const cwd = folderWith(context, { "t.csv": "x,y\nleft,right\nright,left" });
    const args = ["t.csv", "--plugin", plugin];
    const found = await pushvm(["evolve", ...args, "--threads", "2", "--seed", "1", "--out", "m"], {
      cwd,
    });
    context.expect(found.stdout).toMatch(/SIDE\.FLIP[\s\S]*Solved/);
    const without = await pushvm(["apply", "m", "t.csv"], { cwd });
    context
      .expect(without.stderr)
      .toBe('error: m needs the plugin "side"; load it with --plugin\n');
    const applied = await pushvm(["apply", "m", ...args, "--json"], { cwd });
    context.expect(JSON.parse(applied.stdout)).toEqual([{ y: "right" }, { y: "left" }]);
  });

  test.for(["1", "2"])(
    "prints and saves the best program at Ctrl-C, on %s threads",
    async (threads, context) => {
      const cwd = folderWith(context, { "t.csv": NOISE });
      const line = `evolve t.csv --seed 1 --method build --time 600 --threads ${threads} --out m --json`;
      const { child, output, ended } = start(line.split(" "), { cwd });
      await context.expect.poll(() => output.stderr, { timeout: 60_000 }).toMatch(/^building: /m);
      child.kill("SIGINT");
      const { code, stdout, stderr } = await ended;
      context.expect(code).toBe(3);
      context.expect(stderr).not.toContain("\r");
      context
        .expect(JSON.parse(readFileSync(join(cwd, "m"), "utf8")).program)
        .toBe(JSON.parse(stdout).program);
    },
  );
});
