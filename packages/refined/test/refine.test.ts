import { expect, test } from "vitest";
import { float32, float64, int32, int64, refine } from "../src/index.ts";

const even = { rule: "that is even", test: (n) => n % 2 === 0 };

test("bounds are inclusive", () => {
  const Port = refine("Port", int32, 1, 65535);
  expect([0, 1, 65535, 65536].map(Port.isValid)).toEqual([false, true, true, false]);
  expect([Port.MinValue, Port.MaxValue]).toEqual([1, 65535]);
  expect(Port.add(Port(65535), Port(1))).toBeUndefined();
  expect(() => Port(0)).toThrow("Port must be an integer from 1 to 65535, got 0");
});

test("a condition is part of the rule, and sees only values within the bounds", () => {
  const Even = refine("Even", int32, 0, 100, even);
  expect([2, 3, 102, "2", 2n].map(Even.isValid)).toEqual([true, false, false, false, false]);
  expect(Even.parse("3").error.message).toBe(
    "Even must be an integer from 0 to 100 that is even, got 3",
  );
});

test("isValid gives a boolean whatever the condition returns", () => {
  const Odd = refine("Odd", int32, 1, 9, { rule: "that is odd", test: (n) => n % 2 });
  expect([1, 2].map(Odd.isValid)).toEqual([true, false]);
});

test.each([
  [float64, 0, 1, "a number from 0 to 1"],
  [float64, 5e-324, 1, "a number above 0 and at most 1"],
  [float64, -1, -5e-324, "a number of at least -1 and below 0"],
  [float64, -273.15, Infinity, "a number of at least -273.15"],
  [float64, -Infinity, Number.MAX_VALUE, "a number of at most 1.7976931348623157e+308"],
  [float32, -0.5, 0.5, "a 32-bit float from -0.5 to 0.5"],
  [int64, 0n, 9n, "a bigint from 0 to 9"],
])("range %# is put into words", (width, min, max, rule) => {
  expect(() => refine("X", width, min, max)(null)).toThrow(`X must be ${rule}, got null`);
});

test.each([
  ["are the wrong way round", int32, 9, 1, 9],
  ["are not integers", int32, 0.5, 9, 0.5],
  ["need more than 32 bits", int32, 0, 2 ** 31, 2 ** 31],
  ["need more than 64 bits", int64, 0n, 2n ** 63n, `${2n ** 63n}n`],
  ["are of the wrong type", int64, 0, 9, 0],
  ["are not exact as floats", float32, 0.1, 1, 0.1],
  ["are beyond the floats", float32, 0, 1e39, 1e39],
  ["are not numbers", float64, "0", 1, '"0"'],
  ["are NaN", float64, Number.NaN, 1, "NaN"],
  ["break the condition", int32, 0, 99, 99, even],
])("bounds that %s are refused at once", (_, width, min, max, culprit, condition) => {
  expect(() => refine("X", width, min, max, condition)).toThrow(`, got ${culprit}`);
});
