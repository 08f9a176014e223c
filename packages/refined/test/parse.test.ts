import fc from "fast-check";
import { expect, test } from "vitest";
import { FiniteDouble, NonZeroLong, PosDouble, PosFloat, PosZInt, PosZLong } from "../src/index.ts";
import { family } from "./family.ts";

test.each([
  ...["", " ", " 1", "1 ", "1\n", "12abc", "0x10", "0b1", "0o7", "1_000", "1,000", "1n", "١"],
  ...[".", "-", "+-1", "1.2.3", "1e", "e1", "1e1.5", "NaN", "infinity"],
])("%j is no numeral", (text) => {
  for (const { companion } of family) {
    expect(companion.parse(text).error.message).toContain(`, got ${JSON.stringify(text)}`);
  }
});

test.each([
  ["42", 42],
  ["+42", 42],
  ["0042", 42],
  ["42.", 42],
  ["42.00", 42],
  ["1e6", 1e6],
  ["1.5E+3", 1500],
  [".5e1", 5],
  ["4200e-2", 42],
  ["-0", 0],
  ["0e999999999999", 0],
  ["0e-999999999999", 0],
])("%j is the integer %i", (text, value) => {
  expect(PosZInt.parse(text)).toEqual({ ok: true, value });
  expect(PosZLong.parse(text)).toEqual({ ok: true, value: BigInt(value) });
});

test.each([
  ...["-1", "1.5", "15e-1", "1e99", "9223372036854775808", "Infinity"],
  ...["1.00000000000000001", "1e-999", "1e999999999999", "1e-999999999999"],
])("%j is refused as it was typed", (text) => {
  expect(PosZInt.parse(text).error.message).toBe(
    `PosZInt must be an integer from 0 to 2147483647, got ${text}`,
  );
  expect(PosZLong.parse(text).error.message).toContain(`, got ${text}`);
});

test("a Long keeps every digit, wherever the point is written", () => {
  const longs = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).filter((x) => x !== 0n);
  fc.assert(
    fc.property(longs, fc.nat(25), (value, shift) => {
      const digits = String(value < 0n ? -value : value).padStart(shift, "0");
      const point = digits.length - shift;
      const text = `${value < 0n ? "-" : ""}${digits.slice(0, point)}.${digits.slice(point)}`;
      expect(NonZeroLong.parse(`${text}e${shift}`)).toEqual({ ok: true, value });
      expect(NonZeroLong.parse(`${text}1e${shift}`).ok).toBe(false);
    }),
  );
});

test("a fraction is read as the nearest double, and then checked", () => {
  expect(FiniteDouble.parse("-.1")).toEqual({ ok: true, value: -0.1 });
  expect(PosDouble.parse("1e999")).toEqual({ ok: true, value: Infinity });
  expect(FiniteDouble.parse("1e999").ok).toBe(false);
  expect(PosDouble.parse("1e-999").ok).toBe(false);
  expect(PosFloat.parse("0.1").ok).toBe(false);
});

test("a million digits are read", () => {
  const zeros = "0".repeat(1_000_000);
  expect(PosZLong.parse(`${zeros}7.${zeros}`)).toEqual({ ok: true, value: 7n });
  expect(PosZInt.parse(`${zeros}x`).ok).toBe(false);
});
