import fc from "fast-check";
import { expect, test } from "vitest";
import { NonZeroLong, PosZInt } from "../src/index.ts";
import { edges, family, numbers } from "./family.ts";

/** An integer rounded to 24 significant bits, ties to even, in exact arithmetic. */
function nearestFloat(integer) {
  if (integer < 0n) return -nearestFloat(-integer);
  const step = 2n ** BigInt(Math.max(integer.toString(2).length - 24, 0));
  const [steps, rest] = [integer / step, integer % step];
  const up = 2n * rest > step || (2n * rest === step && steps % 2n === 1n);
  return Number((up ? steps + 1n : steps) * step);
}

test("PosZInt has each of Scala's conversions", () => {
  const odd = PosZInt(16777217);
  expect(PosZInt.widenToInt(odd)).toBe(16777217);
  expect(PosZInt.widenToLong(odd)).toBe(16777217n);
  expect(PosZInt.widenToFloat(odd)).toBe(16777216);
  expect(PosZInt.widenToDouble(odd)).toBe(16777217);
  expect(PosZInt.widenToPosZLong(odd)).toBe(16777217n);
  expect(PosZInt.widenToPosZFloat(odd)).toBe(16777216);
  expect(PosZInt.widenToPosZDouble(odd)).toBe(16777217);
});

test("an Int rounds to the nearest float, with ties to even", () => {
  expect(PosZInt.widenToFloat(PosZInt(16777219))).toBe(16777220);
  expect(PosZInt.widenToFloat(PosZInt.MaxValue)).toBe(2147483648);
  fc.assert(fc.property(fc.nat(), (x) => PosZInt.widenToFloat(x) === nearestFloat(BigInt(x))));
});

test("a Long rounds once, not by way of a double", () => {
  const justAboveTie = 2n ** 60n + 2n ** 36n + 1n;
  expect(Math.fround(Number(justAboveTie))).toBe(2 ** 60);
  expect(NonZeroLong.widenToFloat(justAboveTie)).toBe(2 ** 60 + 2 ** 37);

  const nearTies = fc
    .tuple(
      fc.constantFrom(1n, -1n),
      fc.bigInt({ min: 2n ** 23n, max: 2n ** 24n - 1n }),
      fc.bigInt({ min: 0n, max: 38n }),
      fc.oneof(fc.bigInt({ min: -2n, max: 2n }), fc.bigInt({ min: -4096n, max: 4096n })),
    )
    .map(([sign, digits, shift, nudge]) => sign * (((2n * digits + 1n) << shift) + nudge));
  const longs = fc.oneof(nearTies, numbers.filter(NonZeroLong.isValid));
  fc.assert(
    fc.property(longs, (x) => NonZeroLong.widenToFloat(x) === nearestFloat(x)),
    { numRuns: 5000 },
  );
});

test.each(family)(
  "$name widens to values that keep its sign",
  ({ sign, width, companion, admits }) => {
    const all = ["Int", "Long", "Float", "Double"];
    const targets = all.slice(all.indexOf(width.replace("Finite", "")));
    const kept = { Percentage: "PosZ", "": "Finite" }[sign] ?? sign;
    const prefixes = kept.startsWith("Pos") ? ["", "PosZ"] : [""];
    const names = Object.keys(companion).filter((key) => key.startsWith("widenTo"));
    expect(names).toHaveLength(targets.length * prefixes.length);
    for (const target of targets) {
      const wider = family.find(({ name }) => name === kept + target);
      for (const prefix of prefixes) {
        const widened = edges.filter(admits).map(companion[`widenTo${prefix}${target}`]);
        expect(widened.filter((x) => !wider.admits(x))).toEqual([]);
      }
    }
  },
);
