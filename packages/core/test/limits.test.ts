import { createMachine } from "@pushvm/core";
import { afterEach, describe, expect, it, vi } from "vitest";
import { itDeclines, itLeaves, stacksAfter } from "../../../test/support/results.ts";

it("has these defaults", () => {
  expect(createMachine().limits).toEqual({
    maxSteps: 1_000_000,
    maxStackDepth: 1_048_576,
    maxMemoryBytes: 256 * 2 ** 20,
    timeoutMs: Number.POSITIVE_INFINITY,
    maxCodePoints: 10_000,
  });
});

describe.each([true, false])("with generateDispatch: %s", (generateDispatch) => {
  const limited = (limits) => createMachine({ limits, generateDispatch, topLevelPushCode: false });

  describe("maxSteps", () => {
    it("lets a program end on its last allowed step", () => {
      expect(limited({ maxSteps: 3 }).run("1 2")).toEqual({ status: "done", steps: 3 });
    });

    it("leaves the rest of the program on EXEC", () => {
      const machine = limited({ maxSteps: 2 });
      expect(machine.run("1 2")).toEqual({ status: "step-limit", steps: 2 });
      expect(machine.snapshot()).toEqual({ INTEGER: [1], EXEC: ["2"] });
    });

    it.each([
      [5, { INTEGER: [1], EXEC: ["( 2 9 EXEC.DO*RANGE NOOP )"] }],
      [6, { INTEGER: [1], EXEC: ["2", "9", "EXEC.DO*RANGE", "NOOP"] }],
      [8, { INTEGER: [9, 2, 1], EXEC: ["EXEC.DO*RANGE", "NOOP"] }],
      [9, { INTEGER: [2, 1], EXEC: ["NOOP", "( 3 9 EXEC.DO*RANGE NOOP )"] }],
    ])("stops between a loop's passes at exactly %i", (maxSteps, stacks) => {
      const machine = limited({ maxSteps });
      expect(machine.run("1 9 EXEC.DO*RANGE NOOP").steps).toBe(maxSteps);
      expect(machine.snapshot()).toEqual(stacks);
    });

    it("gives each resume a fresh allowance", () => {
      const machine = limited({ maxSteps: 50_001 });
      machine.run("EXEC.Y ( )");
      expect(machine.resume()).toEqual({ status: "step-limit", steps: 100_002 });
    });
  });

  describe("maxStackDepth", () => {
    it("allows a stack of just that depth", () => {
      expect(limited({ maxStackDepth: 3 }).run("1 2 3").status).toBe("done");
    });

    it("stops after the step that passes it", () => {
      const machine = limited({ maxStackDepth: 3 });
      expect(machine.run("( 1 2 ) INTEGER.DDUP")).toEqual({ status: "stack-limit", steps: 5 });
      expect(machine.snapshot()).toEqual({ INTEGER: [2, 1, 2, 1] });
    });

    it.each([
      ["INTEGER", "1"],
      ["FLOAT", "1.0"],
      ["BOOLEAN", "TRUE"],
      ["NAME", "A"],
      ["CODE", "( CODE.QUOTE A )"],
    ])("bounds %s", (stack, body) => {
      const machine = limited({ maxStackDepth: 1000 });
      expect(machine.run(`EXEC.Y ${body}`).status).toBe("stack-limit");
      expect(machine.size(stack)).toBe(1001);
    });

    it("bounds recursion", () => {
      const { status } = limited({ maxStackDepth: 1000 }).run("F EXEC.DEFINE ( F NOOP ) F");
      expect(status).toBe("stack-limit");
    });

    it("holds the run until the limit is raised or the stack is cleared", () => {
      const machine = limited({ maxStackDepth: 3 });
      const stopped = machine.run("( 1 2 ) ( 3 4 ( 5 6 ) )");
      expect(machine.resume()).toEqual(stopped);
      expect(machine.step()).toEqual(stopped);
      expect(machine.clone().resume({ maxStackDepth: 6 }).status).toBe("done");
      machine.clear("INTEGER");
      expect(machine.resume().status).toBe("done");
      expect(machine.snapshot()).toEqual({ INTEGER: [6, 5] });
    });
  });

  describe("maxMemoryBytes", () => {
    const small = { maxMemoryBytes: 100_000 };

    it.each([
      ["built lists", "EXEC.Y ( CODE.INSTRUCTIONS )"],
      ["bindings", "EXEC.Y ( 1 NAME.RAND INTEGER.DEFINE )"],
      ["random code", "EXEC.Y ( 24 CODE.RAND )"],
      ["numbers", "EXEC.Y 1"],
    ])("stops a loop that hoards %s, and a reset frees them", (_, program) => {
      const machine = limited(small);
      expect(machine.run(program).status).toBe("memory-limit");
      machine.reset();
      expect(machine.run("CODE.INSTRUCTIONS").status).toBe("done");
    });

    it.each([
      ["was dropped", "2000 EXEC.DO*TIMES ( CODE.INSTRUCTIONS CODE.POP )"],
      ["is a duplicate", "CODE.INSTRUCTIONS 2000 EXEC.DO*TIMES CODE.DUP"],
      ["was rebound", "2000 EXEC.DO*TIMES ( CODE.INSTRUCTIONS NAME.QUOTE X CODE.DEFINE )"],
    ])("does not count what %s", (_, program) => {
      expect(limited(small).run(program).status).toBe("done");
    });

    it("loses nothing when resumed with more", () => {
      const program = "200 EXEC.DO*TIMES CODE.INSTRUCTIONS";
      const machine = limited(small);
      expect(machine.run(program).status).toBe("memory-limit");
      expect(machine.resume({ maxMemoryBytes: 2 ** 24 })).toEqual(limited({}).run(program));
      expect(machine.size("CODE")).toBe(200);
    });
  });

  describe("timeoutMs", () => {
    afterEach(() => vi.restoreAllMocks());

    it("stops a run by the clock, and gives a resume a fresh allowance", () => {
      let now = 0;
      vi.spyOn(performance, "now").mockImplementation(() => now++);
      const machine = limited({ timeoutMs: 5, maxSteps: 100_000_000 });
      const first = machine.run("EXEC.Y ( )");
      expect(first.status).toBe("time-limit");
      expect(now).toBeGreaterThan(5);
      const second = machine.resume();
      expect(second.status).toBe("time-limit");
      expect(second.steps).toBeGreaterThan(first.steps);
    });

    it("looks at the clock after few steps when they are slow", () => {
      const machine = limited({ timeoutMs: 0 });
      machine.push("CODE", `( ${"A ".repeat(9000)})`);
      const { status, steps } = machine.run("EXEC.Y ( CODE.DUP CODE.DUP CODE.DISCREPANCY )");
      expect(status).toBe("time-limit");
      expect(steps).toBeLessThan(1000);
    });
  });
});

