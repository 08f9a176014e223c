import { createMachine } from "@pushvm/core";
import { beforeEach, describe, expect, it } from "vitest";

let machine = createMachine();
beforeEach(() => {
  machine = createMachine({ seed: "machine", topLevelPushCode: false });
});

describe("run", () => {
  it("puts the program on CODE by default", () => {
    const usual = createMachine();
    expect(usual.run("1 2 INTEGER.+")).toEqual({ status: "done", steps: 4 });
    expect(usual.snapshot()).toEqual({ INTEGER: [3], CODE: ["( 1 2 INTEGER.+ )"] });
  });

  it("works on the stacks and bindings as they are, and counts its own steps", () => {
    machine.run("1 2 X INTEGER.DEFINE");
    expect(machine.run("X INTEGER.+").steps).toBe(4);
    expect(machine.snapshot()).toEqual({ INTEGER: [3] });
  });

  it("takes limits for that call alone", () => {
    expect(machine.run("1 2 3", { maxSteps: 2 }).status).toBe("step-limit");
    expect(machine.limits.maxSteps).toBe(1_000_000);
    expect(machine.resume()).toEqual({ status: "done", steps: 4 });
  });

  it("loads nothing when its limits are refused", () => {
    expect(() => machine.run("1", { maxSteps: -1 })).toThrow(RangeError);
    expect(machine.snapshot()).toEqual({});
  });

  it.each([[undefined], [null], [7], [["1"]], [{}]])("refuses %j as a program", (program) => {
    expect(() => machine.run(program)).toThrow("CODE takes code or its source text, got");
  });
});

describe("step", () => {
  it("takes one step at a time, and none once the program is done", () => {
    machine.load("1 2");
    expect(machine.snapshot()).toEqual({ EXEC: ["( 1 2 )"] });
    expect([machine.step(), machine.step(), machine.step(), machine.step()]).toEqual([
      { status: "running", steps: 1 },
      { status: "running", steps: 2 },
      { status: "done", steps: 3 },
      { status: "done", steps: 3 },
    ]);
  });

  it("goes on past maxSteps", () => {
    const short = createMachine({ limits: { maxSteps: 1 } });
    short.run("1 2");
    expect(short.step()).toEqual({ status: "running", steps: 2 });
  });
});

describe("reset", () => {
  it("empties the stacks and drops the bindings and a pending NAME.QUOTE", () => {
    machine.run("1 2.0 TRUE A 7 X INTEGER.DEFINE NAME.QUOTE EXEC.Y ( )", { maxSteps: 50 });
    machine.reset();
    expect(machine.resume()).toEqual({ status: "done", steps: 0 });
    expect(machine.bindings().size).toBe(0);
    machine.define("Y", "8");
    machine.run("Y X NAME.RANDBOUNDNAME");
    expect(machine.snapshot()).toEqual({ INTEGER: [8], NAME: ["Y", "X"] });
  });

  it("drops any number of bindings", () => {
    machine.run("1000 EXEC.DO*COUNT ( NAME.RAND INTEGER.DEFINE )");
    const [name] = machine.bindings().keys();
    machine.reset();
    machine.run(name);
    expect(machine.snapshot()).toEqual({ NAME: [name] });
  });

  it("takes the generator back to its seed, which a second run does not", () => {
    machine.run("FLOAT.RAND");
    machine.run("FLOAT.RAND");
    const [second, first] = machine.snapshot().FLOAT;
    expect(second).not.toBe(first);
    machine.reset();
    machine.run("FLOAT.RAND");
    expect(machine.peek("FLOAT")).toBe(first);
  });
});

describe("clone", () => {
  it("shares no stack or binding with its original", () => {
    machine.run("1 2 X INTEGER.DEFINE");
    const copy = machine.clone();
    copy.run("INTEGER.INC 9 NAME.QUOTE X INTEGER.DEFINE X");
    machine.run("X");
    expect(copy.snapshot()).toEqual({ INTEGER: [9, 2] });
    expect(machine.snapshot()).toEqual({ INTEGER: [2, 1] });
  });

  it("continues the generator", () => {
    machine.run("FLOAT.RAND");
    const copy = machine.clone();
    for (const each of [machine, copy]) each.run("FLOAT.RAND");
    expect(copy.snapshot()).toEqual(machine.snapshot());
  });
});

