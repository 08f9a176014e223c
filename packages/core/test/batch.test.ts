import { createMachine } from "@pushvm/core";
import { describe, expect, test, vi } from "vitest";
import { byLoop, expectSameAsLoop } from "../../../test/support/batches.ts";
import { inChildProcess } from "../../../test/support/child.ts";
import { INT_MAX, INT_MIN } from "../../../test/support/programs.ts";

const integers = (length, value = (row) => row) => ({
  stack: "INTEGER",
  values: Array.from({ length }, (_, row) => value(row)),
});

test("gives each case's status, steps and stack items", () => {
  const batch = createMachine().batch({
    A: { stack: "INTEGER", values: [1, 2, 3] },
    x: { stack: "FLOAT", values: new Float64Array([0.5, 1.5, 2.5]) },
  });
  const runs = batch.run("( A A INTEGER.* X )");
  expect(runs.statuses).toEqual(["done", "done", "done"]);
  expect(runs.steps).toEqual([8, 8, 8]);
  expect(runs.tops("INTEGER")).toEqual([1, 4, 9]);
  expect(runs.tops("FLOAT", 1)).toEqual([undefined, undefined, undefined]);
  expect(runs.tops("FLOAT", -1)).toEqual([undefined, undefined, undefined]);
  expect(() => runs.tops("NOPE")).toThrow("No loaded plugin provides the NOPE stack");
});

test("takes limits for one run, and no cases at all", () => {
  const batch = createMachine().batch({ A: integers(30) });
  expect(batch.run("( A A A )", { maxSteps: 4 }).statuses).toEqual(Array(30).fill("step-limit"));
  expect(batch.run("( A A A )").statuses).toEqual(Array(30).fill("done"));
  expect(
    createMachine()
      .batch({ A: integers(0) })
      .run("A")
      .tops("INTEGER"),
  ).toEqual([]);
});

test("neither sees nor changes the machine's own stacks, bindings and generator", () => {
  const [machine, twin] = [createMachine({ seed: 1 }), createMachine({ seed: 1 })];
  for (const each of [machine, twin]) each.run("7 B INTEGER.DEFINE 1 FLOAT.RAND");
  const runs = machine.batch({ A: integers(30) }).run("( B A C INTEGER.DEFINE FLOAT.RAND )");
  expect(runs.tops("NAME")).toEqual(Array(30).fill("B"));
  for (const each of [machine, twin]) each.run("A B C FLOAT.RAND");
  expect(machine.snapshot()).toEqual(twin.snapshot());
});

test("keeps its own copy of the inputs, and its results while another batch runs", () => {
  const machine = createMachine();
  const input = integers(30);
  const batch = machine.batch({ A: input });
  input.values.fill(0);
  const runs = batch.run("( A A 1 INTEGER.+ )");
  machine.batch({ A: input }).run("( A 5 INTEGER.* )");
  expect([runs.tops("INTEGER")[29], runs.tops("INTEGER", 1)[29]]).toEqual([30, 29]);
  batch.run("A");
  expect(() => runs.tops("INTEGER")).toThrow("their batch has run again");
});

test.each([
  [
    { A: integers(3), B: integers(2) },
    "Input B, case 2 (counting from 0): it has 2 values, and A has 3",
  ],
  [{ A: { stack: "INT", values: [1] } }, "Input A: No loaded plugin provides the INT stack"],
  [{ A: integers(3, (row) => row / 2) }, "Input A, case 1 (counting from 0): INTEGER takes an"],
  [{ A: { stack: "FLOAT", values: [1, Number.NaN] } }, "Input A, case 1 (counting from 0): FLOAT"],
  [{ A: { stack: "INTEGER", values: Array(2) } }, "Input A, case 0 (counting from 0): INTEGER"],
  [{ A: { stack: "INTEGER", values: "12" } }, "Input A: values must be an array, got string"],
  [{ A: [1, 2] }, "Input A: It must be { stack, values }"],
  [{ "INTEGER.+": integers(1) }, "Input INTEGER.+: NAME takes"],
  [{ a: integers(1), A: integers(1) }, "Input A is given twice"],
  [{}, "A batch needs an input"],
  [null, "inputs must be an object"],
])("refuses bad inputs: %#", (inputs, message) => {
  expect(() => createMachine().batch(inputs)).toThrow(message);
});

describe("is exact beyond what small random programs reach", () => {
  const reorder = "A A INTEGER.* A 3 INTEGER.% INTEGER.YANK";
  test.each([
    ["several chunks", 1300, `( 0 A 7 INTEGER.% EXEC.DO*COUNT ( INTEGER.+ ) A ${reorder} )`],
    ["columns that are used again", 40, "( A 1 500 EXEC.DO*RANGE ( A INTEGER.* INTEGER.+ ) A )"],
    ["more than a slice of steps", 12, "( A EXEC.Y ( 3 INTEGER.* A INTEGER.+ ) )"],
    ["deep reaches", 40, "( 1 30 EXEC.DO*RANGE ( A INTEGER.* ) A INTEGER.SHOVE A INTEGER.YANK )"],
    ["floats that overflow", 40, "( A FLOAT.FROMINTEGER 12 EXEC.DO*TIMES ( FLOAT.DUP FLOAT.* ) )"],
  ])("%s", (_, count, program) => {
    expectSameAsLoop({ limits: { maxSteps: 20_000 } }, { A: integers(count) }, program);
  });

  test("more columns and a deeper stack than lockstep holds", () => {
    const machine = createMachine();
    const inputs = { A: integers(20) };
    const program = "( 1 1500 EXEC.DO*RANGE ( A INTEGER.* ) )";
    const expected = byLoop(machine, inputs, program).map(({ stacks }) => stacks.INTEGER[700]);
    expect(machine.batch(inputs).run(program).tops("INTEGER", 700)).toEqual(expected);
  });

  test("the memory limit, wherever it falls in a loop that allocates", () => {
    const program = "( A 30 INTEGER.+ EXEC.DO*TIMES ( CODE.QUOTE 1 CODE.DUP CODE.LIST ) )";
    const statuses = new Set();
    for (let maxMemoryBytes = 2000; maxMemoryBytes < 16_000; maxMemoryBytes += 1100) {
      const inputs = { A: integers(24, (row) => 20 * (row % 2)) };
      const cases = expectSameAsLoop({ limits: { maxMemoryBytes } }, inputs, program);
      for (const { status } of cases) statuses.add(status);
    }
    expect(statuses).toEqual(new Set(["done", "memory-limit"]));
  });
});

