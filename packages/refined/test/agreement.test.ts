import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as refined from "../src/index.ts";
import { baseOf, edges, family, numbers, withoutNegativeZero } from "./family.ts";

const { AssertionError } = refined;

const refuse = () => {
  throw new Error("A valid value needs no fallback, and an invalid one is never coerced");
};

const impostors = [
  ...[undefined, null, true, false, "", "1", "-1", Symbol("1"), [], [1], new Date(1), refuse],
  ...[Object(1), Object(1n), Object.create(null), { valueOf: refuse, toString: refuse }],
];

function expectAccepted(companion, input) {
  const value = withoutNegativeZero(input);
  expect(companion.isValid(input)).toBe(true);
  expect(companion(input)).toBe(value);
  expect(companion.from(input)).toBe(value);
  expect(companion.ensuringValid(input)).toBe(value);
  expect(companion.assert(input)).toBe(value);
  expect(companion.fromOrElse(input, refuse)).toBe(value);
  expect(companion.tryingValid(input)).toStrictEqual({ ok: true, value });
  expect(companion.goodOrElse(input, refuse)).toStrictEqual({ ok: true, value });
  expect(companion.rightOrElse(input, refuse)).toStrictEqual({ ok: true, value });
  expect(companion.passOrElse(input, refuse)).toStrictEqual({ ok: true });
  expect(companion["~standard"].validate(input)).toStrictEqual({ value });
}

function expectRefused(companion, input) {
  const { ok, error } = companion.tryingValid(input);
  expect(ok).toBe(false);
  expect(error).toBeInstanceOf(AssertionError);
  expect(companion.isValid(input)).toBe(false);
  expect(companion.from(input)).toBeUndefined();
  expect(() => companion(input)).toThrow(error);
  expect(() => companion.ensuringValid(input)).toThrow(error);
  expect(() => companion.assert(input)).toThrow(error);
  expect(companion.fromOrElse(input, () => companion.MaxValue)).toBe(companion.MaxValue);
  for (const orElse of [companion.goodOrElse, companion.rightOrElse, companion.passOrElse]) {
    const result = orElse(input, (given) => Object.is(given, input) && "mapped");
    expect(result).toStrictEqual({ ok: false, error: "mapped" });
  }
  const { message } = error;
  expect(companion["~standard"].validate(input)).toStrictEqual({ issues: [{ message }] });
}

test("the exports are the family, the factory, its widths and the error", () => {
  const tools = ["AssertionError", "float32", "float64", "int32", "int64", "refine"];
  expect(Object.keys(refined).sort()).toEqual([...family.map(({ name }) => name), ...tools].sort());
});

describe.each(family)("$name", ({ name, width, companion, admits }) => {
  test("every member agrees with the definition on every number", () => {
    const agrees = (x) => {
      (admits(x) ? expectAccepted : expectRefused)(companion, x);
      if (typeof x !== baseOf(width)) return;
      const parsed = companion.parse(Object.is(x, -0) ? "-0" : String(x));
      expect(parsed.ok).toBe(admits(x));
      expect(parsed.value).toBe(companion.from(x));
    };
    fc.assert(fc.property(numbers, agrees), { examples: edges.map((x) => [x]), numRuns: 200 });
  });

  test("every member refuses what is no number", () => {
    const others = fc.anything().filter((x) => typeof x !== "number");
    const refused = (x) => {
      expectRefused(companion, x);
      if (typeof x !== "string") expect(companion.parse(x)).toEqual(companion.tryingValid(x));
    };
    fc.assert(fc.property(others, refused), { examples: impostors.map((x) => [x]), numRuns: 40 });
  });

  test("an error names the type, the rule and the value", () => {
    for (const x of edges.filter((edge) => !admits(edge))) {
      const [, type, value] = /^(\w+) must be an? .+, got (.+)$/.exec(
        companion.tryingValid(x).error.message,
      );
      expect([type, value]).toEqual([name, typeof x === "bigint" ? `${x}n` : `${x}`]);
    }
  });

  test("ordering sorts from MinValue to MaxValue", () => {
    const finite = edges.filter((x) => admits(x) && Number.isFinite(Number(x))).map(companion.from);
    const sorted = finite.toSorted(companion.ordering);
    expect(sorted).toEqual(finite.toSorted((a, b) => Number(a - b)));
    expect([sorted[0], sorted.at(-1)]).toEqual([companion.MinValue, companion.MaxValue]);
    for (const x of edges.filter(admits)) expect(companion.ordering(x, x)).toBe(0);
  });
});
