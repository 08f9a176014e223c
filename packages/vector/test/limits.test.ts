import { createMachine } from "@pushvm/core";
import { vectors } from "@pushvm/vector";
import { describe, expect, it } from "vitest";
import { itDeclines, itLeaves } from "../../../test/support/results.ts";

const limited = (limits) => createMachine({ plugins: [vectors], limits, topLevelPushCode: false });

describe("maxVectorLength", () => {
  const options = { plugins: [vectors], limits: { maxVectorLength: 2 } };
  itLeaves(
    [
      ["2 INTVECTOR.ONES", { INTVECTOR: [[1, 1]] }],
      ["INT[1] 2 INTVECTOR.APPEND 3 INTVECTOR.ROTATE", { INTVECTOR: [[2, 3]] }],
      ["INT[1] INT[2] INTVECTOR.CONCAT 2 INTVECTOR.SET*INSERT", { INTVECTOR: [[1, 2]] }],
      ["INT[1,2,3] INTVECTOR.REVERSE", { INTVECTOR: [[3, 2, 1]] }],
    ],
    options,
  );
  itDeclines(
    [
      "3 BOOLVECTOR.ONES",
      "2147483647 FLOATVECTOR.ZEROS",
      "INT[1,2] 3 INTVECTOR.APPEND",
      "INT[1,2] 3 INTVECTOR.SET*INSERT",
      "INT[1,2] INT[3] INTVECTOR.CONCAT",
      "1 2 3 3 INTVECTOR.FROMINT",
      "BOOL[1,1,1] INTVECTOR.BOOLINDEX",
      "0.0 0.1 1.0 3 FLOATVECTOR.SINE",
      "3 0.5 BOOLVECTOR.RAND",
      "9 0 3 INTVECTOR.RAND",
      "1.0 0.0 3 FLOATVECTOR.RAND",
    ],
    options,
  );

  it("is 1,048,576 by default, and can change for one call", () => {
    const machine = limited({});
    machine.run("1048576 BOOLVECTOR.ONES 1048577 BOOLVECTOR.ONES");
    expect(machine.size("BOOLVECTOR")).toBe(1);
    machine.run("BOOLVECTOR.ONES", { maxVectorLength: 2 ** 21 });
    expect(machine.size("BOOLVECTOR")).toBe(2);
  });
});

describe("maxMemoryBytes", () => {
  const small = { maxMemoryBytes: 1_000_000 };

  it.each([
    ["on a stack", "EXEC.Y ( 1000 FLOATVECTOR.ONES )"],
    ["in bindings", "EXEC.Y ( 1000 FLOATVECTOR.ONES NAME.RAND FLOATVECTOR.DEFINE )"],
    ["in code", "EXEC.Y ( 1000 INTVECTOR.ONES INTVECTOR.LOOP CODE.QUOTE )"],
    ["in unfinished loops", "F EXEC.DEFINE ( 1000 INTVECTOR.ONES INTVECTOR.LOOP F ) F"],
    ["in changed copies", "1000 INTVECTOR.ONES EXEC.Y ( INTVECTOR.DUP 7 0 INTVECTOR.SET )"],
  ])("counts vectors %s", (_, program) => {
    expect(limited(small).run(program, { maxSteps: 5000 }).status).toBe("memory-limit");
  });

  it("counts a vector that grows by one element at a time", () => {
    const program = "FLOAT[] EXEC.Y ( 1.0 FLOATVECTOR.APPEND )";
    expect(limited(small).run(program).status).toBe("memory-limit");
  });

  it.each([
    ["dropped vectors", "1000 EXEC.DO*TIMES ( 10000 FLOATVECTOR.ONES FLOATVECTOR.POP )"],
    ["duplicates", "10000 FLOATVECTOR.ONES 1000 EXEC.DO*TIMES FLOATVECTOR.DUP"],
  ])("does not count %s", (_, program) => {
    expect(limited(small).run(program).status).toBe("done");
  });

  it("stops before a vector that alone is too large, and can go on with more", () => {
    const machine = limited(small);
    expect(machine.run("500000 FLOATVECTOR.ONES FLOATVECTOR.SUM").status).toBe("memory-limit");
    expect(machine.snapshot()).toEqual({
      INTEGER: [500_000],
      EXEC: ["FLOATVECTOR.ONES", "FLOATVECTOR.SUM"],
    });
    expect(machine.resume({ maxMemoryBytes: 10_000_000 })).toEqual({ status: "done", steps: 4 });
    expect(machine.peek("FLOAT")).toBe(500_000);
  });

  it("stops a vector that no memory could hold", () => {
    const machine = limited({ maxVectorLength: 2 ** 31 - 1, maxMemoryBytes: 2 ** 31 - 1 });
    expect(machine.run("2147483647 FLOATVECTOR.ONES").status).toBe("memory-limit");
  });
});

it("maxStackDepth bounds a vector stack", () => {
  const machine = limited({ maxStackDepth: 100 });
  expect(machine.run("INT[] EXEC.Y INTVECTOR.DUP").status).toBe("stack-limit");
  expect(machine.size("INTVECTOR")).toBe(101);
});

it.each([
  "INTVECTOR.SUM",
  "INTVECTOR.SORT*ASC",
  "INTVECTOR.REVERSE",
  "INTVECTOR.MAX",
  "( 2 INTVECTOR.REMOVE )",
  "( INTVECTOR.DUP INTVECTOR.ADD )",
])("timeoutMs is looked at after few passes of %s over a long vector", (body) => {
  const machine = limited({});
  machine.run("1000000 INTVECTOR.ONES");
  const { status, steps } = machine.run(`EXEC.Y ${body}`, { timeoutMs: 0 });
  expect(status).toBe("time-limit");
  expect(steps).toBeLessThan(100);
});

it.each(["CODE.=", "CODE.CONTAINS", "CODE.MEMBER", "CODE.SUBST"])(
  "timeoutMs stops %s inside a step that reads large literals, and the step is not lost",
  (instruction) => {
    const machine = limited({});
    const [a, b] = [0, 1].map(() => {
      const literal = machine.literal("INTVECTOR", new Array(200_000).fill(1));
      return machine.list(new Array(4000).fill(literal));
    });
    for (const code of [a, a, b]) machine.push("CODE", code);
    if (instruction === "CODE.MEMBER") machine.push("CODE", machine.list([a]));
    machine.push("EXEC", instruction);
    expect(machine.resume({ timeoutMs: 0 }).status).toBe("time-limit");
    expect(machine.peek("EXEC")).toBe(instruction);
  },
);

// It reads a shared literal only once, so one step is short and the stop comes between steps.
it("timeoutMs is looked at after few passes of CODE.DISCREPANCY over a large literal", () => {
  const machine = limited({ timeoutMs: 0 });
  machine.push("CODE", machine.literal("INTVECTOR", new Array(200_000).fill(1)));
  const { status, steps } = machine.run("EXEC.Y ( CODE.DUP CODE.DUP CODE.DISCREPANCY )");
  expect(status).toBe("time-limit");
  expect(steps).toBeLessThan(20);
});
