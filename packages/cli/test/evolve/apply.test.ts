import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { folderWith, pushvm } from "../pushvm.ts";

// Never to be changed: every later release must give the same answers with it.
const VERSION_1 = readFileSync(join(import.meta.dirname, "fixtures/model-1.json"), "utf8");
const DATA = "Scores;note;First Name\n[1 2 3];x;Ada\n[];;=1+1\n";

describe.concurrent("pushvm apply", () => {
  test("runs a model of format version 1, with null for no answer", async (context) => {
    const cwd = folderWith(context, { m: VERSION_1 });
    const { code, stdout, stderr } = await pushvm(["apply", "m", "-", "--json"], {
      cwd,
      input: DATA,
    });
    context.expect(code).toBe(0);
    context.expect(JSON.parse(stdout)).toEqual([
      { greeting: "Ada!", first: 1 },
      { greeting: "=1+1!", first: null },
    ]);
    context.expect(stderr).toContain("no answer for 1 row, starting at row 3");
  });

  test("prints CSV with no formula in it", async (context) => {
    const cwd = folderWith(context, { m: VERSION_1, "d.csv": DATA });
    const { stdout } = await pushvm(["apply", "m", "d.csv"], { cwd });
    context
      .expect(stdout)
      .toBe("first name,scores,greeting,first\nAda,[1 2 3],Ada!,1\n'=1+1,[],'=1+1!,\n");
  });

  test.for([
    [{ format: "other" }, "m is no pushvm model"],
    [{ inputs: [{ name: "x" }] }, 'm is a damaged model: "inputs" is no list of'],
    [{ program: "( INTEGER.NEW" }, "m is a damaged model, or one from a later release"],
    [{ outputs: [{ name: "y", stack: "CODE" }] }, "CODE is no column type"],
    [{ limits: { maxSteps: -1 } }, "m is a damaged model, or one from a later release: maxSteps"],
    [{ plugins: ["./plugin.js"] }, 'm needs the plugin "./plugin.js"'],
  ] as const)("refuses a model with %j", async ([change, message], context) => {
    const m = JSON.stringify({ ...JSON.parse(VERSION_1), ...change });
    const { code, stderr } = await pushvm(["apply", "m", "-"], {
      cwd: folderWith(context, { m }),
      input: DATA,
    });
    context.expect(code).toBe(1);
    context.expect(stderr).toContain(message);
  });
});
