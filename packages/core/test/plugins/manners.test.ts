// Single cases. The property test of ill-mannered plugins is in the vector package, as it needs vectors.
import { CODE, createMachine, definePlugin, FLOAT, INTEGER, NAME, PluginError } from "@pushvm/core";
import { describe, expect, it, vi } from "vitest";
import { thrownBy } from "../../../../test/support/results.ts";
import { pairs } from "./pairs.ts";

describe.each([true, false])("with generateDispatch: %s", (generateDispatch) => {
  /** A machine with the instructions T.X, T.Y, which have these parts. */
  function machineWith(...parts) {
    const instructions = parts.map((part, index) => ({
      ...{ name: `T.${"XY"[index]}`, doc: "", example: "", takes: [], gives: [] },
      ...part,
    }));
    const plugins = [pairs, definePlugin({ name: "t", instructions })];
    return createMachine({ plugins, generateDispatch, topLevelPushCode: false });
  }
  const after = (machine, program) => machine.run(program) && machine.snapshot();

  describe("code", () => {
    it.each([
      ["from another machine", () => createMachine().parse("INTEGER.+")],
      ["from context.parse", (context) => context.parse("integer.+")],
    ])("%s runs as it reads", (_, run) => {
      expect(after(machineWith({ gives: [CODE], run }), "7 2 T.X CODE.DO")).toEqual({
        INTEGER: [9],
      });
    });

    it.each([
      [(_, context) => context.parse("( 1"), "never closed"],
      [(_, context) => context.parse(1), "parse takes text"],
      [(_, context) => context.list([null]), "CODE takes code"],
      [() => 5, "CODE takes code"],
    ])("that is none is the plugin's error (%#)", (run, message) => {
      const machine = machineWith({ takes: [INTEGER], gives: [CODE], run });
      const error = thrownBy(() => machine.run("1 T.X 2"));
      expect(error).toBeInstanceOf(PluginError);
      expect(error.message).toContain(message);
      expect(machine.snapshot()).toEqual({ INTEGER: [1], EXEC: ["2"] });
    });

    it("that an instruction parses counts toward the memory limit", () => {
      const machine = machineWith({
        gives: [CODE],
        run: (context) => context.parse("( 1 2 3 4 )"),
      });
      expect(machine.run("EXEC.Y T.X", { maxMemoryBytes: 100_000 }).status).toBe("memory-limit");
      expect(machine.size("CODE")).toBeLessThan(500);
    });
  });

  describe("the clock is read after slow work by", () => {
    let now = 0;
    const kept = [];
    const slow = (context) => {
      now += 1;
      context.work(2 ** 20);
      return true;
    };

    it.each([
      ["a wrapped function", (...inputs) => slow(...inputs)],
      ["a default parameter", (context = undefined) => slow(context)],
      ["a function that kept the context", () => slow(kept.at(-1))],
    ])("%s", (_, run) => {
      now = 0;
      const machine = machineWith({ run }, { run: (context) => kept.push(context) > 0 });
      const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
      const { status } = machine.run("T.Y EXEC.Y T.X", { timeoutMs: 20 });
      clock.mockRestore();
      expect([status, now]).toEqual(["time-limit", 20]);
    });
  });

  describe("an instruction that calls its own machine", () => {
    const calling = (act, parts = {}) => {
      const machine = machineWith({ ...parts, run: (...inputs) => [act(machine, ...inputs)] });
      return machine;
    };
    const refusal = /^Plugin "t" failed in T.X: An instruction cannot .* its own machine/;

    it.each([
      [(machine) => machine.push("INTEGER", 5), { INTEGER: [2, 5, 1] }],
      [(machine) => machine.clear("EXEC"), { INTEGER: [1] }],
      [(machine) => machine.load("7"), { INTEGER: [2, 7, 1] }],
      [(machine) => machine.reset(), {}],
      [(machine) => machine.peek("INTEGER"), { INTEGER: [2, 1] }],
      [(machine) => machine.snapshot(), { INTEGER: [2, 1] }],
      [(machine) => machine.clone(), { INTEGER: [2, 1] }],
      [(_, context) => context.inspect(INTEGER), { INTEGER: [2, 1] }],
    ])("is refused by the generated loop alone: %s", (act, stacks) => {
      const run = () => after(calling(act), "1 T.X 2");
      if (generateDispatch) expect(run).toThrow(refusal);
      else expect(run()).toEqual(stacks);
    });

    it.each([
      (machine) => machine.run("3"),
      (machine) => machine.resume({ maxSteps: 1 }),
      (machine) => machine.step(),
      (machine) => machine.push("NAME", "B"),
    ])("cannot run it, or bury its own arguments: %s", (act) => {
      const machine = calling(act, { takes: [NAME] });
      expect(() => machine.run("A T.X 2")).toThrow(refusal);
      machine.resume();
      expect(machine.snapshot()).toEqual({ NAME: ["A"], INTEGER: [2] });
    });

    it("may parse, bind, and use a stack that the loop does not hold", () => {
      const machine = calling((own) => {
        own.define("A", own.list([own.parse("3"), own.literal("INTEGER", 4)]));
        own.push("NAME", "B");
      });
      expect(after(machine, "T.X A")).toEqual({ INTEGER: [4, 3], NAME: ["B"] });
    });

    it("is treated alike when it uses a stack that it reached earlier", () => {
      const kept = [];
      const keeper = { reaches: [INTEGER], run: (integers) => kept.push(integers) > 0 };
      const run = () => after(machineWith({ run: () => [kept[0].push(5)] }, keeper), "T.Y 1 T.X 2");
      if (generateDispatch) expect(run).toThrow(refusal);
      else expect(run()).toEqual({ INTEGER: [2, 5, 1] });
    });
  });

  it.each([(stack) => stack.move(0, 1), (stack) => stack.drop(-1)])(
    "a reached stack refuses what lies outside it: %s",
    (run) => {
      const machine = machineWith({ reaches: [INTEGER], run });
      expect(() => machine.run("1 T.X")).toThrow(PluginError);
      expect(machine.snapshot()).toEqual({ INTEGER: [1] });
    },
  );

  it("a FLOAT result that is no number is a NOOP", () => {
    expect(after(machineWith({ gives: [FLOAT], run: () => null }), "T.X")).toEqual({});
  });
});
