import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NonEmptyMap, NonEmptySet, NonEmptyVector } from "../src/index.ts";
import { generics, kinds, range, sequences } from "./support.ts";

// Each step takes a collection and its model to the next pair.
const anyKind = [
  (c, xs, x) => [c.concat([x]), [...xs, x]],
  (c, xs, x) => [c.map(() => x), xs.map(() => x)],
  (c, xs) => [[...c.grouped(2)].at(-1), xs.slice(xs.length % 2 ? -1 : -2)],
  (c, xs) => [c.groupBy(() => 0).get(0), xs],
  (c, xs) => {
    c.toArray().length = 0;
    c.toSet().clear();
    c.to((elements) => elements.splice(0));
    return [c, xs];
  },
];
const append = (c, xs, x) => [c.appended(x), [...xs, x]];
const prepend = (c, xs, x) => [c.prepended(x), [x, ...xs]];
const sequenceOnly = [
  ...range(4).flatMap(() => [append, prepend]),
  (c, xs, x) => [c.updated(0, x), xs.with(0, x)],
  (c, _, x) => [c.patch(0, [x], Infinity), [x]],
  (c, xs) => [c.reverse(), xs.toReversed()],
  (c, xs) => [c.distinct(), [...new Set(xs)]],
];
const setOnly = range(8).map(() => (c, xs, x) => [c.added(x), [...xs, x]]);

describe.each(kinds)("$name", (kind) => {
  const { Class, element, normal } = kind;
  const isSet = Class === NonEmptySet;

  test("no operations, on whichever versions, empty a collection or change an earlier one", () => {
    const step = fc.constantFrom(...anyKind, ...(isSet ? setOnly : sequenceOnly));
    const steps = fc.array(fc.tuple(step, fc.nat(3), element), { maxLength: 40, size: "max" });
    fc.assert(
      fc.property(element, steps, (first, chosen) => {
        const versions = [[Class.of(first), [first]]];
        for (const [apply, age, x] of chosen) {
          const [next, model] = apply(...versions.at(-1 - (age % versions.length)), x);
          versions.push([next, normal(model)]);
        }
        for (const [c, xs] of versions) {
          // Single elements are read first, since reading the whole rearranges the storage.
          expect([c.size, c.head, c.last]).toEqual([xs.length, xs[0], xs.at(-1)]);
          for (const [, , x] of isSet ? chosen : []) expect(c.has(x)).toBe(xs.includes(x));
          if (!isSet) expect(range(c.size).map((index) => c.get(index))).toEqual(xs);
          expect([...c]).toEqual(xs);
          expect(c.size).toBeGreaterThan(0);
        }
      }),
    );
  });

  test("keeps no array that it was given", () => {
    const given = ["a", "b"];
    const made = [Class.from(given), Class.of(...given), Class.of("a").concat(given.slice(1))];
    given.length = 0;
    for (const c of made) expect([...c]).toEqual(["a", "b"]);
  });

  test("never shows a callback its own array", () => {
    const c = Class.of("a", "b");
    const vandal = (...given) => {
      for (const argument of given) if (Array.isArray(argument)) argument.length = 0;
      return "x";
    };
    const takingOne = `collectFirst count exists filter find flatMap forall forEach groupBy map
      maxBy minBy reduce reduceLeft reduceRight indexWhere lastIndexWhere prefixLength reverseMap
      sortBy sortWith`.split(/\s+/);
    for (const name of takingOne) c[name]?.(vandal);
    for (const name of ["fold", "foldLeft", "foldRight", "scan", "scanLeft", "scanRight"]) {
      c[name]("z", vandal);
    }
    expect([...c]).toEqual(["a", "b"]);
  });

  test("a loop does not see what is added during it", () => {
    const grow = (c, x) => (isSet ? c.added(x) : c.appended(x));
    const c = grow(Class.of("a"), "b");
    const seen = [];
    for (const x of c) seen.push(x, grow(c, "c").size);
    expect(seen).toEqual(["a", 3, "b", 3]);
  });
});

test.each([1023, 1024, 1025, 2048])("two versions part ways after %i additions", (count) => {
  const elements = range(count + 1);
  for (const [add, order] of [
    ["appended", (xs) => xs],
    ["prepended", (xs) => xs.toReversed()],
  ]) {
    const base = elements.slice(1).reduce((v, x) => v[add](x), NonEmptyVector.of(0));
    const [left, right] = ["l", "r"].map((x) => base[add](x)[add](x));
    expect(range(right.size).map((index) => right.get(index))).toEqual(
      order([...elements, "r", "r"]),
    );
    expect([...left]).toEqual(order([...elements, "l", "l"]));
    expect([...base]).toEqual(order(elements));
  }
});

test("a map keeps no entry that it was given or handed out", () => {
  const entry = ["a", 1];
  const map = NonEmptyMap.of(entry);
  for (const pair of [entry, map.head, map.last, map.toArray()[0]]) pair[1] = 2;
  map.toMap().clear();
  map.updated("a", 3);
  expect([...map]).toEqual([["a", 1]]);
});

describe("a million elements", () => {
  const SIZE = 1_000_000;

  test.each(generics)("overflow no call stack in a $name", ({ name, Class }) => {
    const add = { NonEmptyVector: "appended", Chain: "prepended", NonEmptySet: "added" }[name];
    let c = Class.of(0);
    for (let x = 1; x < SIZE; x++) c = c[add](x);
    const buffer = [];
    c.copyToBuffer(buffer);
    expect(buffer.length).toBe(SIZE);
    expect(c.max()).toBe(SIZE - 1);
    expect(c.foldRight(0, (_, count) => count + 1)).toBe(SIZE);
    expect(Class.of(c).flatten().equals(c)).toBe(true);
  });

  test.each(sequences)(
    "are searched in linear time and permuted lazily in a $name",
    ({ Class }) => {
      const c = Class.from("a".repeat(SIZE)).patch(SIZE, Class.of("b"), 0);
      // A quadratic search would need 250 billion steps for either of these.
      expect(c.indexOfSlice(`${"a".repeat(SIZE / 2)}b`)).toBe(SIZE / 2);
      expect(c.lastIndexOfSlice(`b${"a".repeat(SIZE / 2)}`)).toBe(-1);
      expect(c.permutations().next().value.last).toBe("b");
      expect(c.sliding(SIZE / 2).next().value.size).toBe(SIZE / 2);
    },
  );
});
