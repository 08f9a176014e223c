import { createMachine, definePlugin, INTEGER, PluginError } from "@pushvm/core";
import { describe, expect, it } from "vitest";
import { bundledLibraries } from "../../../../test/support/child.ts";
import { stacksAfter, thrownBy } from "../../../../test/support/results.ts";
import { PAIR, pairs } from "./pairs.ts";

const one = { name: "ONE", doc: "", example: "", takes: [], gives: [INTEGER], run: () => 1 };
const mine = (parts) => definePlugin({ name: "mine", ...parts });
const withStack = (changes) => mine({ stacks: [{ ...PAIR, ...changes }] });
const withInstruction = (changes) => mine({ instructions: [{ ...one, ...changes }] });
const namesOf = (plugins) => createMachine({ plugins }).instructions.map(({ name }) => name);

describe("plugins", () => {
  it("load once, however often they are listed or included", () => {
    expect(namesOf([pairs, mine({ includes: [pairs] }), pairs])).toEqual(namesOf([pairs]));
  });

  it("may use a stack of a plugin that comes later", () => {
    expect(namesOf([withInstruction({ takes: [PAIR] }), pairs])).toContain("ONE");
  });

  it("lose an optional instruction when its stack is not loaded", () => {
    const plugin = withInstruction({ takes: [PAIR], optional: true });
    expect(namesOf([plugin])).not.toContain("ONE");
    expect(namesOf([plugin, pairs])).toContain("ONE");
  });

  it("may share a limit on which they agree", () => {
    const plugins = [pairs, mine({ limits: { maxPairSum: 100 } })];
    expect(createMachine({ plugins }).limits.maxPairSum).toBe(100);
  });

  it("leave other machines alone", () => {
    expect(stacksAfter("ONE", { plugins: [withInstruction({})] })).toEqual({ INTEGER: [1] });
    expect(stacksAfter("ONE")).toEqual({ NAME: ["ONE"] });
  });
});

describe("another copy of core", () => {
  const other = new Function(`${bundledLibraries()}; return pushvm;`)();

  it("makes plugins that load here", () => {
    const program = "INT[1,2] INTVECTOR.MAP INTEGER.INC INTVECTOR.DUP INTVECTOR.LOOP CODE.QUOTE";
    expect(stacksAfter(program, { plugins: [other.vectors] })).toEqual({
      INTEGER: [2],
      INTVECTOR: [[2, 3]],
      CODE: ["( INT[3] INTVECTOR.LOOP CODE.QUOTE )"],
    });
  });

  it("makes code that runs here", () => {
    expect(stacksAfter(other.createMachine().parse("1 2 INTEGER.+"))).toEqual({ INTEGER: [3] });
  });
});

describe("an error names the plugin that", () => {
  it.each([
    ["is not a plugin", { name: "mine" }],
    [
      "needs plugin interface version 2, but this @pushvm/core has version 1",
      { ...mine({}), interfaceVersion: 2 },
    ],
    ['claims the stack PAIR, which plugin "pairs" already has', withStack({ id: 101 })],
    ['claims the stack id 100, which plugin "pairs" already has', withStack({ name: "DUO" })],
    ['claims the stack id 9, which plugin "core" already has', withStack({ name: "DUO", id: 9 })],
    [
      'claims the instruction NOOP, which plugin "core" already has',
      withInstruction({ name: "NOOP" }),
    ],
    ["claims the limit maxSteps", mine({ limits: { maxSteps: 5 } })],
    ["needs the DUO stack for ONE", withInstruction({ gives: [{ ...PAIR, name: "DUO" }] })],
    ["must give its stacks, instructions and includes as arrays", mine({ stacks: PAIR })],
    ["must give its limits as an object", mine({ limits: null })],
    ["gives the limit maxFun a default that is no count", mine({ limits: { maxFun: -1 } })],
    ["must give betweenSteps as a function", mine({ betweenSteps: true })],
    ["has a stack named Duo", withStack({ name: "Duo" })],
    ["must give the stack PAIR a whole number as its id", withStack({ id: 1.5 })],
    ["must give the stack PAIR a function equals", withStack({ equals: undefined })],
    ["must give the literal of PAIR a pattern", withStack({ literal: { pattern: "<" } })],
    ["must list the textForms of PAIR", withStack({ textForms: { stack: "PAIR" } })],
    [
      "must list the textForms of PAIR, each",
      withStack({ textForms: [{ stack: "PAIR", readings: [{ instruction: "ONE" }] }] }),
    ],
    ["has an instruction named one", withInstruction({ name: "one" })],
    ["has an instruction named 1ST", withInstruction({ name: "1ST" })],
    ["has an instruction named A B", withInstruction({ name: "A B" })],
    ["has an instruction named TRUE", withInstruction({ name: "TRUE" })],
    ["must list stacks, such as INTEGER", withInstruction({ takes: ["INTEGER"] })],
    ["lets ONE give more than 8 results", withInstruction({ gives: Array(9).fill(INTEGER) })],
    ["lets ONE keep arguments that it does not take", withInstruction({ keeps: 1 })],
    ["must give ONE a function run", withInstruction({ run: undefined })],
  ])("%s", (problem, plugin) => {
    for (const loaded of [plugin, definePlugin({ name: "bundle", includes: [plugin] })]) {
      const error = thrownBy(() => createMachine({ plugins: [pairs, loaded] }));
      expect(error).toBeInstanceOf(PluginError);
      expect(error.plugin).toBe("mine");
      expect(error.message).toContain(`Plugin "mine" ${problem}`);
    }
  });

  it("has another plugin's name", () => {
    expect(() => createMachine({ plugins: [mine({}), mine({})] })).toThrow(
      'claims the plugin name "mine"',
    );
  });
});

it.each([[undefined], [null], ["vectors"], [{}]])("%j is no plugin", (plugin) => {
  expect(() => createMachine({ plugins: [plugin] })).toThrow(
    "is not a plugin: make it with definePlugin",
  );
});
