import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const MiB = 2 ** 20;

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
