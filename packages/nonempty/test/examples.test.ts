// The worked examples in the documentation of Scalactic, of the vec1 crate and of Enso's prelude.
import { describe, expect, test } from "vitest";
import { Chain, End, NonEmptySet, NonEmptyString, NonEmptyVec, Vec1 } from "../src/index.ts";
import { generics, sequences } from "./support.ts";

const add = (a, b) => a + b;
const everyPair = [1, 2, 3].flatMap((number) => [..."abc"].map((letter) => [number, letter]));

describe.each(generics)("$name", ({ name, Class, plain }) => {
  const { of } = Class;
  const numbers = of(1, 2, 3);

  test("prints its name and elements", () => {
    expect(String(numbers)).toBe(`${name}(1, 2, 3)`);
    expect(numbers[Symbol.toStringTag]).toBe(name);
  });

  test("map and minBy", () => {
    expect(numbers.map((x) => x + 1)).toStrictEqual(of(2, 3, 4));
    expect(of(1).map((x) => x + 1)).toStrictEqual(of(2));
    expect(of(-1, -2, 3, 4, 5).minBy(Math.abs)).toBe(-1);
  });

  test("tail and filter give the plain collection", () => {
    expect(of(1).tail()).toStrictEqual(plain([]));
    expect(numbers.filter((x) => x < 10)).toStrictEqual(plain([1, 2, 3]));
    expect(numbers.filter((x) => x > 10)).toStrictEqual(plain([]));
  });

  test("for expressions, with and without a condition", () => {
    const pairsWith = (number) => of("a", "b", "c").map((letter) => [number, letter]);
    const kept = [...numbers.filter((x) => x < 10)];
    expect(numbers.flatMap(pairsWith)).toStrictEqual(Class.from(everyPair));
    expect(kept.map((x) => x + 1)).toEqual([2, 3, 4]);
    expect(kept.flatMap((number) => [...pairsWith(number)])).toEqual(everyPair);
  });

  test("scans", () => {
    for (const scan of ["scan", "scanLeft"]) {
      expect(numbers[scan](0, add)).toStrictEqual(of(0, 1, 3, 6));
      expect(numbers[scan]("z", add)).toStrictEqual(of("z", "z1", "z12", "z123"));
    }
    expect([...numbers.scanRight(0, add)]).toEqual([6, 5, 3, 0]);
    expect([...numbers.scanRight("z", add)]).toEqual(["123z", "23z", "3z", "z"]);
  });
});

describe.each(sequences)("$name", ({ Class: { of } }) => {
  test("containsSlice", () => {
    expect(of("1", "2", "3").containsSlice(of("2", "3"))).toBe(true);
    expect(of("1", "2", "3").containsSlice(of("3", "4"))).toBe(false);
  });

  test("permutations", () => {
    const orders = ["abb", "bab", "bba"].map((order) => of(...order));
    expect([...of("a", "b", "b").permutations()]).toStrictEqual(orders);
  });

  test("is built from the end", () => {
    expect(of("3").prepended("2").prepended("1")).toStrictEqual(of("1", "2", "3"));
  });
});

test("End starts a chain but is none", () => {
  expect(End.prepended(3).prepended(2).prepended(1)).toStrictEqual(Chain.of(1, 2, 3));
  expect(End).not.toBeInstanceOf(Chain);
  expect(String(End)).toBe("End");
});

test("a set has no ends or slices: it grows by `added`, and is asked with `has`", () => {
  const set = NonEmptySet.of(1).added(2).added(3, 2, 1);
  expect(set).toStrictEqual(NonEmptySet.of(1, 2, 3));
  expect(NonEmptySet.of(2, 3).forall((x) => set.has(x))).toBe(true);
  expect(NonEmptySet.of(3, 4).forall((x) => set.has(x))).toBe(false);
});

