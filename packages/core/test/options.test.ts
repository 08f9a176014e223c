import { createMachine } from "@pushvm/core";
import { expect, it } from "vitest";

it("keeps the default of an option that is undefined", () => {
  const machine = createMachine({ plugins: undefined, limits: { maxSteps: undefined } });
  expect(machine.limits).toEqual(createMachine().limits);
});

it("takes another machine's seed and limits", () => {
  const { seed, limits } = createMachine({ seed: 7, limits: { maxSteps: 0 } });
  const machine = createMachine({ seed, limits });
  expect([machine.seed, machine.limits]).toEqual(["7", limits]);
});

it.each([
  [null, "options must be an object"],
  [{ sed: 1 }, "Unknown option sed"],
  [{ maxSteps: 10 }, "pass it as { limits: { maxSteps } }"],
  [{ plugins: {} }, "plugins must be an array"],
  [{ seed: null }, "seed must be a string or a number"],
  [{ limits: 1000 }, "limits must be an object"],
  [{ limits: null }, "limits must be an object"],
  [{ limits: { maxStep: 1 } }, "Unknown limit maxStep; the limits are maxSteps,"],
  [{ limits: { maxVectorLength: 1 } }, "Unknown limit maxVectorLength"],
  [{ limits: { maxSteps: -1 } }, /maxSteps.*-1/],
  [{ limits: { maxSteps: 1.5 } }, /maxSteps.*1\.5/],
  [{ limits: { maxStackDepth: "9" } }, /maxStackDepth.*9/],
  [{ limits: { timeoutMs: Number.NaN } }, /timeoutMs.*NaN/],
  [{ topLevelPushCode: "false" }, "topLevelPushCode must be true or false"],
  [{ generateDispatch: 0 }, "generateDispatch must be true or false"],
  [{ randomIntegers: 5 }, "randomIntegers must be [min, max]"],
  [{ randomIntegers: [2, 1] }, "randomIntegers must be [min, max]"],
  [{ randomIntegers: [0, 2 ** 31] }, "randomIntegers must be 32-bit integers"],
  [{ randomFloats: [0, 1, 2] }, "randomFloats must be [min, max]"],
  [{ randomFloats: [0, Number.POSITIVE_INFINITY] }, /randomFloats.*Infinity/],
  [{ randomPoints: 0 }, /randomPoints.*0/],
])("refuses %j", (options, message) => {
  expect(() => createMachine(options)).toThrow(message);
});

it("refuses a number in place of a call's limits", () => {
  const machine = createMachine();
  expect(() => machine.run("1", 1000)).toThrow("limits must be an object");
  expect(() => machine.resume(1000)).toThrow("limits must be an object");
});