describe("inputs", () => {
  it.each([
    ["INTEGER", -7, -7],
    ["INTEGER", -0, 0],
    ["FLOAT", 2, 2],
    ["BOOLEAN", false, false],
    ["NAME", "x", "X"],
    ["CODE", "1 a", "( 1 A )"],
    ["EXEC", "noop", "NOOP"],
  ])("%s takes %j", (stack, value, shown) => {
    machine.push(stack, value);
    expect(machine.snapshot()).toEqual({ [stack]: [shown] });
  });

  it.each([
    ["INTEGER", 1.5, "INTEGER takes an integer from -2147483648 to 2147483647, got 1.5"],
    ["INTEGER", 2 ** 31, "got 2147483648"],
    ["INTEGER", "1", 'got "1"'],
    ["FLOAT", Number.NaN, "FLOAT takes a finite number, got NaN"],
    ["FLOAT", Number.POSITIVE_INFINITY, "got Infinity"],
    ["BOOLEAN", 1, "BOOLEAN takes true or false, got 1"],
    ["BOOLEAN", undefined, "got undefined"],
    ["CODE", 1, "CODE takes code or its source text, got 1"],
  ])("%s refuses %j", (stack, value, message) => {
    expect(() => machine.push(stack, value)).toThrow(TypeError);
    expect(() => machine.push(stack, value)).toThrow(message);
    expect(() => machine.literal(stack, value)).toThrow(message);
    expect(() => machine.define("X", stack, value)).toThrow(message);
    expect([machine.snapshot(), machine.bindings().size]).toEqual([{}, 0]);
  });

  it.each(["", "1", "TRUE", "NOOP", "A B", "(A)", "A;", "A.B", 7])("%j is no name", (name) => {
    expect(() => machine.push("NAME", name)).toThrow("NAME takes a word");
    expect(() => machine.define(name, "1")).toThrow("NAME takes a word");
  });

  it("binds names, in any letter case, to values and to code", () => {
    machine.define("x", "FLOAT", 2);
    machine.define("x", "FLOAT", 3);
    machine.define("Square", "FLOAT.DUP FLOAT.*");
    machine.define("both", machine.parse("X SQUARE"));
    machine.run("BOTH");
    expect(machine.snapshot()).toEqual({ FLOAT: [9] });
    expect([...machine.bindings()].join("; ")).toBe(
      "X,3.0; SQUARE,( FLOAT.DUP FLOAT.* ); BOTH,( X SQUARE )",
    );
  });

  it("builds code from parts", () => {
    const parts = [machine.literal("FLOAT", 2), machine.parse("FLOAT.INC"), machine.list([])];
    const code = machine.list(parts);
    parts.pop();
    expect(JSON.stringify(code)).toBe('"( 2.0 FLOAT.INC ( ) )"');
    machine.run(code);
    expect(machine.snapshot()).toEqual({ FLOAT: [3] });
  });
});

describe("reading", () => {
  beforeEach(() => {
    machine.run("1.0 2.0 CODE.QUOTE ( A B C D E F G H )");
  });

  it("gives sizes, values and text", () => {
    expect([machine.size("FLOAT"), machine.size("NAME")]).toEqual([2, 0]);
    expect([machine.peek("FLOAT"), machine.peek("FLOAT", 1)]).toEqual([2, 1]);
    expect([machine.print("FLOAT"), machine.print("FLOAT", 1)]).toEqual(["2.0", "1.0"]);
    expect(machine.print("CODE", 0, 6)).toMatch(/^\( A B.{0,3}…$/);
  });

  it.each([2, -1, 0.5, Number.NaN])("finds nothing at depth %d", (depth) => {
    expect(machine.peek("FLOAT", depth)).toBeUndefined();
    expect(machine.print("FLOAT", depth)).toBeUndefined();
  });

  it("clears one stack", () => {
    machine.clear("CODE");
    expect(machine.snapshot()).toEqual({ FLOAT: [2, 1] });
  });

  it("hands out copies", () => {
    machine.snapshot().FLOAT.pop();
    machine.bindings().set("X", machine.parse("1"));
    machine.stacks.pop();
    expect([machine.size("FLOAT"), machine.bindings().size, machine.stacks.length]).toEqual([
      2, 0, 6,
    ]);
  });

  it.each(["push", "peek", "print", "size", "clear", "literal"])(
    "%s names a stack that is not loaded",
    (method) => {
      expect(() => machine[method]("INTVECTOR")).toThrow(
        "No loaded plugin provides the INTVECTOR stack",
      );
    },
  );
});

it("describes its instructions", () => {
  const named = (wanted) => machine.instructions.find(({ name }) => name === wanted);
  expect(named("EXEC.IF")).toMatchObject({
    plugin: "core",
    takes: ["BOOLEAN", "EXEC", "EXEC"],
    gives: ["EXEC"],
    reaches: [],
    opens: 2,
    random: false,
  });
  expect(named("CODE.DO").gives).toEqual(["CODE", "EXEC", "EXEC"]);
  expect(named("FLOAT.YANK")).toMatchObject({ takes: ["INTEGER"], reaches: ["FLOAT"] });
  expect(named("CODE.RAND").random).toBe(true);
});
