import { createMachine } from "@pushvm/core";
import { vectors } from "@pushvm/vector";
import { describe, expect, it } from "vitest";
import { stacksAfter } from "../../../test/support/results.ts";
import { range } from "../../../test/support/statistics.ts";

const options = { plugins: [vectors], topLevelPushCode: false };

describe.each([3, 200])("a change to a vector of %i elements never shows through", (length) => {
  const original = range(1, length).map((k) => (k * 7) % 5);
  const literal = `INT[${original}]`;
  // Unlike a literal, a vector that the run made may be changed in place.
  const made = `${literal} INTVECTOR.REVERSE INTVECTOR.REVERSE`;
  const CHANGES = [
    "9 0 INTVECTOR.SET",
    "9 INTVECTOR.APPEND",
    "9 INTVECTOR.ROTATE",
    "9 INTVECTOR.SET*INSERT",
    "2 INTVECTOR.REMOVE",
    "2 9 INTVECTOR.REPLACE",
    "9 INTVECTOR.*SCALAR",
    "INT[9] 0 INTVECTOR.+",
    "INT[9] INTVECTOR.CONCAT",
    "INTVECTOR.REST",
    "INTVECTOR.BUTLAST 9 INTVECTOR.APPEND",
    "INTVECTOR.REVERSE",
    "INTVECTOR.SORT*ASC",
  ];

  it.each([
    ["a duplicate", `${made} INTVECTOR.DUP CHANGE INTVECTOR.POP`],
    ["the copy of a duplicate", `${made} INTVECTOR.DUP INTVECTOR.SWAP CHANGE INTVECTOR.POP`],
    ["a yanked copy", `${made} 0 INTVECTOR.YANKDUP CHANGE INTVECTOR.POP`],
    ["a binding", `${made} INTVECTOR.DUP V INTVECTOR.DEFINE CHANGE INTVECTOR.POP V`],
    ["a bound name", `${made} V INTVECTOR.DEFINE V CHANGE INTVECTOR.POP V`],
    ["a literal", `EXEC.DUP ${literal} CHANGE INTVECTOR.POP`],
    [
      "a running loop",
      `${made} INTVECTOR.DUP INTVECTOR.LOOP CHANGE INTVECTOR.POP ${length} INTVECTOR.FROMINT`,
    ],
  ])("%s", (_, program) => {
    for (const change of CHANGES) {
      const stacks = stacksAfter(program.replace("CHANGE", `( ${change} )`), options);
      expect(stacks, change).toEqual({ INTVECTOR: [original] });
    }
  });

  it("a clone, or an earlier snapshot", () => {
    for (const change of CHANGES) {
      const machine = createMachine(options);
      machine.run(made);
      const [copy, snapshot] = [machine.clone(), machine.snapshot()];
      machine.run(change);
      expect(machine.snapshot()).not.toEqual({ INTVECTOR: [original] });
      expect([copy.snapshot(), snapshot]).toEqual(Array(2).fill({ INTVECTOR: [original] }));
    }
  });
});

describe("a caller's array", () => {
  it("is copied on the way in and on the way out", () => {
    const machine = createMachine(options);
    const input = [1, 2];
    machine.push("INTVECTOR", input);
    input[0] = 9;
    machine.peek("INTVECTOR")[1] = 9;
    expect(machine.peek("INTVECTOR")).toEqual([1, 2]);
  });

  it("may be a typed array", () => {
    const machine = createMachine(options);
    machine.push("FLOATVECTOR", Float64Array.of(1.5, -0));
    expect(machine.snapshot()).toEqual({ FLOATVECTOR: [[1.5, 0]] });
  });

  it.each([
    ["INTVECTOR", [1.5]],
    ["INTVECTOR", [2 ** 31]],
    ["INTVECTOR", Array(1)],
    ["INTVECTOR", "12"],
    ["FLOATVECTOR", [Number.NaN]],
    ["FLOATVECTOR", null],
    ["BOOLVECTOR", [1]],
  ])("is refused by %s as %j", (stack, value) => {
    expect(() => createMachine(options).push(stack, value)).toThrow(`${stack} takes an array`);
  });
});

describe("vectors keep their elements", () => {
  const churn = "100 EXEC.DO*TIMES ( 5000 FLOATVECTOR.ONES FLOATVECTOR.POP )";

  it("while dead ones are reclaimed around them", () => {
    const keep = "INTEGER.DUP INTVECTOR.ONES INTVECTOR.*SCALAR";
    const { INTVECTOR } = stacksAfter(`100 1 EXEC.DO*RANGE ( ${churn} ${keep} )`, options);
    expect(INTVECTOR).toEqual(range(1, 100).map((n) => Array(n).fill(n)));
  });

  it("in bindings, code and loops too", () => {
    const program = `3 INTVECTOR.ONES V INTVECTOR.DEFINE NAME.QUOTE V CODE.DEFINITION
      2 INTVECTOR.ONES INTVECTOR.LOOP ( ${churn} 2 INTVECTOR.ZEROS INTVECTOR.POP ) V`;
    expect(stacksAfter(program, options)).toEqual({
      INTEGER: [1, 1],
      INTVECTOR: [[1, 1, 1]],
      CODE: ["INT[1,1,1]"],
    });
  });

  it("while memory grows under them", () => {
    const program = `3 INTVECTOR.ONES 8 EXEC.DO*TIMES ( 1000000 FLOATVECTOR.ONES )
      7 EXEC.DO*TIMES FLOATVECTOR.ADD FLOATVECTOR.SUM FLOATVECTOR.POP`;
    expect(stacksAfter(program, options)).toEqual({ INTVECTOR: [[1, 1, 1]], FLOAT: [8e6] });
  });

  it("while other machines run, reset and are dropped", () => {
    const machines = range(0, 4).map(() => createMachine(options));
    for (const machine of machines) machine.run("INTVECTOR.EMPTY");
    for (const round of range(0, 19)) {
      for (const [index, machine] of machines.entries()) {
        machine.run(`${index * 100 + round} INTVECTOR.APPEND`);
        const passer = createMachine(options);
        passer.run("50 INTVECTOR.ONES");
        if (round % 2) passer.reset();
      }
    }
    expect(machines.map((machine) => machine.peek("INTVECTOR"))).toEqual(
      range(0, 4).map((index) => range(index * 100, index * 100 + 19)),
    );
  });
});
