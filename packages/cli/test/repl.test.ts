import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { createMachine } from "@pushvm/core";
import { describe, expect, test, vi } from "vitest";
import { complete } from "../src/repl/complete.ts";
import { addToHistory, readHistory } from "../src/repl/history.ts";
import { Session } from "../src/repl/session.ts";
import { folderWith, pushvm, start } from "./pushvm.ts";

async function repl(lines, options = {}) {
  const { stdout, ...rest } = await pushvm(["repl"], { input: lines.join("\r\n"), ...options });
  return { shown: stdout.trimEnd().split("\n"), ...rest };
}

describe.concurrent("pushvm repl, from a pipe", () => {
  test("keeps state, and waits for parentheses and brackets to close", async () => {
    const lines = [
      "2 ; (",
      "",
      "( 3 INT[1,",
      "2] INTVECTOR.POP ; )",
      '")" STRING.POP',
      ") INTEGER.+",
    ];
    expect(await repl(lines)).toEqual({ code: 0, shown: ["INTEGER  2", "INTEGER  5"], stderr: "" });
  });

  test("does not end a line at a Unicode separator", async () => {
    // The last character's second half is U+DC28.
    const { shown } = await repl(['"a\u2028b\u2029\u{1f428}" STRING.LENGTH']);
    expect(shown).toEqual(["INTEGER  5", 'STRING   "a\\u2028b\\u2029\u{1f428}"']);
  });

  test("loses nothing to an error or a limit", async () => {
    const { code, shown, stderr } = await repl(["1", "2 )", "EXEC.Y 3", ":nope", "4", "( 5"]);
    expect([code, shown]).toEqual([1, ["INTEGER  1", "INTEGER  4  1"]]);
    expect(stderr).toMatch(/closes nothing.*step-limit.*unknown command :nope.*never closed/s);
  });

  test("undoes entries, definitions and resets", async () => {
    const { shown } = await repl(["1", "X INTEGER.DEFINE", ":reset", ":undo", ":undo", "X"]);
    expect(shown).toEqual([
      "INTEGER  1",
      "defined  X",
      "(all stacks are empty)",
      "defined  X",
      "INTEGER  1",
      "INTEGER  1",
      "NAME     X",
    ]);
  });

  test("loads a file as a whole program", async (context) => {
    const cwd = folderWith(context, { "my file.push": "( CODE.SIZE INTEGER.+ )" });
    const { shown } = await repl(["10", ':load "my file.push"'], { cwd });
    expect(shown.at(-1)).toBe("INTEGER  13");
  });

  test("gives help on an instruction and on a definition", async () => {
    const { shown } = await repl([":help integer.*", "X EXEC.DEFINE ( 1 )", ":help x"]);
    expect(shown[0]).toBe("INTEGER.*  INTEGER INTEGER → INTEGER");
    expect(shown.slice(3)).toEqual(["defined  X", "X is ( 1 )"]);
  });

  test("answers each line as it comes, and leaves at :quit", async () => {
    const { child, ended } = start(["repl"]);
    child.stdin.write("1\n");
    child.stdout.once("data", () => child.stdin.write(":quit\n2\n"));
    expect(await ended).toEqual({ code: 0, stdout: "INTEGER  1\n", stderr: "" });
  });
});

test("an interrupt stops an entry and takes it back", async () => {
  const session = new Session(
    createMachine({ limits: { maxSteps: 2e9 }, topLevelPushCode: false }),
  );
  await session.run({ name: "", text: "7" });
  const running = session.run({ name: "", text: "INTEGER.POP EXEC.Y ( )" });
  await setImmediate();
  expect(session.interrupt()).toBe(true);
  await expect(running).rejects.toThrow("interrupted");
  expect(session.machine.snapshot()).toEqual({ INTEGER: [7] });
});

test("Tab completes stacks, instructions, names, commands and files", (context) => {
  const machine = createMachine();
  machine.define("INDEX", "1");
  const folder = folderWith(context, { "a.push": "", "all/b.push": "", "c.push": "" });
  expect(complete("1 in", machine)).toEqual([["INDEX", "INTEGER."], "in"]);
  expect(complete("(float.ma", machine)).toEqual([["FLOAT.MAX"], "float.ma"]);
  expect(complete(":u", machine)).toEqual([[":undo"], ":u"]);
  expect(complete(`:load ${folder}/a`, machine)).toEqual([["a.push", "all/"], "a"]);
});

test("history comes back newest first", (context) => {
  vi.stubEnv("PUSHVM_HISTORY", join(folderWith(context), "history"));
  context.onTestFinished(() => void vi.unstubAllEnvs());
  for (const line of ["1", " ", "2"]) addToHistory(line);
  expect(readHistory()).toEqual(["2", "1"]);
});
