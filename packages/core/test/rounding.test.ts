import fc from "fast-check";
import { expect, test } from "vitest";
import { createMachine } from "../src/index.ts";

function rounded(operation, x, step) {
  const machine = createMachine();
  machine.run(`${x.toExponential()} ${step.toExponential()} FLOAT.${operation}`);
  return machine.snapshot().FLOAT;
}

test.each([
  ["ROUNDTO", 1.005, 0.01, 1.01],
  ["ROUNDTO", -1.005, 0.01, -1.01],
  ["ROUNDTO", 0.35 * 8.5, 0.01, 2.98],
  ["ROUNDTO", 12.325, 0.05, 12.35],
  ["ROUNDTO", -0.001, 0.01, 0],
  ["ROUNDTO", 1, 0.3, 0.9],
  ["ROUNDTO", 2 ** 53 - 1, 1, 2 ** 53 - 1],
  ["ROUNDTO", 2 ** 53 - 8, 10, 9007199254740980],
  ["ROUNDTO", 2 ** 53 - 1, 0.01, 2 ** 53 - 1],
  ["ROUNDTO", 1e300, 1e-300, 1e300],
  ["FLOORTO", 0.3, 0.1, 0.3],
  ["FLOORTO", -21, 10, -30],
  ["CEILTO", 0.1 + 0.2, 0.1, 0.3],
  ["CEILTO", -21, 10, -20],
])("%s of %d to %d is %d", (operation, x, step, expected) => {
  expect(rounded(operation, x, step)).toEqual([expected]);
});

test.each([0, -1])("a step of %d is declined", (step) => {
  expect(rounded("ROUNDTO", 2.5, step)).toEqual([step, 2.5]);
});

test("decimals round as whole numbers of their last place do", () => {
  const units = fc.integer({ min: -1e9, max: 1e9 });
  const steps = fc.constantFrom(1, 2, 3, 5, 10, 15, 25, 50, 70, 100, 1000);
  const property = fc.property(units, steps, fc.nat(6), (count, step, places) => {
    const decimal = (whole) => Number(`${whole}e-${places}`);
    const below = Math.floor(count / step) * step;
    const above = Math.ceil(count / step) * step;
    const lead = above - count - (count - below) || -count;
    const expected = { FLOORTO: below, CEILTO: above, ROUNDTO: lead > 0 ? below : above };
    for (const [operation, whole] of Object.entries(expected)) {
      expect(rounded(operation, decimal(count), decimal(step))).toEqual([decimal(whole)]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test.each([
  ["1250.0 2", 1300],
  ["-0.0001005 3", -0.000101],
  ["999.5 3", 1000],
  ["0.0 1", 0],
  ["2.5 0", 2.5],
])("%s FLOAT.ROUNDDIGITS leaves %d", (operands, expected) => {
  const machine = createMachine();
  machine.run(`${operands} FLOAT.ROUNDDIGITS`);
  expect(machine.snapshot().FLOAT).toEqual([expected]);
});
