import { describe, expect, test } from "vitest";
import {
  flatMap,
  NonEmptyMap,
  NonEmptyString,
  NonEmptyVec,
  NonEmptyVector,
  Size0Error,
} from "../src/index.ts";
import { generics, kinds, sequences } from "./support.ts";

const never = [Number.NaN, 1.5, "1", null];

/** Each call, made on three elements, with the integers that it must refuse besides `never`. */
const sizes = {
  grouped: [(c, n) => c.grouped(n), 0, -1],
  "sliding size": [(c, n) => c.sliding(n), 0],
  "sliding step": [(c, n) => c.sliding(1, n), 0],
  take: [(c, n) => c.take(n), -1],
  drop: [(c, n) => c.drop(n), -1],
  slice: [(c, n) => c.slice(0, n)],
  "copyToArray start": [(c, n) => c.copyToArray([0], n), -1, 2],
  "copyToArray count": [(c, n) => c.copyToArray([0], 0, n), -1],
};
const indices = {
  get: [(c, n) => c.get(n), -1, 3, Infinity, undefined],
  updated: [(c, n) => c.updated(n, "x"), -1, 3],
  "patch from": [(c, n) => c.patch(n, ["x"], 0), -1, 4],
  "patch replaced": [(c, n) => c.patch(0, ["x"], n), -1],
  padTo: [(c, n) => c.padTo(n, "x"), -1, Infinity],
  startsWith: [(c, n) => c.startsWith([], n), -1],
  indexOf: [(c, n) => c.indexOf("a", n)],
  lastIndexOf: [(c, n) => c.lastIndexOf("a", n)],
  indexOfSlice: [(c, n) => c.indexOfSlice("a", n)],
  lastIndexOfSlice: [(c, n) => c.lastIndexOfSlice("a", n)],
  lengthCompare: [(c, n) => c.lengthCompare(n)],
};
const mutations = {
  get: indices.get,
  at: [(c, n) => c.at(n)],
  set: [(c, n) => c.set(n, "x"), -1, 3],
  insert: [(c, n) => c.insert(n, "x"), -1, 4],
  swap: [(c, n) => c.swap(0, n), -1, 3],
  tryRemove: [(c, n) => c.tryRemove(n), -1, 3],
  trySwapRemove: [(c, n) => c.trySwapRemove(n), -1, 3],
  trySplitOff: [(c, n) => c.trySplitOff(n), -1, 4],
  tryTruncate: [(c, n) => c.tryTruncate(n), -1],
  tryResize: [(c, n) => c.tryResize(n, "x"), -1, 2 ** 32],
  "drain start": [(c, n) => c.drain(n, 2), -1, 3],
  "splice end": [(c, n) => c.splice(1, n, ["x"]), -1, 4],
  reserve: [(c, n) => c.reserve(n), -1, 2 ** 32],
  reserveExact: [(c, n) => c.reserveExact(n), -1, Infinity],
  withCapacity: [(_, n) => NonEmptyVec.withCapacity("x", n), 0, 2 ** 32],
};

describe.each([
  ...kinds.map((kind) => ({
    ...kind,
    calls: { ...sizes, ...(sequences.includes(kind) && indices) },
  })),
  { name: "NonEmptyVec", Class: NonEmptyVec, calls: mutations },
])("$name names a bad index or size, and stays as it was", ({ Class, calls }) => {
  test.each(Object.entries(calls))("%s", (_, [call, ...outOfRange]) => {
    const c = Class.of("a", "b", "c");
    for (const bad of [...never, ...outOfRange]) {
      expect(() => call(c, bad)).toThrow(RangeError);
      expect(() => call(c, bad)).toThrow(`but is ${bad === "1" ? '"1"' : bad}`);
    }
    expect([...c]).toEqual(["a", "b", "c"]);
  });
});

describe("what the types forbid is also refused at run time", () => {
  const classes = [...kinds.map(({ Class }) => Class), NonEmptyMap, NonEmptyVec];

  test.each(classes)("no empty collection is built (%#)", (Class) => {
    expect(() => Class.of()).toThrow(Size0Error);
    expect(Class.from([])).toBeUndefined();
    expect(() => Class.from(undefined)).toThrow(TypeError);
  });

  test.each(generics)("$name", ({ name, Class }) => {
    expect(() => Class.of(1).flatMap(() => [])).toThrow(`${name} cannot be empty`);
    expect(() => Class.of([]).flatten()).toThrow(Size0Error);
    expect(() => Class.of([]).transpose()).toThrow(Size0Error);
    expect(() => Class.of([1, 2], [3]).transpose()).toThrow(/^row size .* but is 1$/);
    expect(() => Class.of(1, "2").sum()).toThrow('"2" is not a number or a bigint');
    expect(() => Class.of({}, {}).min()).toThrow("has no natural order: pass a comparator");
  });

  test("arrays and vecs", () => {
    expect(() => flatMap([1], () => [])).toThrow(Size0Error);
    expect(() => NonEmptyVector.of(1).patch(0, [], 1)).toThrow(Size0Error);
    expect(() => new NonEmptyVec()).toThrow(Size0Error);
    expect(() => NonEmptyVec.of(1).cloneFrom([])).toThrow(Size0Error);
  });
});

describe("NonEmptyString", () => {
  const text = NonEmptyString.of("a");

  test("cannot be made or mapped to nothing", () => {
    expect(NonEmptyString.from("")).toBeUndefined();
    expect(NonEmptyString.from(["", ""])).toBeUndefined();
    expect(() => NonEmptyString.of("")).toThrow("NonEmptyString cannot be empty");
    expect(() => text.map(() => "")).toThrow(Size0Error);
    expect(() => text.patch(0, "", 1)).toThrow(Size0Error);
  });

  test.each(["", "ab", "\ud83d", 1])(
    "takes only one whole character as an element, not %j",
    (bad) => {
      const message = `${JSON.stringify(bad)} is not one character`;
      expect(() => text.appended(bad)).toThrow(message);
      expect(() => text.prepended(bad)).toThrow(message);
      expect(() => text.updated(0, bad)).toThrow(message);
      expect(() => text.padTo(2, bad)).toThrow(message);
    },
  );
});