describe("NonEmptyString, with digits where the examples have numbers", () => {
  const digits = NonEmptyString.of("123");
  const addDigits = (a, b) => Number(a) + Number(b);

  test("map, minBy, tail and filter", () => {
    expect(digits.map((digit) => addDigits(digit, 1)).theString).toBe("234");
    expect(NonEmptyString.of("1").map((digit) => addDigits(digit, 1)).theString).toBe("2");
    expect(NonEmptyString.of("12345").minBy((digit) => Math.abs(digit - 2))).toBe("2");
    expect(NonEmptyString.of("1").tail()).toBe("");
    expect(digits.filter((digit) => digit <= "9")).toBe("123");
    expect(digits.filter((digit) => digit > "9")).toBe("");
  });

  test("for expressions", () => {
    const pairs = digits.flatMap((digit) =>
      NonEmptyString.of("abc").map((letter) => digit + letter),
    );
    expect(pairs.theString).toBe(everyPair.flat().join(""));
  });

  test("scans", () => {
    expect(digits.scan(0, addDigits).theString).toBe("0136");
    expect(digits.scan("z", add).theString).toBe("zz1z12z123");
    expect(digits.scanLeft(0, addDigits)).toEqual([0, 1, 3, 6]);
    expect(digits.scanLeft("z", add)).toEqual(["z", "z1", "z12", "z123"]);
    expect(digits.scanRight(0, addDigits)).toEqual([6, 5, 3, 0]);
    expect(digits.scanRight("z", add)).toEqual(["123z", "23z", "3z", "z"]);
  });
});

describe("Vec1", () => {
  test("tryFromVec", () => {
    expect(Vec1.tryFromVec([1, 2, 3]).value.equals([1, 2, 3])).toBe(true);
  });

  test("an optional vec, doubled in place", () => {
    const doubled = (input) => {
      const vec = Vec1.from(input);
      for (const [index, x] of input.entries()) vec.set(index, x * 2);
      return vec;
    };
    expect(doubled([1, 2])).toStrictEqual(Vec1.of(2, 4));
    expect(doubled([])).toBeUndefined();
  });

  test("mapped, and the same without it", () => {
    const data = Vec1.of(1, 2, 3).mapped((x) => x * 2);
    expect(data.intoVec()).toEqual([2, 4, 6]);
    expect(Vec1.tryFromVec([...data].map((x) => x * 2)).value.asVec()).toEqual([4, 8, 12]);
  });

  test("tryMapped", () => {
    const failure = { ok: false, error: "failed" };
    expect(Vec1.of(1, 2, 3).tryMapped(() => failure)).toEqual(failure);
  });
});

describe("NonEmptyVec", () => {
  test("new and singleton", () => {
    for (const vec of [new NonEmptyVec(0, []), NonEmptyVec.singleton(0)]) {
      expect([vec.get(0), vec.at(0), vec.length, vec.capacity()]).toEqual([0, 0, 1, 1]);
    }
  });

  test("withCapacity grows only once it is full", () => {
    const vec = NonEmptyVec.withCapacity(0, 10);
    expect(vec.length).toBe(1);
    for (let x = 1; x < 10; x++) vec.push(x);
    expect(vec.capacity()).toBe(10);
    vec.push(11);
    expect(vec.capacity()).toBeGreaterThan(10);
  });

  test("reserve and shrinkToFit", () => {
    const vec = new NonEmptyVec(0, []);
    vec.reserve(10);
    expect(vec.capacity()).toBeGreaterThanOrEqual(11);
    const roomy = NonEmptyVec.withCapacity(0, 10);
    expect(roomy.capacity()).toBe(10);
    roomy.shrinkToFit();
    expect(roomy.capacity()).toBe(1);
  });

  test("first, last, length, isEmpty and push", () => {
    const vec = new NonEmptyVec(0, [1, 2]);
    expect([vec.get(0), vec.first, vec.last, vec.length, vec.isEmpty]).toEqual([0, 0, 2, 3, false]);
    vec.push(3);
    expect(vec.length).toBe(4);
  });

  test("pop keeps the last element", () => {
    const vec = new NonEmptyVec(0, [1]);
    expect([vec.pop(), vec.pop(), vec.length]).toEqual([1, undefined, 1]);
  });

  test("drain", () => {
    expect(new NonEmptyVec(0, [1, 2, 3, 4, 5]).drain(1, 6)).toEqual([1, 2, 3, 4, 5]);
  });

  test("splice and asSlice", () => {
    const vec = new NonEmptyVec(0, [1, 2, 3, 4, 5]);
    expect(vec.splice(0, 2, [10, 20, 30, 40])).toEqual([0, 1]);
    expect(vec.asSlice()).toEqual([10, 20, 30, 40, 2, 3, 4, 5]);
  });

  test("the buffer is read by index, there being no pointers", () => {
    const vec = NonEmptyVec.of(1, 2, 4);
    for (let index = 0; index < vec.length; index++) expect(vec.get(index)).toBe(1 << index);
  });
});
