import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { stacksAfter, textMachine } from "./helpers.ts";

const MiB = 2 ** 20;

describe("maxStringLength", () => {
  test("counts characters, and stops doubling at the default", () => {
    expect(stacksAfter('"😀😀" "😀" STRING.CONCAT', { maxStringLength: 3 })).toEqual({
      STRING: ["😀😀😀"],
    });
    const { STRING } = stacksAfter('"a" 21 EXEC.DO*TIMES ( STRING.DUP STRING.CONCAT )');
    expect(STRING.map(({ length }) => length)).toEqual([MiB, MiB]);
  });

  test("is checked before a result is built", () => {
    const { STRING } = stacksAfter('"a" 1000000 STRING.REPEAT "a" 1 STRING.YANKDUP STRING.REPLACE');
    expect(STRING.map(({ length }) => length)).toEqual([1e6, 1, 1e6]);
  });

  test("holds for conversions", () => {
    expect(stacksAfter("123 STRING.FROMINTEGER", { maxStringLength: 2 })).toEqual({
      INTEGER: [123],
    });
  });

  test("leaves a longer input free to shrink", () => {
    expect(stacksAfter("\"banana\" 'n' STRING.REMOVECHAR", { maxStringLength: 2 })).toEqual({
      STRING: ["baaa"],
    });
  });

  test("cannot be raised past what a JavaScript string holds", () => {
    const limits = { maxStringLength: 2 ** 31 - 1, maxMemoryBytes: 2 ** 31 - 1 };
    expect(stacksAfter('"a" 1000000000 STRING.REPEAT', limits)).toEqual({
      STRING: ["a"],
      INTEGER: [1e9],
    });
  });
});

test("a split that memory cannot hold leaves its string", () => {
  const machine = textMachine({ limits: { maxMemoryBytes: MiB } });
  expect(machine.run('"a " 50000 STRING.REPEAT STRING.SPLIT').status).toBe("memory-limit");
  expect(machine.snapshot()).toEqual({ STRING: ["a ".repeat(50000)], EXEC: ["STRING.SPLIT"] });
});

test("duplicates share their memory", () => {
  const source =
    '"a" 100000 STRING.REPEAT 30 EXEC.DO*TIMES ( STRING.DUP STRING.REVERSE STRING.POP STRING.DUP )';
  const machine = textMachine({ limits: { maxMemoryBytes: MiB } });
  expect(machine.run(source).status).toBe("done");
});

