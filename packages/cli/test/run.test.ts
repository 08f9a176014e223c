import { describe, expect, test } from "vitest";
import { folderWith, pushvm, runJson, start } from "./pushvm.ts";

describe.concurrent("pushvm run", () => {
  test("prints a table of the stacks, top first", async () => {
    const program = '( 5 INT[1,2,3] INTVECTOR.SUM "a\\u001b\u202e" )';
    expect(await pushvm(["run", "--seed", "s", "-e", program])).toEqual({
      code: 0,
      stderr: "",
      stdout: String.raw`INTEGER    6  5
INTVECTOR  INT[1,2,3]
STRING     "a\u001b\u202e"
CODE       ( 5 INT[1,2,3] INTVECTOR.SUM "a\u001b\u202e" )

done after 5 steps, seed s
`,
    });
  });

  test("takes inputs and definitions, and prints JSON", async () => {
    const inputs = ["--push", "-5", "--push", "7", "--push", "INT[1, 2]", "--define", 'x="a=b"'];
    expect(await runJson([...inputs, "--seed", "1", "-"], { input: "INTEGER.- X" })).toEqual({
      status: "done",
      steps: 4,
      seed: "1",
      stacks: { INTEGER: [-12], INTVECTOR: [[1, 2]], STRING: ["a=b"], CODE: ["( INTEGER.- X )"] },
    });
  });

  test("reports a fresh seed that repeats the run", async () => {
    const first = await runJson(["-e", "FLOAT.RAND"]);
    expect(await runJson(["-e", "FLOAT.RAND", "--seed", first.seed])).toEqual(first);
  });

  test("shows a syntax error in its place", async (context) => {
    const cwd = folderWith(context, { "a.push": '( 1\r\n\t"日本" integer.pluss )' });
    const { code, stdout, stderr } = await pushvm(["run", "a.push"], { cwd });
    expect([code, stdout]).toEqual([1, ""]);
    expect(stderr.split("\n")).toEqual([
      "error: a.push:2:7: Unknown instruction `INTEGER.PLUSS`",
      '  2 |  "日本" integer.pluss )',
      "    |         ^^^^^^^^^^^^^",
      expect.stringContaining("Did you mean `INTEGER."),
      "",
    ]);
  });

  test("warns of a pasted character that turns a number into a name", async () => {
    const { code, stderr } = await pushvm(["run", "-e", '"−1" ; −2\n 3 −4']);
    expect(code).toBe(0);
    expect(stderr).toMatch(/^warning: <eval>:2:4: U\+2212 makes this word a NAME/);
  });

  test.for([
    [["missing.push"], 1, "cannot read missing.push: no such file"],
    [["."], 1, "it is a folder"],
    [["a.push", "-e", "1"], 2, "not both"],
    [["--max-steps", "-1"], 2, "'-1' is invalid. It must be an integer from 0 to 2147483647."],
    [["--max-steps", "1e99"], 2, "'1e99' is invalid. It must be an integer from 0 to"],
    [["--timeout", "soon"], 2, "It must be a number above 0."],
    [["--limit", "maxSize=1"], 2, "Unknown limit maxSize"],
    [["--push", "1 2"], 2, "--push takes one literal"],
    [["--define", "X"], 2, "NAME=VALUE"],
    [["--define", "NOOP=1"], 2, "no instruction or literal"],
  ])("refuses %j", async ([args, code, message]) => {
    const result = await pushvm(["run", ...args]);
    expect(result).toEqual({ code, stdout: "", stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });

  test("ends quietly when its output is closed", async () => {
    const { child, ended } = start(["run", "--json", "-e", "100000 INTVECTOR.ONES"]);
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: "" });
  });
});

describe.concurrent("--trace", () => {
  test("shows each step and the stacks that it changed", async () => {
    const { stderr } = await pushvm(["run", "--trace", "-e", "2 3 INTEGER.<"]);
    expect(stderr.replace(/ +/g, " ").split("\n")).toEqual([
      " 1 ( 2 3 INTEGER.< )",
      " 2 2 INTEGER: 2",
      " 3 3 INTEGER: 3 2",
      " 4 INTEGER.< INTEGER: (empty) BOOLEAN: TRUE",
      "",
    ]);
  });

  test.for([
    ["done", "-e", "1 2", "--max-steps", "3"],
    ["step-limit", "-e", "EXEC.Y FLOAT.RAND", "--max-steps", "500"],
    ["stack-limit", "-e", "EXEC.Y 1", "--limit", "maxStackDepth=9"],
  ])("changes nothing in a run that ends with %s", async ([status, ...args]) => {
    const plain = await runJson([...args, "--seed", "1"]);
    expect(plain.status).toBe(status);
    expect(await runJson([...args, "--seed", "1", "--trace"])).toEqual(plain);
  });

  test("honours the time limit", async () => {
    const args = ["--trace", "--timeout", "0.01", "--max-steps", "2e9", "-e", "EXEC.Y ( )"];
    expect(await runJson(args)).toMatchObject({ status: "time-limit" });
  });

  test("finishes the run when nobody reads the trace", async () => {
    const { child, ended } = start(["run", "--trace", "--json", "-e", "EXEC.Y ( )"]);
    child.stderr.destroy();
    expect(JSON.parse((await ended).stdout)).toMatchObject({ status: "step-limit", steps: 1e6 });
  });
});

describe.concurrent("pushvm instructions", () => {
  test("describes the matches as JSON", async () => {
    const { stdout } = await pushvm(["instructions", "int*r.sum", "--json"]);
    expect(JSON.parse(stdout)).toEqual([
      {
        name: "INTVECTOR.SUM",
        plugin: "intVector",
        takes: ["INTVECTOR"],
        gives: ["INTVECTOR", "INTEGER"],
        doc: expect.stringContaining("sum"),
      },
    ]);
  });

  test("reads a star in a name as itself", async () => {
    const { stdout } = await pushvm(["instructions", "do*range"]);
    expect(stdout.match(/^\S+/gm)).toEqual(["CODE.DO*RANGE", "EXEC.DO*RANGE"]);
  });

  test("says when nothing matches", async () => {
    expect(await pushvm(["instructions", "--bare", "vector.sum"])).toMatchObject({
      code: 1,
      stderr: "error: no instruction matches vector.sum\n",
    });
  });
});
