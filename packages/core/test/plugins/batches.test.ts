// Plugins in a batch: those that know nothing of batches, and those that declare themselves pure.
import { createMachine, defineInstruction, definePlugin, INTEGER, PluginError } from "@pushvm/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  batchInputs,
  batchOptions,
  byLoop,
  expectSameAsLoop,
  fromRuns,
  partingPrograms,
} from "../../../../test/support/batches.ts";
import { runs } from "../../../../test/support/runs.ts";
import { pairs } from "./pairs.ts";

const A = { stack: "INTEGER", values: Array.from({ length: 30 }, (_, row) => row) };

function pluginOf(run, more = {}) {
  const shape = { doc: "", example: "", takes: [INTEGER], gives: [INTEGER] };
  const instructions = [defineInstruction({ name: "T.X", ...shape, run })];
  return definePlugin({ name: "test", instructions, ...more });
}

test.each([false, true])(
  "random programs with a stack and a loop of a plugin (pure: %s)",
  (pure) => {
    const plugins = [{ ...pairs, pure }];
    const machine = createMachine({ plugins });
    const pair = fc.record({ left: fc.nat(3), right: fc.nat(6) });
    const property = fc.property(
      batchOptions(machine),
      batchInputs(machine, { PAIR: pair }),
      partingPrograms(machine, /PAIR/),
      (options, inputs, program) => {
        expectSameAsLoop({ ...options, plugins }, inputs, program);
      },
    );
    fc.assert(property, { numRuns: runs(25) });
  },
);

test("an instruction with side effects is called as often as by the loop, and in its order", () => {
  const calls = [];
  const machine = createMachine({ plugins: [pluginOf((a) => calls.push(a))] });
  const program = "( A 9 EXEC.DO*TIMES A 2 INTEGER.ISMULTIPLE EXEC.IF ( A T.X ) ( 7 T.X T.X ) )";
  const expected = byLoop(machine, { A }, program);
  const expectedCalls = calls.splice(0);
  expect(fromRuns(machine, machine.batch({ A }).run(program))).toEqual(expected);
  expect(calls).toEqual(expectedCalls);
});

test("a pure instruction is called once where the cases agree, and its result is held as ever", () => {
  let calls = 0;
  const plugins = [pluginOf((a) => (calls++ < 0 ? 0 : a * 2 ** 30 + 0.5), { pure: true })];
  createMachine({ plugins }).batch({ A }).run("( 3 T.X )");
  expect(calls).toBe(1);
  expectSameAsLoop({ plugins }, { A }, "( 3 T.X A T.X )");
});

test.each([false, true])(
  "a fault is reported, and the batch goes on working (pure: %s)",
  (pure) => {
    const run = (a) => {
      if (a === 17) throw new Error("no");
      return a;
    };
    const batch = createMachine({ plugins: [pluginOf(run, { pure })] }).batch({ A });
    expect(() => batch.run("( A T.X )")).toThrow(PluginError);
    expect(batch.run("( A )").tops("INTEGER")).toEqual(A.values);
  },
);

test("an instruction may run a batch on another machine, and cannot use its own", () => {
  const other = createMachine().batch({ A });
  const nested = pluginOf((a) => other.run(`( A ${a} INTEGER.* )`).tops("INTEGER")[2]);
  const program = "( 1 9 EXEC.DO*RANGE ( A INTEGER.* ) A T.X INTEGER.+ )";
  expectSameAsLoop({ plugins: [nested] }, { A }, program);

  const machine = createMachine({ plugins: [pluginOf(() => machine.size("FLOAT"))] });
  expect(() => machine.batch({ A }).run("( A T.X )")).toThrow("through its own machine");
});
