import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, test } from "vitest";
import { folderWith, pushvm } from "../pushvm.ts";
import { evolve } from "./command.ts";
import { NOISE, SUM } from "./tables.ts";

const contentOf = (folder: string, name: string) => readFileSync(join(folder, name), "utf8");

describe.concurrent("pushvm evolve", () => {
  test("prints the columns, and a program that pushvm run takes", async (context) => {
    const { expect } = context;
    const { code, stdout, stderr } = await pushvm(["evolve", "-", "--seed", "1"], {
      input: gzipSync(SUM),
    });
    expect(code).toBe(0);
    expect(stderr).toMatch(
      /Read 5 rows from <stdin>\n {2}input +a +INTEGER\n.*\n {2}output +output/,
    );
    expect(stdout).toContain(")\n\n; output = a + b\n; Solved: passes 5 of 5 training rows.");
    const run = await pushvm(["run", "--define", "A=100", "--define", "B=23", "--json"], {
      input: stdout,
    });
    expect(JSON.parse(run.stdout).stacks.INTEGER[0]).toBe(123);
  });

  test("scores test rows by column name, and saves a model for apply", async (context) => {
    const cwd = folderWith(context, { "t.csv": SUM, "u.tsv": "OUTPUT\tb\ta\n9\t4\t5\n0\t4\t6" });
    const { stdout } = await evolve("t.csv --test u.tsv --threads 1 --out m --json", cwd);
    context.expect(JSON.parse(stdout)).toEqual({
      solved: true,
      program: JSON.parse(contentOf(cwd, "m")).program,
      formula: "output = a + b",
      found: true,
      method: "build",
      strategy: context.expect.any(String),
      constants: [],
      exceptions: [],
      law: null,
      doubts: context.expect.any(Array),
      fit: [
        {
          output: "output",
          train: { r2: 1, rmse: 0, maxError: 0, unanswered: 0 },
          test: {
            r2: context.expect.closeTo(1 - 100 / 40.5),
            rmse: context.expect.closeTo(Math.sqrt(50)),
            maxError: 10,
            unanswered: 0,
          },
          withoutOutliers: null,
          outliers: [],
        },
      ],
      front: [],
      seed: "1",
      generations: context.expect.any(Number),
      executions: context.expect.any(Number),
      train: { passed: 5, total: 5 },
      test: { passed: 1, total: 2 },
    });
    const applied = await pushvm(["apply", "m", "u.tsv"], { cwd });
    context.expect(applied.stdout).toBe("a,b,output\n5,4,9\n6,4,10\n");
  });

  test("prints and saves the best program at --time", async (context) => {
    const cwd = folderWith(context, { "t.csv": NOISE });
    const { code, stdout } = await evolve("t.csv --time 0.05 --threads 1 --out m", cwd);
    context.expect(code).toBe(3);
    context.expect(stdout).toContain("; Not found in the time given");
    context.expect(JSON.parse(contentOf(cwd, "m")).format).toBe("pushvm-model");
  });

  test.for([
    ["r.html", "<p>old"],
    ["report", "<!doctype html>\n<p>old"],
  ] as const)("replaces the earlier report %s", async ([name, old], context) => {
    const cwd = folderWith(context, { "t.csv": SUM, [name]: old });
    await evolve(`t.csv --generations 1 --threads 1 --report ${name}`, cwd);
    context.expect(contentOf(cwd, name)).toContain("INTEGER");
  });

  test("reports failed rows on a page where the user's text stays text", async (context) => {
    const tag = "<script>alert(1)</script>";
    const cwd = folderWith(context, { "<i>.csv": `<b>,y\n${tag},1\n${tag},2` });
    await evolve("<i>.csv --method genetic --generations 1 --threads 1 --report r.html", cwd);
    const page = contentOf(cwd, "r.html");
    context.expect(page).toContain('<td class="">&#60;script&#62;alert(1)');
    context.expect(page).toContain('<path class="curve"');
    context.expect(page).not.toMatch(/<(?:script|b|i)>|src=|href=|NaN/);
  });

  test("names the flag that settles an unclear column", async (context) => {
    const cwd = folderWith(context, { "t.csv": "zip code,y\n01067,1" });
    const { code, stderr } = await evolve("t.csv", cwd);
    context.expect(code).toBe(1);
    context
      .expect(stderr)
      .toContain('error: t.csv: row 2, column "zip code": "01067" has a leading');
    context.expect(stderr).toContain("To read it as STRING, add --type 'zip code=STRING'");
  });

  test("refuses more training rows than a search can use", async (context) => {
    const { stderr } = await pushvm(["evolve", "-"], { input: `x,y\n${"1,2\n".repeat(100_001)}` });
    context.expect(stderr).toContain("error: <stdin>: a search takes at most 100,000 rows");
  });

  test.for([
    ["--out t.csv", 2, "--out would overwrite t.csv, which is an input"],
    ["--report soft", 2, "--report would overwrite soft, which is an input"],
    ["--checkpoint hard", 2, "--checkpoint would overwrite hard, which is an input"],
    ["--out new --report ./new", 2, "./new, which is also given to --out"],
    ["--out notes", 1, "notes is damaged, or is no pushvm model"],
    ["--report notes", 1, "notes exists and is no web page"],
    ["--report no/r.html", 1, "cannot write no/r.html: no such file or directory"],
    ["--out .", 1, "cannot write .: it is a folder"],
    ["--resume", 2, "--resume needs --checkpoint"],
  ] as const)("refuses %s before the search", async ([flags, exit, message], context) => {
    const cwd = folderWith(context, { "t.csv": SUM, notes: "mine" });
    symlinkSync("t.csv", join(cwd, "soft"));
    linkSync(join(cwd, "t.csv"), join(cwd, "hard"));
    const { code, stderr } = await evolve(`t.csv ${flags}`, cwd);
    context.expect(code).toBe(exit);
    context.expect(stderr).toMatch(/^error: /);
    context.expect(stderr).toContain(message);
    context.expect(readdirSync(cwd).sort()).toEqual(["hard", "notes", "soft", "t.csv"]);
    context.expect([contentOf(cwd, "t.csv"), contentOf(cwd, "notes")]).toEqual([SUM, "mine"]);
  });

  test.runIf(existsSync("/dev/full"))(
    "still prints the program if a disk fills",
    async (context) => {
      const cwd = folderWith(context, { "t.csv": SUM });
      const { code, stdout, stderr } = await evolve("t.csv --threads 1 --out /dev/full", cwd);
      context.expect(code).toBe(1);
      context.expect(stdout).toContain("; Solved");
      context.expect(stderr).toContain("error: cannot write /dev/full: no space left");
    },
  );
});
