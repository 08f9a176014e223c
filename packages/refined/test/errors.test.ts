import { expect, test } from "vitest";
import * as refined from "../src/index.ts";

const { AssertionError, PosZInt } = refined;

test.each([
  ["PosZInt", -1, "an integer from 0 to 2147483647, got -1"],
  ["NegInt", 1.5, "an integer from -2147483648 to -1, got 1.5"],
  ["NonZeroInt", 0, "an integer from -2147483648 to 2147483647 other than 0, got 0"],
  ["PercentageInt", 101, "an integer from 0 to 100, got 101"],
  ["PosLong", 0n, "a bigint from 1 to 9223372036854775807, got 0n"],
  ["PosLong", 1, "a bigint from 1 to 9223372036854775807, got 1"],
  ["PosFloat", 0.1, "a 32-bit float above 0, got 0.1"],
  ["NegZFiniteFloat", 1, "a finite 32-bit float of at most 0, got 1"],
  ["PosZDouble", Number.NaN, "a number of at least 0, got NaN"],
  ["NegDouble", 0, "a number below 0, got 0"],
  ["NonZeroDouble", 0, "a number other than 0, got 0"],
  ["PosFiniteDouble", Infinity, "a finite number above 0, got Infinity"],
  ["FiniteDouble", -Infinity, "a finite number, got -Infinity"],
])("%s explains why it refuses %s", (name, value, reason) => {
  const { error } = Reflect.get(refined, name).tryingValid(value);
  expect(error.message).toBe(`${name} must be ${reason}`);
});

test.each([
  ["1", '"1"'],
  ["a\nb", '"a\\nb"'],
  [1n, "1n"],
  [[1], "an object"],
  [null, "null"],
  [undefined, "undefined"],
  [Symbol("s"), "Symbol(s)"],
])("%o is shown as %s", (value, shown) => {
  expect(PosZInt.tryingValid(value).error.message.split(", got ")[1]).toBe(shown);
});

test("AssertionError is an Error with its own name", () => {
  const error = new AssertionError("why");
  expect(error).toBeInstanceOf(Error);
  expect(String(error)).toBe("AssertionError: why");
});

test("an index passed by map does not reach the message", () => {
  expect([-1].map(PosZInt.tryingValid)[0].error.message).toMatch(/got -1$/);
});
