import { expectTypeOf, test } from "vitest";
import {
  Chain,
  End,
  flatMap,
  groupBy,
  head,
  isNonEmpty,
  last,
  map,
  maxBy,
  minBy,
  type NonEmptyArray,
  NonEmptyMap,
  NonEmptySet,
  NonEmptyString,
  NonEmptyVec,
  NonEmptyVector,
  type Result,
  reverse,
  type Size0Error,
  sort,
} from "../src/index.ts";

declare const vector: NonEmptyVector<number>;
declare const chain: Chain<number>;
declare const set: NonEmptySet<number>;
declare const text: NonEmptyString;
declare const array: NonEmptyArray<number>;
declare const users: NonEmptyVector<{ name: string; born: Date }>;
declare const mixed: Chain<string | number>;
declare const unknownText: string;
declare const unknownList: number[];

const isString = (value: unknown) => typeof value === "string";

test("map, sort, flatMap and scan keep the class", () => {
  expectTypeOf(vector.map(String)).toEqualTypeOf<NonEmptyVector<string>>();
  expectTypeOf(chain.map(String)).toEqualTypeOf<Chain<string>>();
  expectTypeOf(set.map(String)).toEqualTypeOf<NonEmptySet<string>>();
  expectTypeOf(text.map((letter) => letter.toUpperCase())).toEqualTypeOf<NonEmptyString>();
  expectTypeOf(chain.sorted()).toEqualTypeOf<Chain<number>>();
  expectTypeOf(users.sortBy((user) => user.born)).toEqualTypeOf<typeof users>();
  expectTypeOf(chain.flatMap((x) => [x, `${x}`])).toEqualTypeOf<Chain<string | number>>();
  expectTypeOf(set.flatMap(() => text)).toEqualTypeOf<NonEmptySet<string>>();
  expectTypeOf(text.flatMap((letter) => letter + letter)).toEqualTypeOf<NonEmptyString>();
  expectTypeOf(vector.scan(0, (a, b) => a + b)).toEqualTypeOf<NonEmptyVector<number>>();
  expectTypeOf(chain.scanLeft("", (a, b) => a + b)).toEqualTypeOf<Chain<string>>();
  expectTypeOf(text.scanLeft(0, (n) => n + 1)).toEqualTypeOf<[number, ...number[]]>();
  expectTypeOf(chain.sliding(2)).toEqualTypeOf<IterableIterator<Chain<number>>>();
  // @ts-expect-error: the arrays might all be empty
  vector.flatMap(() => unknownList);
  // @ts-expect-error: so might the strings
  vector.flatMap(() => unknownText);
});

test("the array helpers keep non-emptiness", () => {
  expectTypeOf(map(array, String)).toEqualTypeOf<[string, ...string[]]>();
  expectTypeOf(flatMap(array, (x) => [x, x])).toEqualTypeOf<[number, ...number[]]>();
  expectTypeOf(sort(array)).toEqualTypeOf<[number, ...number[]]>();
  expectTypeOf(sort([3, 1])).toEqualTypeOf<[number, ...number[]]>();
  expectTypeOf(reverse([1, "a"])).toEqualTypeOf<[string | number, ...(string | number)[]]>();
  expectTypeOf([head(array), last(array), minBy(array, (x) => -x)]).toEqualTypeOf<number[]>();
  // @ts-expect-error: the array may be empty
  head(unknownList);
  if (isNonEmpty(unknownList)) {
    expectTypeOf(maxBy(unknownList, Math.abs)).toEqualTypeOf<number>();
    unknownList.push(1);
  }
});

test("head, min, maxBy and reduce are total", () => {
  expectTypeOf([vector.head, chain.last, set.min(), vector.max()]).toEqualTypeOf<number[]>();
  expectTypeOf(users.maxBy((user) => user.name)).toEqualTypeOf<typeof users.head>();
  expectTypeOf(set.reduce((a, b) => a + b)).toEqualTypeOf<number>();
  expectTypeOf(text.min()).toEqualTypeOf<string>();
});

test("only naturally ordered types need no comparator", () => {
  users.min((a, b) => +a.born - +b.born);
  // @ts-expect-error: objects have no natural order
  users.min();
  // @ts-expect-error: nor as keys
  users.sortBy((user) => user);
  // @ts-expect-error: nor has a mix
  mixed.sorted();
  // @ts-expect-error: nor in an array
  sort([{}, {}]);
  // @ts-expect-error: nor in a vec
  NonEmptyVec.of({}).lt([{}]);
  const least = <T extends number>(values: Chain<T>): T => values.min();
  expectTypeOf(least(chain)).toEqualTypeOf<number>();
});

test("a groupBy lookup may be absent, but a group is never empty", () => {
  expectTypeOf(chain.groupBy(String).get("1")).toEqualTypeOf<Chain<number> | undefined>();
  expectTypeOf(text.groupBy(Number).head).toEqualTypeOf<[number, NonEmptyString]>();
  expectTypeOf(groupBy(array, String)).toEqualTypeOf<NonEmptyMap<string, [number, ...number[]]>>();
  expectTypeOf(NonEmptyMap.of(["a", 1])).toExtend<ReadonlyMap<string, number>>();
});

