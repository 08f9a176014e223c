import {
  BOOLEAN,
  CODE,
  createMachine,
  defineInstruction,
  definePlugin,
  EXEC,
  FLOAT,
  INTEGER,
  PluginError,
} from "@pushvm/core";
import { describe, expect, it } from "vitest";
import { itDeclines, itLeaves, thrownBy } from "../../../../test/support/results.ts";
import { PAIR, pairs } from "./pairs.ts";

const cause = new Error("out of luck");
const fail = () => {
  throw cause;
};
const instruction = (name, takes, gives, run, more = {}) =>
  defineInstruction({ name, doc: "", example: name, takes, gives, run, ...more });

const plugin = definePlugin({
  name: "tools",
  includes: [pairs],
  instructions: [
    instruction("DIGITS", [INTEGER, FLOAT, INTEGER], [INTEGER], (a, b, c) => a * 100 + b * 10 + c),
    instruction("DIVMOD", [INTEGER, INTEGER], [INTEGER, INTEGER], (a, b) =>
      b === 0 ? undefined : [Math.trunc(a / b), a % b],
    ),
    instruction("INVERSES", [FLOAT], [INTEGER, FLOAT], (x) => [1, 1 / x]),
    instruction("ODD?", [INTEGER], [BOOLEAN], (n) => n % 2 === 1, { keeps: 1 }),
    instruction("DROPODD", [INTEGER], [], (n) => n % 2 === 1),
    instruction("HUGE", [], [INTEGER], () => 2 ** 32 + 5),
    instruction("TWICE", [EXEC], [CODE], (code, context) =>
      context.list([code, code, context.literal(FLOAT, 1), context.instruction("NOOP")]),
    ),
    instruction(
      "SPREAD",
      [INTEGER],
      [],
      (count, integers) => {
        for (let index = 0; index < count; index++) integers.push(integers.size);
        return count > 0;
      },
      { reaches: [INTEGER] },
    ),
    instruction("GRAB", [INTEGER], [], (bytes, context) => {
      context.allocate(bytes);
      return true;
    }),
    instruction("FAIL", [INTEGER], [INTEGER], fail),
    instruction("FAIL*REACHING", [INTEGER], [], fail, { reaches: [INTEGER] }),
    instruction("FAIL*PAIR", [INTEGER], [PAIR], fail),
    // This name would break generated code, if names got into it.
    instruction("`}*/\\", [], [INTEGER], () => 1),
  ],
});
const options = { plugins: [plugin] };

describe("an instruction", () => {
  itLeaves(
    [
      ["1 2.0 3 DIGITS", { INTEGER: [123] }],
      ["7 2 DIVMOD", { INTEGER: [1, 3] }],
      ["4.0 INVERSES", { INTEGER: [1], FLOAT: [0.25] }],
      ["2 ODD?", { INTEGER: [2], BOOLEAN: [false] }],
      ["1 DROPODD", {}],
      ["HUGE 5 INTEGER.=", { BOOLEAN: [true] }],
      ["TWICE A", { CODE: ["( A A 1.0 NOOP )"] }],
      ["9 2 SPREAD", { INTEGER: [2, 1, 9] }],
      ["5000 SPREAD 4999 EXEC.DO*TIMES INTEGER.+", { INTEGER: [(5000 * 4999) / 2] }],
      ["`}*/\\", { INTEGER: [1] }],
    ],
    options,
  );
  itDeclines(["1 2.0 DIGITS", "7 0 DIVMOD", "0.0 INVERSES", "2 DROPODD", "9 0 SPREAD"], options);
});

describe.each([true, false])("with generateDispatch: %s", (generateDispatch) => {
  const create = (limits?) =>
    createMachine({ ...options, limits, generateDispatch, topLevelPushCode: false });

  it.each(["FAIL", "FAIL*REACHING", "FAIL*PAIR"])("%s throws, and the machine goes on", (name) => {
    const machine = create();
    const error = thrownBy(() => machine.run(`1 2 ${name} INTEGER.+`, { maxSteps: 9 }));
    expect(error).toBeInstanceOf(PluginError);
    expect(error).toMatchObject({
      plugin: "tools",
      message: `Plugin "tools" failed in ${name}: out of luck`,
      cause,
    });
    expect(machine.snapshot()).toEqual({ INTEGER: [2, 1], EXEC: ["INTEGER.+"] });
    expect(machine.limits.maxSteps).toBe(1_000_000);
    expect(machine.resume()).toEqual({ status: "done", steps: 5 });
    expect(machine.snapshot()).toEqual({ INTEGER: [3] });
  });

  it("a loop that throws on a later pass names its plugin", () => {
    const loop = pairs.instructions.find(({ name }) => name === "PAIR.RANGE");
    const cursor = { ...loop.cursor, at: (_, position) => (position < 2 ? position : fail()) };
    const broken = definePlugin({
      name: "broken",
      stacks: [PAIR],
      instructions: [{ ...loop, cursor }],
    });
    const machine = createMachine({ plugins: [broken], generateDispatch });
    expect(() => machine.run("<0,5> PAIR.RANGE NOOP")).toThrow(
      'Plugin "broken" failed in PAIR.RANGE: out of luck',
    );
    expect(machine.run("7").status).toBe("done");
  });

  it("an allocation past the limit is a step not taken", () => {
    const machine = create({ maxMemoryBytes: 10_000 });
    expect(machine.run("20000 GRAB")).toEqual({ status: "memory-limit", steps: 2 });
    expect(machine.snapshot()).toEqual({ INTEGER: [20_000], EXEC: ["GRAB"] });
    expect(machine.resume({ maxMemoryBytes: 30_000 })).toEqual({ status: "done", steps: 3 });
  });

  it("pushes to a stack that is reached meet the depth limit", () => {
    expect(create({ maxStackDepth: 10 }).run("11 SPREAD 1")).toEqual({
      status: "stack-limit",
      steps: 3,
    });
  });

  it("betweenSteps is called before a run and during it, and sees the stacks", () => {
    const sizes = [];
    const betweenSteps = (context) => sizes.push(context.inspect(INTEGER).size);
    const plugins = [definePlugin({ name: "watcher", betweenSteps })];
    createMachine({ plugins, generateDispatch }).run("100000 EXEC.DO*COUNT NOOP");
    expect(sizes[0]).toBe(0);
    expect(sizes.at(-1)).toBeGreaterThan(50_000);
  });
});