describe("in a process with a small heap", () => {
  let folder = "";
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "pushvm-text-"));
    buildSync({
      entryPoints: [fileURLToPath(new URL("run-program.ts", import.meta.url))],
      tsconfig: fileURLToPath(new URL("../../../tsconfig.json", import.meta.url)),
      outfile: join(folder, "run.cjs"),
      bundle: true,
      platform: "node",
    });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  // The process is ended, and the test fails, where one instruction takes quadratic time.
  const statusOf = (source, limits) =>
    execFileSync(
      process.execPath,
      ["--max-old-space-size=32", join(folder, "run.cjs"), source, JSON.stringify(limits)],
      { encoding: "utf8", timeout: 30_000 },
    );
  const memory = { maxMemoryBytes: 8 * MiB, maxSteps: 1e8 };
  const LONG = '"λb " 30000 STRING.REPEAT';
  const FRESH = `"λbcdefghijklmnop" 20000 STRING.REPEAT`;

  test.each([
    [
      "doubling",
      '"λ" EXEC.Y ( STRING.DUP STRING.DUP STRING.CONCAT STRING.LAST 500000 STRING.TAKE )',
    ],
    ["replacing", `"λ" EXEC.Y ( STRING.DUP "λ" "λλ" STRING.REPLACE STRING.REVERSE )`],
    ["splitting", `${LONG} X STRING.DEFINE EXEC.Y ( X STRING.SPLIT )`],
    ["links that are read later", `${LONG} EXEC.Y ( STRING.DUP 'x' STRING.APPEND STRING.LAST )`],
    ["bound strings", `EXEC.Y ( NAME.RAND ${FRESH} STRING.DEFINE )`],
    ["strings in loops", `X EXEC.DEFINE ( ${FRESH} STRING.LOOP X ) X`],
  ])("%s stops at the memory limit", (_, source) => {
    expect(statusOf(source, memory)).toBe("memory-limit");
  });

  test.each([
    ["slices", `80 EXEC.DO*TIMES ( ${FRESH} 20 STRING.TAKE )`],
    [
      "slices of slices",
      `80 EXEC.DO*TIMES ( ${FRESH} 14 EXEC.DO*TIMES ( STRING.LENGTH 2 INTEGER./ STRING.TAKE ) )`,
    ],
    [
      "words",
      `80 EXEC.DO*TIMES ( ${FRESH} " a-word-of-some-length" STRING.CONCAT ' ' STRING.SPLITONCHAR STRING.POP )`,
    ],
    [
      "remainders",
      `80 EXEC.DO*TIMES ( ${FRESH} STRING.DUP "a-word-of-some-length" STRING.CONCAT STRING.SWAP STRING.REMOVE )`,
    ],
    ["chains of links", `12 EXEC.DO*TIMES ( "" 100000 EXEC.DO*TIMES ( 'λ' STRING.APPEND ) )`],
  ])("%s keep little else alive", (_, source) => {
    expect(statusOf(source, memory)).toBe("done");
  });

  const AS = '"a" 1000000 STRING.REPEAT';
  const NEAR_MISS = `"a" 250000 STRING.REPEAT STRING.DUP 'b' STRING.APPEND STRING.SWAP STRING.CONCAT`;

  test.each([
    ["a search that nearly matches everywhere", `${AS} ${NEAR_MISS} STRING.CONTAINS`],
    ["a loop over pairs", '"😀" 300000 STRING.REPEAT STRING.MAP NOOP'],
    [
      "a loop that is read at every pass",
      '"😀" 300000 STRING.REPEAT STRING.LOOP ( CHAR.POP 2 EXEC.SHOVE CODE.DO* CODE.QUOTE )',
    ],
    ["a loop over words", '"😀 " 200000 STRING.REPEAT STRING.LOOPWORDS STRING.POP'],
  ])("%s takes linear time", (_, source) => {
    expect(statusOf(source, memory)).toBe("done");
  });

  test("pushing far past the depth limit takes linear time", () => {
    expect(statusOf(`${AS} CHAR.ALLFROMSTRING`, { maxStackDepth: 1000 })).toBe("stack-limit");
  });
});

// With no time at all, a run ends at its first look at the clock, which only announced work brings
// forward.
test.each([
  "'x' STRING.CONTAINSCHAR",
  "'x' STRING.OCCURRENCESCHAR",
  "'x' STRING.REMOVECHAR",
  "'x' STRING.SPLITONCHAR",
  "'x' STRING.LASTINDEXOFCHAR",
  "STRING.DUP STRING.<",
  "STRING.DUP STRING.=",
  "STRING.DUP STRING.ENDSWITH",
  "STRING.TRIM",
  "STRING.REVERSE",
  "STRING.LOWERCASE",
  "STRING.LOOPWORDS NOOP",
  "400000 STRING.GET",
  "'x' 0 STRING.SET",
  "FLOAT.FROMSTRING",
  "CHAR.ALLFROMSTRING",
])("%s on a long string has the clock looked at", (source) => {
  const machine = textMachine();
  const statusOn = (value) => {
    machine.reset();
    machine.push("STRING", value);
    return machine.run(`${source} NOOP`, { timeoutMs: 0 }).status;
  };
  expect([statusOn("😀"), statusOn("😀".repeat(800_000))]).toEqual(["done", "time-limit"]);
});

test("runs are found in a million characters, and left alone in more", () => {
  const machine = textMachine();
  const listsAfter = (length) => {
    machine.reset();
    machine.push("STRING", "𐐨".repeat(length));
    machine.run("STRINGVECTOR.LETTERS");
    return machine.size("STRINGVECTOR");
  };
  expect([listsAfter(MiB), listsAfter(MiB + 1)]).toEqual([1, 0]);
});
