// A batch gives what `reset`, `define` and `run` give, with every bundled instruction.
import { createMachine, definePlugin } from "@pushvm/core";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  batchInputs,
  batchOptions,
  callOf,
  casesAlone,
  expectSameAsLoop,
  partingPrograms,
} from "./support/batches.ts";
import { runs } from "./support/runs.ts";

const plugins = [vectors, text];
const machine = createMachine({ plugins });
const inputs = batchInputs(machine);

test.each([
  ["Push3", /^(CODE|EXEC|NAME)\.|RAND|DEFINE/],
  ["numbers", /^(INTEGER|FLOAT|BOOLEAN)\./],
  ["vectors", /VECTOR/],
  ["text", /STRING|CHAR/],
])("random programs, mostly of %s, within tight limits", (_, favoured) => {
  let parted = 0;
  const property = fc.property(
    batchOptions(machine),
    inputs,
    partingPrograms(machine, favoured),
    (options, inputs, program) => {
      const cases = expectSameAsLoop({ ...options, plugins }, inputs, program);
      if (cases.some(({ steps }) => steps !== cases[0].steps)) parted++;
    },
  );
  fc.assert(property, { numRuns: runs(30) });
  expect(parted).toBeGreaterThan(runs(5));
});

test("straight random programs of vectors, most of whose cases stay in lockstep", () => {
  const pattern = /^(INT|FLOAT|BOOL)VECTOR\.(?!RAND|DEFINE|LOOP|MAP|FILTER|FOLD)/;
  const call = fc.constantFrom(...machine.instructions.filter(({ name }) => pattern.test(name)));
  const options = { plugins, limits: { maxVectorLength: 100 } };
  let [cases, alone] = [0, 0];
  const calls = fc.array(call.chain(callOf), { minLength: 4, maxLength: 12 });
  const property = fc.property(
    inputs.filter(({ INTEGER0 }) => INTEGER0.values.length >= 24),
    calls,
    (inputs, calls) => {
      const program = `( ${calls.join(" ")} )`;
      cases += expectSameAsLoop(options, inputs, program).length;
      alone += casesAlone(() => createMachine(options).batch(inputs).run(program));
    },
  );
  fc.assert(property, { numRuns: runs(30) });
  expect(alone / cases).toBeLessThan(0.1);
});

test("long random programs of numbers, with room to stay in lockstep", () => {
  const parts = fc.array(partingPrograms(machine, /^(INTEGER|FLOAT|BOOLEAN)\.(?!RAND|DEFINE)/), {
    minLength: 6,
    maxLength: 6,
  });
  const limits = { maxSteps: 1500, maxVectorLength: 100, maxStringLength: 100 };
  const property = fc.property(inputs, parts, (inputs, programs) => {
    expectSameAsLoop({ plugins, seed: 1, limits }, inputs, `( ${programs.join(" ")} )`);
  });
  fc.assert(property, { numRuns: runs(2) });
});

test("random programs, before any machine with their plugins has a generated loop", () => {
  const options = {
    plugins: [...plugins, definePlugin({ name: "new", pure: true })],
    seed: 1,
    limits: { maxSteps: 200, maxVectorLength: 100, maxStringLength: 100 },
  };
  const reference = createMachine({ ...options, generateDispatch: false });
  const property = fc.property(inputs, partingPrograms(machine), (inputs, program) => {
    expectSameAsLoop(options, inputs, program, reference);
  });
  fc.assert(property, { numRuns: runs(20) });
});

test("each instruction, on stacks that differ between the cases", () => {
  const names = machine.stacks.filter(({ name }) => !/CODE|EXEC|NAME/.test(name));
  const setUp = names.map(({ name }) => `${name}0 ${name}1 ${name}0`).join(" ");
  for (const instruction of machine.instructions) {
    const property = fc.property(inputs, callOf(instruction), (inputs, call) => {
      const options = {
        plugins,
        seed: 1,
        limits: { maxSteps: 100, maxVectorLength: 100, maxStringLength: 100 },
      };
      expectSameAsLoop(options, inputs, `( ${setUp} ${call} INTEGER0 ( FLOAT0 ) 3 )`);
    });
    fc.assert(property, { numRuns: 1 });
  }
});