describe("is exact where results wait until they are read", () => {
  const inputs = {
    A: integers(40),
    X: { stack: "FLOAT", values: integers(40, (row) => (-10) ** (7 * row)).values },
  };
  const branch = (divisor) => `A ${divisor} INTEGER.ISMULTIPLE EXEC.IF ( A INTEGER.+ ) ( )`;
  test.each([
    ["an input that overflows unread", "X X FLOAT.* FLOAT.STACKDEPTH FLOAT.FLUSH"],
    ["a literal that overflows unread", "A FLOAT.FROMINTEGER 1e307 FLOAT.* FLOAT.STACKDEPTH"],
    ["a chosen float that overflows", "X 1.0 A FLOAT.YANKDUP FLOAT.DUP FLOAT.* FLOAT.STACKDEPTH"],
    ["a sum that overflows", "1.7e308 X FLOAT.ABS 1e35 FLOAT.* FLOAT.+ FLOAT.STACKDEPTH"],
    ["a result from before the cases parted", `A A INTEGER.* ${branch(2)} ${branch(19)}`],
    [
      "a long chain while other groups wait",
      `A A INTEGER.* ${branch(2)} ${"3 INTEGER.* A INTEGER.+ ".repeat(250)}`,
    ],
    [
      "many choices in a row",
      `${"A A INTEGER.* 7 ".repeat(10)} ${"A INTEGER.YANK A INTEGER.SHOVE ".repeat(100)}`,
    ],
  ])("%s", (_, source) => {
    expectSameAsLoop({ limits: { maxSteps: 5000 } }, inputs, `( ${source} )`);
  });

  test("more inputs than have columns", () => {
    const entries = Array.from({ length: 300 }, (_, at) => [`N${at}`, integers(20, (n) => n * at)]);
    expectSameAsLoop({}, Object.fromEntries(entries), "( N1 N255 INTEGER.+ N256 N299 INTEGER.- )");
  });
});

test.each([2, 2000])(
  "timeoutMs bounds a whole call on %i cases, whose stacks can be read",
  (count) => {
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => now++);
    const machine = createMachine({ limits: { maxSteps: 2 ** 30 } });
    const program = "( A 0 EXEC.Y ( INTEGER.INC ) )";
    const runs = machine.batch({ A: integers(count) }).run(program, { timeoutMs: 6 });
    clock.mockRestore();
    expect(new Set(runs.statuses)).toEqual(new Set(["time-limit"]));
    expect([runs.steps[0] > 0, runs.steps.at(-1)]).toEqual([true, 0]);
    machine.define("A", "INTEGER", 0);
    machine.run(program, { maxSteps: runs.steps[0] });
    const items = [0, 1].map((depth) => runs.tops("INTEGER", depth)[0]);
    expect(items).toEqual(machine.snapshot().INTEGER);
  },
);

test("every instruction on numbers gives its own result for every pair of awkward operands", () => {
  const awkward = {
    INTEGER: [0, 1, -1, 2, -7, 46_341, INT_MAX, INT_MIN],
    FLOAT: [0, -0, 1, -1.5, 0.1, 5e-324, 1e308, -1e308, 2 ** 31],
    BOOLEAN: [true, false, false, true],
  };
  for (const { name, takes, reaches } of createMachine().instructions) {
    const [stack] = takes;
    if (!(stack in awkward) || takes.some((each) => each !== stack) || reaches.length > 0) continue;
    const all = awkward[stack];
    const A = { stack, values: all.flatMap((a) => all.map(() => a)) };
    const B = { stack, values: all.flatMap(() => all) };
    const literal = createMachine().literal(stack, all[3]);
    for (const operands of ["A B", `B ${literal}`, `${literal} B`]) {
      expectSameAsLoop({ seed: 1 }, { A, B }, `( ${operands} ${name} )`);
    }
  }
});

test.each(["--disallow-code-generation-from-strings", "--jitless"])(
  "works with %s",
  async (flag) => {
    const program = "( 0 A EXEC.DO*COUNT INTEGER.+ A 3 INTEGER./ INTEGER.+ A INTEGER.YANKDUP )";
    const tops = await inChildProcess(
      ({ createMachine }, { program, A }) =>
        createMachine().batch({ A }).run(program).tops("INTEGER"),
      { program, A: integers(40, (row) => (row % 3) + 2) },
      [flag],
    );
    const cases = byLoop(createMachine(), { A: integers(40, (row) => (row % 3) + 2) }, program);
    expect(tops).toEqual(cases.map(({ stacks }) => stacks.INTEGER[0]));
  },
);
