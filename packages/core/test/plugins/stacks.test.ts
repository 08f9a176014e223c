import { createMachine, definePlugin } from "@pushvm/core";
import { describe, expect, it } from "vitest";
import { itDeclines, itLeaves, stacksAfter, thrownBy } from "../../../../test/support/results.ts";
import { PAIR, pairs } from "./pairs.ts";

const options = { plugins: [pairs] };
const pair = (left, right) => ({ left, right });

describe("a new stack has the instructions of every stack", () => {
  itLeaves(
    [
      ["<1,2> PAIR.DUP", { PAIR: [pair(1, 2), pair(1, 2)] }],
      ["<1,2> <3,4> 1 PAIR.YANK", { PAIR: [pair(1, 2), pair(3, 4)] }],
      ["<1,2> 1 2 PAIR.MAKE PAIR.=", { BOOLEAN: [true] }],
      ["<1,2> PAIR.STACKDEPTH PAIR.FLUSH PAIR.ID", { INTEGER: [100, 1] }],
      ["<1,2> P PAIR.DEFINE NAME.QUOTE P CODE.DEFINITION", { CODE: ["<1,2>"] }],
      ["CODE.QUOTE (<1,2>) CODE.QUOTE (<01,2>) CODE.=", { BOOLEAN: [true] }],
    ],
    options,
  );

  it("calls a stack's functions as its methods", () => {
    const byText = {
      ...PAIR,
      equals(a, b) {
        return this.print(a) === this.print(b);
      },
    };
    const plugins = [definePlugin({ name: "methods", stacks: [byText] })];
    expect(stacksAfter("<1,2> <1,2> PAIR.=", { plugins })).toEqual({ BOOLEAN: [true] });
  });
});

describe("a plugin's loop", () => {
  itLeaves(
    [
      ["<1,4> PAIR.RANGE NOOP", { INTEGER: [3, 2, 1] }],
      ["<4,4> PAIR.RANGE 7", {}],
      ["<1,4> PAIR.RANGE CODE.QUOTE", { INTEGER: [1], CODE: ["( <2,4> PAIR.RANGE CODE.QUOTE )"] }],
    ],
    options,
  );
});

describe("a plugin's limit", () => {
  itDeclines(["100 1 PAIR.MAKE"], options);
  itDeclines(["2 2 PAIR.MAKE"], { ...options, limits: { maxPairSum: 3 } });

  it("can change for one call", () => {
    const machine = createMachine(options);
    machine.run("100 1 PAIR.MAKE", { maxPairSum: 101 });
    expect([machine.size("PAIR"), machine.limits.maxPairSum]).toEqual([1, 100]);
  });
});

describe("a plugin's values", () => {
  it("go in and out through its conversions", () => {
    const machine = createMachine(options);
    machine.push("PAIR", pair(1, 2));
    expect([machine.peek("PAIR"), machine.print("PAIR")]).toEqual([pair(1, 2), "<1,2>"]);
    expect(() => machine.push("PAIR", 3)).toThrow("PAIR takes two integers, got 3");
  });

  it("count toward the memory limit by their sizeOf", () => {
    const heavy = definePlugin({
      name: "heavy",
      stacks: [{ ...PAIR, sizeOf: () => 1000 }],
      instructions: [
        {
          name: "HEAVY",
          takes: [],
          gives: [PAIR],
          run(context) {
            context.allocate(1000);
            return [1, 2];
          },
        },
      ],
    });
    const machine = createMachine({ plugins: [heavy], limits: { maxMemoryBytes: 100_000 } });
    expect(machine.run("1000 EXEC.DO*TIMES ( HEAVY PAIR.POP )").status).toBe("done");
    expect(machine.run("EXEC.Y HEAVY").status).toBe("memory-limit");
    expect(machine.size("PAIR")).toBeGreaterThan(90);
    expect(machine.size("PAIR")).toBeLessThan(120);
  });
});

describe("a plugin's literal", () => {
  it("is rejected at the place that the plugin names, with a sample", () => {
    const error = thrownBy(() => createMachine(options).parse("1\n <x>"));
    expect(error.message).toBe(
      "A pair holds two numbers at line 2, column 3. Write it like `<1,2>`.",
    );
  });

  it("is a syntax error that names the plugin when its parser throws", () => {
    const literal = { pattern: /@/, parse: () => JSON.parse("{") };
    const plugins = [definePlugin({ name: "broken", stacks: [{ ...PAIR, literal }] })];
    expect(() => createMachine({ plugins }).parse("@")).toThrow('Plugin "broken" cannot read `@`');
  });

  it("is unknown to a machine without the plugin", () => {
    expect(stacksAfter("<1,2>")).toEqual({ NAME: ["<1,2>"] });
  });
});

it("code moves between machines with different plugins", () => {
  const code = createMachine().parse("1 2 INTEGER.+");
  expect(stacksAfter(code, options)).toEqual({ INTEGER: [3] });
  expect(() => createMachine().run(createMachine(options).parse("PAIR.MAKE"))).toThrow(
    "no loaded plugin provides the PAIR stack",
  );
});
