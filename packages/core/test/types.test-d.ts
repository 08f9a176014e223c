import {
  BOOLEAN,
  type Code,
  type Context,
  createMachine,
  defineInstruction,
  definePlugin,
  EXEC,
  FLOAT,
  INTEGER,
  type Machine,
  NAME,
  type Plugin,
  type Stack,
  type StackName,
} from "@pushvm/core";
import { describe, expectTypeOf, it } from "vitest";
import { PAIR, pairs } from "./plugins/pairs.ts";

type CoreStack = "BOOLEAN" | "CODE" | "EXEC" | "FLOAT" | "INTEGER" | "NAME";
type Pair = { left: number; right: number };

describe("a machine without plugins", () => {
  const machine = createMachine();

  it("has Push3's stacks and no others", () => {
    expectTypeOf<StackName>().toEqualTypeOf<CoreStack>();
    expectTypeOf(machine.snapshot()).toEqualTypeOf<{
      BOOLEAN?: boolean[];
      CODE?: string[];
      EXEC?: string[];
      FLOAT?: number[];
      INTEGER?: number[];
      NAME?: string[];
    }>();
    // @ts-expect-error: no plugin provides it
    machine.peek("PAIR");
  });

  it("takes and gives each stack's own values", () => {
    expectTypeOf(machine.peek("BOOLEAN")).toEqualTypeOf<boolean | undefined>();
    machine.define("X", "FLOAT", 1.5);
    // @ts-expect-error: text is no integer
    machine.push("INTEGER", "1");
    // @ts-expect-error: a number is no boolean
    machine.define("X", "BOOLEAN", 1);
  });

  it("has no plugin's limits", () => {
    // @ts-expect-error: no plugin provides it
    createMachine({ limits: { maxPairSum: 1 } });
    // @ts-expect-error: no plugin provides it
    machine.run("1", { maxPairSum: 1 });
  });

  it("tells a step's status from a run's", () => {
    type Stop = "done" | "stack-limit" | "memory-limit" | "time-limit";
    expectTypeOf(machine.run("1").status).toEqualTypeOf<Stop | "step-limit">();
    expectTypeOf(machine.step().status).toEqualTypeOf<Stop | "running">();
  });
});

describe("a machine with a plugin", () => {
  const machine = createMachine({ plugins: [pairs], limits: { maxPairSum: 5, maxSteps: 5 } });

  it("has its stack, with its plain values", () => {
    expectTypeOf<StackName<typeof pairs>>().toEqualTypeOf<CoreStack | "PAIR">();
    expectTypeOf(machine.snapshot().PAIR).toEqualTypeOf<Pair[] | undefined>();
    expectTypeOf(machine.clone().peek("PAIR")).toEqualTypeOf<Pair | undefined>();
    // @ts-expect-error: this is the form that instructions see
    machine.push("PAIR", [1, 2]);
  });

  it("has its limit", () => {
    expectTypeOf(machine.limits.maxPairSum).toEqualTypeOf<number>();
    // @ts-expect-error: misspelt
    machine.resume({ maxPairSums: 1 });
  });

  it("has what the plugin includes", () => {
    const bundled = createMachine({ plugins: [definePlugin({ name: "all", includes: [pairs] })] });
    expectTypeOf(bundled.peek("PAIR")).toEqualTypeOf<Pair | undefined>();
    expectTypeOf(bundled.limits.maxPairSum).toEqualTypeOf<number>();
  });

  it("takes any stack name when the plugins are not known", () => {
    const plugins: Plugin[] = [pairs];
    expectTypeOf(createMachine({ plugins })).toEqualTypeOf<Machine<Plugin>>();
    expectTypeOf(createMachine({ plugins }).peek("ANY")).toEqualTypeOf<unknown>();
  });
});

describe("defineInstruction", () => {
  const about = { name: "X", doc: "", example: "" };

  it("infers the arguments, then the stacks that are reached, then the context", () => {
    defineInstruction({
      ...about,
      takes: [INTEGER, BOOLEAN, NAME, EXEC, PAIR],
      reaches: [FLOAT],
      gives: [],
      run(...inputs) {
        expectTypeOf(inputs).toEqualTypeOf<
          [number, boolean, string, Code, readonly number[], Stack<number>, Context]
        >();
        return true;
      },
    });
  });

  it("checks the results", () => {
    defineInstruction({ ...about, takes: [], gives: [INTEGER], run: () => undefined });
    defineInstruction({ ...about, takes: [], gives: [INTEGER, NAME], run: () => [1, "A"] });
    // @ts-expect-error: the wrong type
    defineInstruction({ ...about, takes: [], gives: [INTEGER], run: () => true });
    // @ts-expect-error: the wrong order
    defineInstruction({ ...about, takes: [], gives: [INTEGER, NAME], run: () => ["A", 1] });
    // @ts-expect-error: one is missing
    defineInstruction({ ...about, takes: [], gives: [INTEGER, NAME], run: () => [1] });
    // @ts-expect-error: with no results, it must say whether it acted
    defineInstruction({ ...about, takes: [], gives: [], run: () => undefined });
  });
});