describe("maxCodePoints", () => {
  const options = { limits: { maxCodePoints: 4 } };
  itLeaves(
    [
      ["CODE.QUOTE ( A B ) CODE.QUOTE C CODE.APPEND", { CODE: ["( A B C )"] }],
      ["CODE.QUOTE ( A ) CODE.QUOTE C CODE.CONS", { CODE: ["( ( A ) C )"] }],
      ["CODE.QUOTE ( A ) CODE.QUOTE C CODE.LIST", { CODE: ["( ( A ) C )"] }],
      ["EXEC.S 1 ( 2 ) 3", { INTEGER: [3, 2, 3, 1] }],
      ["EXEC.S 1 ( 2 ) ( 3 )", { INTEGER: [3, 2, 1] }],
      ["2 EXEC.DO*TIMES ( 1 2 3 4 )", { INTEGER: [4, 3, 2, 1, 4, 3, 2, 1] }],
    ],
    options,
  );
  itDeclines(
    [
      "CODE.QUOTE ( A B ) CODE.QUOTE ( C D ) CODE.APPEND",
      "CODE.QUOTE ( A B ) CODE.QUOTE C CODE.CONS",
      "CODE.QUOTE ( A B ) CODE.QUOTE C CODE.LIST",
      "CODE.QUOTE ( A B ) CODE.QUOTE ( C D ) 1 CODE.INSERT",
      "CODE.QUOTE ( A ) CODE.QUOTE C CODE.QUOTE ( C C ) CODE.SUBST",
      "CODE.INSTRUCTIONS",
    ],
    options,
  );

  it("bounds CODE.RAND", () => {
    const program = "300 EXEC.DO*TIMES ( 24 CODE.RAND INTEGER.FLUSH ) 300 EXEC.DO*TIMES CODE.SIZE";
    expect(Math.max(...stacksAfter(program, options).INTEGER)).toBe(4);
  });
});

describe("source", () => {
  const machine = createMachine();
  const nested = (depth) => "(".repeat(depth) + ")".repeat(depth);

  it("may nest 10,000 deep", () => {
    expect(machine.run(nested(10_000))).toEqual({ status: "done", steps: 10_000 });
    expect(() => machine.parse(nested(10_001))).toThrow("10,000 deep at line 1, column 10001");
  });

  it("may hold 16 MiB of UTF-8", () => {
    expect(String(machine.parse("1".padEnd(2 ** 24)))).toBe("1");
    expect(() => machine.parse("1".padEnd(2 ** 24 + 1))).toThrow("larger than 16 MiB");
    expect(() => machine.parse(`;${"é".repeat(2 ** 23)}`)).toThrow("larger than 16 MiB");
  });
});
