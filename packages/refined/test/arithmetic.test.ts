import fc from "fast-check";
import { expect, test } from "vitest";
import { NegInt, NonZeroLong, PosDouble, PosFloat, PosInt, PosZDouble } from "../src/index.ts";
import { family, numbers, withoutNegativeZero } from "./family.ts";

const operations = { add: (a, b) => a + b, multiply: (a, b) => a * b };

test.each(family.filter(({ width }) => width === "Int" || width === "Long"))(
  "$name gives the exact result when it is valid, and nothing otherwise",
  ({ width, companion, admits }) => {
    const operands = numbers.filter(admits).map(withoutNegativeZero);
    fc.assert(
      fc.property(operands, operands, (a, b) => {
        for (const [name, operate] of Object.entries(operations)) {
          const exact = operate(BigInt(a), BigInt(b));
          const result = width === "Int" ? Number(exact) : exact;
          expect(companion[name](a, b)).toBe(admits(result) ? result : undefined);
        }
      }),
    );
  },
);

test("integers overflow one past the bound", () => {
  expect(PosInt.add(2147483646, 1)).toBe(2147483647);
  expect(PosInt.add(2147483647, 1)).toBeUndefined();
  expect(NegInt.add(NegInt.MinValue, -1)).toBeUndefined();
  expect(PosInt.multiply(65536, 65537)).toBeUndefined();
  expect(NonZeroLong.multiply(NonZeroLong.MinValue, -1n)).toBeUndefined();
});

test("a Float's result is rounded to 32 bits", () => {
  expect(PosFloat.add(16777216, 1)).toBe(16777216);
  expect(PosFloat.multiply(4097, 4097)).toBe(16785408);
  expect(PosDouble.add(0.1, 0.2)).toBe(0.30000000000000004);
});

test.each([
  ["PosFloat", PosFloat],
  ["PosDouble", PosDouble],
])(
  "%s tells overflow and underflow from an infinite operand",
  (_, { add, multiply, MinValue, MaxValue }) => {
    expect(add(MaxValue, MaxValue)).toBeUndefined();
    expect(multiply(MaxValue, 2)).toBeUndefined();
    expect(multiply(MinValue, MinValue)).toBeUndefined();
    expect(add(Infinity, 1)).toBe(Infinity);
    expect(multiply(2, Infinity)).toBe(Infinity);
  },
);

test("NaN is never a result", () => {
  expect(PosZDouble.multiply(0, Infinity)).toBeUndefined();
});