test("filter loses the guarantee, and narrows with a type guard", () => {
  expectTypeOf(vector.filter((x) => x > 0)).toEqualTypeOf<number[]>();
  expectTypeOf(set.tail()).toEqualTypeOf<Set<number>>();
  expectTypeOf(text.take(1)).toEqualTypeOf<string>();
  expectTypeOf(mixed.filter(isString)).toEqualTypeOf<string[]>();
  expectTypeOf(NonEmptySet.from(mixed).filter(isString)).toEqualTypeOf<Set<string>>();
  expectTypeOf(mixed.find(isString)).toEqualTypeOf<string | undefined>();
});

test("nothing builds an empty collection", () => {
  // @ts-expect-error: no element
  NonEmptyVector.of();
  // @ts-expect-error: no element
  Chain.of();
  // @ts-expect-error: the array may be empty
  NonEmptySet.of(...unknownList);
  // @ts-expect-error: no entry
  NonEmptyMap.of();
  // @ts-expect-error: no element
  NonEmptyVec.of();
  // @ts-expect-error: no text
  NonEmptyString.of();
  // @ts-expect-error: empty text
  NonEmptyString.of("");
  // @ts-expect-error: the text may be empty
  NonEmptyString.of(unknownText);
  expectTypeOf(End).not.toExtend<Chain<never>>();
  expectTypeOf(End.prepended(1).prepended(2)).toEqualTypeOf<Chain<number>>();
});

test("from may give undefined only when its argument may be empty", () => {
  expectTypeOf(Chain.from(unknownList)).toEqualTypeOf<Chain<number> | undefined>();
  expectTypeOf(Chain.from(unknownText)).toEqualTypeOf<Chain<string> | undefined>();
  expectTypeOf(Chain.from([1, "a"])).toEqualTypeOf<Chain<number | string>>();
  expectTypeOf(Chain.from([...unknownList, 1])).toEqualTypeOf<Chain<number>>();
  expectTypeOf(NonEmptyVector.from(array)).toEqualTypeOf<NonEmptyVector<number>>();
  expectTypeOf(NonEmptySet.from(chain)).toEqualTypeOf<NonEmptySet<number>>();
  expectTypeOf(NonEmptyMap.from([["a", 1]])).toEqualTypeOf<NonEmptyMap<string, number>>();
  expectTypeOf(NonEmptyString.from("a")).toEqualTypeOf<NonEmptyString>();
  expectTypeOf(NonEmptyString.from(["a", "b"])).toEqualTypeOf<NonEmptyString>();
  expectTypeOf(NonEmptyString.from(unknownText)).toEqualTypeOf<NonEmptyString | undefined>();
});

test("sum and product need numbers or bigints", () => {
  expectTypeOf(vector.sum()).toEqualTypeOf<number>();
  expectTypeOf(set.map(BigInt).product()).toEqualTypeOf<bigint>();
  // @ts-expect-error: strings
  chain.map(String).sum();
  // @ts-expect-error: numbers and bigints do not add up
  Chain.from([1, 1n]).sum();
});

test("adding widens the element type no more than it must", () => {
  const lights = NonEmptyVector.of<"red" | "green">("red");
  expectTypeOf(lights.appended("green")).toEqualTypeOf<typeof lights>();
  expectTypeOf(set.added(1, 2)).toEqualTypeOf<NonEmptySet<number>>();
  expectTypeOf(chain.prepended(unknownText)).toEqualTypeOf<Chain<number | string>>();
  expectTypeOf(lights).toExtend<NonEmptyVector<string>>();
  expectTypeOf(mixed).not.toExtend<Chain<number>>();
  expectTypeOf(chain).not.toExtend<NonEmptyVector<number>>();
  const twice = <T>(values: Chain<T>, value: T): Chain<T> =>
    values.prepended(value).concat([value]);
  expectTypeOf(twice(chain, 1)).toEqualTypeOf<Chain<number>>();
  expectTypeOf(text.patch(0, "ab", 1).concat("c")).toEqualTypeOf<NonEmptyString>();
  // @ts-expect-error: a string holds only text
  text.appended(1);
});

test("nested and paired elements", () => {
  const pairs = chain.map(String).zipWithIndex();
  expectTypeOf(pairs.unzip()).toEqualTypeOf<[Chain<string>, Chain<number>]>();
  expectTypeOf(pairs.toMap()).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(text.toMap()).toEqualTypeOf<Map<number, string>>();
  expectTypeOf(Chain.of(vector).flatten()).toEqualTypeOf<Chain<number>>();
  expectTypeOf(Chain.of(chain).transpose()).toEqualTypeOf<Chain<Chain<number>>>();
  // @ts-expect-error: the arrays may be empty
  Chain.of(unknownList).flatten();
  // @ts-expect-error: not pairs
  chain.toMap();
});

test("the vec says when it may refuse", () => {
  const vec = new NonEmptyVec(1);
  expectTypeOf(vec.pop()).toEqualTypeOf<number | undefined>();
  expectTypeOf(vec.tryPop()).toEqualTypeOf<Result<number, Size0Error>>();
  expectTypeOf(vec.max(vec).mapped(String).first).toEqualTypeOf<string>();
  // @ts-expect-error: the length cannot be assigned
  vec.length = 0;
});
