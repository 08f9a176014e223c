import { describe, test } from "vitest";
import { folderWith, start } from "../pushvm.ts";
import { evolve } from "./command.ts";
import { NOISE, SUM } from "./tables.ts";

const BRIEF = "t.csv --method genetic --islands 1 --generations 20 --threads 1";

describe.concurrent("pushvm evolve", () => {
  test("prints each run, and then the shares", async (context) => {
    const cwd = folderWith(context, { "t.csv": SUM, "u.csv": "a,b,output\n1,1,3" });
    const { code, stdout } = await evolve(`${BRIEF} --runs 2 --seed s --test u.csv`, cwd);
    context.expect(code).toBe(0);
    context
      .expect(stdout.split("\n").slice(0, 4))
      .toEqual([
        context.expect.stringMatching(
          /^; Run 1, seed s-1: solved, passes 5 of 5 training rows and 0/,
        ),
        context.expect.stringMatching(/^; Run 2, seed s-2: solved/),
        "; Solved: 2 of 2 runs, 100% (95% interval 34.2% to 100%).",
        "; Pass every test row: 0 of 2 runs, 0% (95% interval 0% to 65.8%).",
      ]);
  });

  test("goes on with a killed experiment, whose runs can be repeated alone", async (context) => {
    const { expect } = context;
    const cwd = folderWith(context, { "t.csv": NOISE });
    const line = `${BRIEF} --seed s --json --checkpoint c --resume`;
    const { child, output, ended } = start(["evolve", ...line.split(" "), "--runs", "999"], {
      cwd,
    });
    await expect
      .poll(() => output.stderr, { timeout: 60_000, interval: 5 })
      .toMatch(/^Run 1, .*\n/m);
    child.kill("SIGKILL");
    const finished = (await ended).stderr.match(/^Run .*/gm) ?? [];
    const resumed = await evolve(`${line} --runs ${finished.length + 2}`, cwd);
    expect(resumed.stderr).toContain(finished.join("\n"));
    expect(resumed.stderr).not.toContain("run 1, generation");
    const { runs, summary } = JSON.parse(resumed.stdout);
    expect(summary.solved).toMatchObject({ count: 0, total: finished.length + 2 });
    const { seed, program, executions } = runs.at(-1);
    const alone = await evolve(`${BRIEF} --json --seed ${seed}`, cwd);
    expect(JSON.parse(alone.stdout)).toMatchObject({ program, executions });
  });

  test("takes more than eight threads", async (context) => {
    const cwd = folderWith(context, { "t.csv": SUM });
    const { stderr } = await evolve("t.csv --islands 16 --threads 12 --generations 0", cwd);
    context.expect(stderr).toContain("on 12 threads");
  });

  test.for([
    ["--only NOSUCH", "error: --only: no instruction matches NOSUCH"],
    ["--only BOOLEAN.*", "none of the instructions that are left gives INTEGER"],
    ["--islands 1025", "It must be a whole number from 1 to 1,024."],
    ["--runs 0", "--runs"],
    ["--method magic", "Allowed choices are auto, build, genetic."],
    ["--tolerance=-1", "It must be an amount from 0, such as 0.5, or a share, such as 2%."],
    ["--tolerance 1 --type output=string", "error: a tolerance needs an output that is a number"],
  ] as const)("refuses %s", async ([flags, message], context) => {
    const { code, stderr } = await evolve(
      `t.csv ${flags} --generations 0`,
      folderWith(context, { "t.csv": SUM }),
    );
    context.expect(stderr).toContain(message);
    context.expect(code).toBe(2);
  });
});
