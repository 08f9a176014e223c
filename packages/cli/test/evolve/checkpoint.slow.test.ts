import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { describe, test } from "vitest";
import { folderWith, pushvm, start } from "../pushvm.ts";
import { NOISE, SUM } from "./tables.ts";

const fixture = (name: string) => readFileSync(join(import.meta.dirname, "fixtures", name));

// Written by the first release, and never to be made again: every later one must resume it.
const VERSION_1 = gunzipSync(fixture("checkpoint-1.json.gz")).toString();
const ITS_TABLE = fixture("checkpoint-1.csv");
const RESUME = ["evolve", "t.csv", "--checkpoint", "c", "--resume", "--json"];

describe.concurrent("a checkpoint", () => {
  test("lets a run that is killed again and again end like one left alone", async (context) => {
    const cwd = folderWith(context, { "t.csv": NOISE });
    const upTo = (generations) => ["--seed=k", "--method=genetic", `--generations=${generations}`];
    const savedAt = () => statSync(join(cwd, "c"), { throwIfNoEntry: false })?.mtimeMs;
    for (const threads of ["1", "2"]) {
      const before = savedAt();
      const { child, ended } = start([...RESUME, ...upTo(1_000_000), "--threads", threads], {
        cwd,
      });
      while (savedAt() === before && child.exitCode === null) await setTimeout(2);
      child.kill("SIGKILL");
      const { code, stderr } = await ended;
      context.expect(code, stderr).toBe(null);
    }
    const { generations } = JSON.parse(readFileSync(join(cwd, "c"), "utf8")).search;
    context.expect(generations).toBeGreaterThan(0);
    const [resumed, alone] = await Promise.all([
      pushvm([...RESUME, ...upTo(generations + 20)], { cwd }),
      pushvm(["evolve", "t.csv", "--json", ...upTo(generations + 20)], { cwd }),
    ]);
    context.expect(resumed.stderr).toContain(`Resuming at generation ${generations} `);
    context.expect(resumed.stdout).toBe(alone.stdout);
  });

  test("of format version 1 resumes", async (context) => {
    const cwd = folderWith(context, { "t.csv": ITS_TABLE, c: VERSION_1 });
    const { stdout, stderr } = await pushvm([...RESUME, "--method=genetic", "--generations=11"], {
      cwd,
    });
    context.expect(stderr).toContain("Resuming at generation 10 with seed fixture");
    context.expect(JSON.parse(stdout)).toMatchObject({ seed: "fixture", generations: 11 });
  });

  test.for([
    ["that is cut short", { c: VERSION_1.slice(0, 999) }, RESUME, "c is damaged"],
    ["that is empty", { c: "" }, RESUME, "c is damaged"],
    [
      "with one digit changed",
      { c: VERSION_1.replace('"generations":10', '"generations":11') },
      RESUME,
      "c is a damaged checkpoint",
    ],
    [
      "from a later release",
      { c: VERSION_1.replace('"version":1', '"version":2') },
      RESUME,
      "c has format version 2",
    ],
    ["that is a model", { c: String(fixture("model-1.json")) }, RESUME, "it is a model"],
    ["from other data", { "t.csv": SUM }, RESUME, "from c: the checkpoint is from other data"],
    ["from another seed", {}, [...RESUME, "--seed", "2"], "from seed fixture, not 2"],
    ["whose plugins are missing", {}, [...RESUME, "--bare"], 'c needs the plugin "vectors"'],
    ["without --resume", {}, RESUME.slice(0, 4), "c holds an earlier search; add --resume"],
  ] as const)("%s is refused and kept", async ([, changes, args, message], context) => {
    const files = { "t.csv": ITS_TABLE, c: VERSION_1, ...changes };
    const cwd = folderWith(context, files);
    const { code, stderr } = await pushvm([...args, "--threads", "1"], { cwd });
    context.expect(code).toBe(1);
    context.expect(stderr).toContain(message);
    context.expect(readFileSync(join(cwd, "c"), "utf8")).toBe(files.c);
  });
});
