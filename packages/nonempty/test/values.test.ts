import assert from "node:assert";
import { inspect, isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Chain,
  NonEmptyMap,
  NonEmptySet,
  NonEmptyString,
  NonEmptyVec,
  NonEmptyVector,
} from "../src/index.ts";
import { kinds, samples } from "./support.ts";

describe("deep equality", () => {
  test.each(kinds)("of a $name depends on its elements, not on how it was built", (kind) => {
    fc.assert(
      fc.property(samples(kind, 1), samples(kind, 1), ([a, xs], [b, ys]) => {
        expect(isDeepStrictEqual(a, kind.Class.from(xs))).toBe(true);
        expect(isDeepStrictEqual(a, b)).toBe(isDeepStrictEqual(xs, ys));
        if (!isDeepStrictEqual(xs, ys)) expect(a).not.toEqual(b);
      }),
    );
  });

  test.each([
    [NonEmptyMap.of(["a", 1]), NonEmptyMap.of(["a", 2])],
    [NonEmptyVec.of(1), NonEmptyVec.of(2)],
    [Chain.of(Chain.of(1)), Chain.of(Chain.of(2))],
    [Chain.of(1), NonEmptyVector.of(1)],
  ])("tells different collections apart (%#)", (a, b) => {
    expect(a).not.toEqual(b);
    expect(a).not.toStrictEqual(b);
    assert.notDeepEqual(a, b);
    assert.notDeepStrictEqual(a, b);
  });

  test("ignores a vec's spare capacity", () => {
    assert.deepStrictEqual(NonEmptyVec.withCapacity(1, 8), NonEmptyVec.of(1));
  });
});

describe("equals", () => {
  const nested = (x) => NonEmptyVector.of(Chain.of(NonEmptySet.of(NonEmptyString.of(x))));

  test("compares nested collections by value, and other objects by identity", () => {
    expect(nested("a").equals(nested("a"))).toBe(true);
    expect(nested("a").equals(nested("b"))).toBe(false);
    expect(Chain.of([1]).equals(Chain.of([1]))).toBe(false);
    expect(Chain.of(0, Number.NaN).equals(Chain.of(-0, Number.NaN))).toBe(true);
  });

  test.each([undefined, null, 1, "Chain(1)", NonEmptyVector.of(1)])("refuses %s", (other) => {
    expect(Chain.of(1).equals(other)).toBe(false);
  });

  test("ignores the order of a set or a map, and pairs their elements one to one", () => {
    const chains = (...xs) => NonEmptySet.from(xs.map((x) => Chain.of(x)));
    expect(chains(1, 2).equals(chains(2, 1))).toBe(true);
    expect(chains(1, 1, 2).equals(chains(1, 2, 2))).toBe(false);
    const map = NonEmptyMap.of([Chain.of(1), nested("a")], ["b", undefined]);
    expect(map.equals(NonEmptyMap.of(["b", undefined], [Chain.of(1), nested("a")]))).toBe(true);
    expect(map.equals(NonEmptyMap.of(["c", undefined], [Chain.of(1), nested("a")]))).toBe(false);
    expect(map.equals(map.updated("b", 1))).toBe(false);
  });
});

test.each([
  [NonEmptyVector.of(1, "a"), "NonEmptyVector [ 1, 'a' ]", '[1,"a"]'],
  [Chain.of(NonEmptySet.of(1)), "Chain [ NonEmptySet [ 1 ] ]", "[[1]]"],
  [NonEmptyString.of("hi"), "NonEmptyString 'hi'", '"hi"'],
  [NonEmptyMap.of(["a", 1]), "NonEmptyMap { 'a' => 1 }", '[["a",1]]'],
  [NonEmptyVec.withCapacity(1, 4), "NonEmptyVec [ 1 ]", "[1]"],
])("is logged and serialised by its elements (%#)", (collection, logged, json) => {
  expect(inspect(collection)).toBe(logged);
  expect(JSON.stringify(collection)).toBe(json);
});

test("a vec that holds itself can be logged", () => {
  const vec = NonEmptyVec.of(1);
  vec.push(vec);
  expect(inspect(vec)).toContain("NonEmptyVec [Array]");
});

test("natural order is ascending, with NaN last", () => {
  const [early, late] = [new Date(1), new Date(2)];
  const sorted = (...xs) => NonEmptyVector.from(xs).sorted().toArray();
  expect(sorted(10, Number.NaN, 9, 2n, -1)).toEqual([-1, 2n, 9, 10, Number.NaN]);
  expect(sorted("b", undefined, "", "B")).toEqual(["", "B", "b", undefined]);
  expect(sorted(true, false)).toEqual([false, true]);
  expect(sorted(late, early)).toEqual([early, late]);
  const withNaN = Chain.of(Number.NaN, 1, 2);
  expect([withNaN.min(), withNaN.max()]).toEqual([1, Number.NaN]);
});

test("a set keeps -0 as 0, as Set does", () => {
  expect([NonEmptySet.of(-0).head, NonEmptySet.of(1).added(-0).last]).toEqual([0, 0]);
});

test("a string's elements stay code points, whatever a function returns", () => {
  expect([...NonEmptyString.of("ß😀").map((letter) => letter.toUpperCase())]).toEqual([
    "S",
    "S",
    "😀",
  ]);
  expect([...NonEmptyString.of("\ud83d").concat("\ude00")]).toEqual(["😀"]);
});

test("a subclass of the vec has only its own instances", () => {
  class Stack extends NonEmptyVec {}
  expect([new Stack(1) instanceof Stack, new Stack(1) instanceof NonEmptyVec]).toEqual([
    true,
    true,
  ]);
  expect(new NonEmptyVec(1) instanceof Stack).toBe(false);
});
