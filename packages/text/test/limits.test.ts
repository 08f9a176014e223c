import { describe, expect, test } from "vitest";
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
