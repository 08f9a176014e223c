import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  flatMap,
  groupBy,
  head,
  isNonEmpty,
  last,
  map,
  maxBy,
  minBy,
  NonEmptyMap,
  reverse,
  Size0Error,
  sort,
} from "../src/index.ts";
import { awkward, once } from "./support.ts";

test("the helpers agree with the built-ins, and leave their argument alone", () => {
  fc.assert(
    fc.property(fc.array(awkward, { minLength: 1 }).map(Object.freeze), (xs) => {
      const twice = (x, index) => [x, index];
      expect([isNonEmpty(xs), isNonEmpty([])]).toEqual([true, false]);
      expect([head(xs), last(xs)]).toEqual([xs[0], xs.at(-1)]);
      expect(map(xs, twice)).toEqual(xs.map(twice));
      expect(flatMap(xs, twice)).toEqual(xs.flatMap(twice));
      expect(reverse(xs)).toEqual(xs.toReversed());
      expect([...groupBy(xs, (x) => x)]).toEqual(
        [...new Set(xs)].map((key) => [key, xs.filter((x) => Object.is(x, key))]),
      );
    }),
  );
});

test("sort, minBy and maxBy order numbers as numbers, and keep the first of equals", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -12, max: 12 }), { minLength: 1 }).map(Object.freeze),
      (xs) => {
        const bySize = (a, b) => Math.abs(a) - Math.abs(b);
        expect(sort(xs)).toEqual(xs.toSorted((a, b) => a - b));
        expect(sort(xs, bySize)).toEqual(xs.toSorted(bySize));
        expect(minBy(xs, Math.abs)).toBe(xs.toSorted(bySize)[0]);
        expect(maxBy(xs, Math.abs)).toBe(xs.toSorted((a, b) => bySize(b, a))[0]);
        expect(maxBy(xs, Math.abs, (a, b) => b - a)).toBe(minBy(xs, Math.abs));
      },
    ),
  );
});

describe.each(Object.entries({ head, last, map, flatMap, reverse, sort, groupBy, minBy, maxBy }))(
  "%s",
  (name, helper) => {
    const callback = (x) => (name === "flatMap" ? [x] : x);

    test("throws for an array that was emptied through an alias", () => {
      expect(() => helper([], callback)).toThrow(new Size0Error("The array"));
    });

    test("is not misled by a callback that empties the array", () => {
      const array = [2, 3, 1];
      const emptying = (x) => {
        array.length = 0;
        return callback(x);
      };
      expect(helper(array, emptying)).toEqual(helper([2, 3, 1], callback));
    });
  },
);

test("NonEmptyMap agrees with Map", () => {
  const entry = fc.tuple(awkward, awkward);
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1 }), entry, (entries, [key, value]) => {
      const [ours, model] = [NonEmptyMap.from(once(entries)), new Map(entries)];
      const visited = [];
      ours.forEach((v, k) => void visited.push([k, v]));
      for (const all of [visited, [...ours], ours.toArray(), [...ours.toMap()]]) {
        expect(all).toEqual([...model]);
      }
      for (const view of ["keys", "values", "entries"]) {
        expect([...ours[view]()]).toEqual([...model[view]()]);
      }
      expect([ours.size, ours.head, ours.last]).toEqual([
        model.size,
        [...model][0],
        [...model].at(-1),
      ]);
      expect([ours.get(key), ours.has(key)]).toEqual([model.get(key), model.has(key)]);
      expect([...ours.mapValues((v, k) => [v, k])]).toEqual(
        [...model].map(([k, v]) => [k, [v, k]]),
      );
      expect([...ours.updated(key, value)]).toEqual([...model.set(key, value)]);
    }),
  );
  expect(String(NonEmptyMap.of(["a", 1], ["b", 2]))).toBe("NonEmptyMap(a -> 1, b -> 2)");
});
