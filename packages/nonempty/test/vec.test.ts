import fc from "fast-check";
import { expect, test } from "vitest";
import { NonEmptyVec, Size0Error } from "../src/index.ts";
import { awkward, once, range } from "./support.ts";

const ok = (value) => ({ ok: true, value });
const refused = { ok: false, error: expect.any(Size0Error) };
const replace = (xs, next) => void xs.splice(0, xs.length, ...next);
const firstOfRuns = (xs, key) => xs.filter((x, i) => i === 0 || !Object.is(key(x), key(xs[i - 1])));
const width = (x) => String(x).length;

// Each step acts on the vec `v` and on the array `xs`, and gives both results. `i` is an index,
// and `start` to `end` a range.
const steps = {
  push: ({ v, xs, x }) => [v.push(x), void xs.push(x)],
  pop: ({ v, xs }) => [v.pop(), xs.length > 1 ? xs.pop() : undefined],
  tryPop: ({ v, xs }) => [v.tryPop(), xs.length > 1 ? ok(xs.pop()) : refused],
  set: ({ v, xs, i, x }) => [v.set(i, x), replace(xs, xs.with(i, x))],
  at: ({ v, xs, n }) => [
    [v.at(n), v.at(-n)],
    [xs.at(n), xs.at(-n)],
  ],
  ends: ({ v, xs, x, n }) => {
    [v.first, v.last] = [n, x];
    [xs[0], xs[xs.length - 1]] = [n, x];
    return [
      [v.first, v.last],
      [xs[0], x],
    ];
  },
  insert: ({ v, xs, end, x }) => [v.insert(end, x), void xs.splice(end, 0, x)],
  extend: ({ v, xs, ys }) => [v.extend(once(ys)), void xs.push(...ys)],
  extendFromSlice: ({ v, xs, ys }) => [v.extendFromSlice(ys), void xs.push(...ys)],
  append: ({ v, xs, ys }) => {
    const source = [...ys];
    v.append(source);
    xs.push(...ys);
    return [source, []];
  },
  tryRemove: ({ v, xs, i }) => [v.tryRemove(i), xs.length > 1 ? ok(xs.splice(i, 1)[0]) : refused],
  trySwapRemove: ({ v, xs, i }) => {
    const expected = xs.length > 1 ? ok(xs[i]) : refused;
    if (xs.length > 1) replace(xs, xs.with(i, xs.at(-1)).slice(0, -1));
    return [v.trySwapRemove(i), expected];
  },
  tryTruncate: ({ v, xs, n }) => [v.tryTruncate(n), n ? ok(void xs.splice(n)) : refused],
  tryResize: ({ v, xs, n, x }) => [
    v.tryResize(n, x),
    n
      ? ok(
          replace(
            xs,
            range(n).map((i) => (i in xs ? xs[i] : x)),
          ),
        )
      : refused,
  ],
  trySplitOff: ({ v, xs, end }) => [
    v.trySplitOff(end),
    end > 0 && end < xs.length ? ok(NonEmptyVec.from(xs.splice(end))) : refused,
  ],
  drain: ({ v, xs, start, end }) => [
    v.drain(start, end),
    xs.splice(start || 1, end - (start || 1)),
  ],
  splice: ({ v, xs, start, end, ys }) => {
    if (end - start < xs.length + ys.length) {
      return [v.splice(start, end, once(ys)), xs.splice(start, end - start, ...ys)];
    }
    expect(() => v.splice(start, end, ys)).toThrow(Size0Error);
    return [];
  },
  swap: ({ v, xs, i }) => [v.swap(0, i), replace(xs, xs.with(0, xs[i]).with(i, xs[0]))],
  reverse: ({ v, xs }) => [v.reverse(), void xs.reverse()],
  sort: ({ v, xs }) => [
    v.sort((a, b) => width(a) - width(b)),
    replace(
      xs,
      range(10).flatMap((w) => xs.filter((x) => width(x) === w)),
    ),
  ],
  dedup: ({ v, xs }) => [
    v.dedup(),
    replace(
      xs,
      firstOfRuns(xs, (x) => x),
    ),
  ],
  dedupByKey: ({ v, xs }) => [v.dedupByKey(width), replace(xs, firstOfRuns(xs, width))],
  cloneFrom: ({ v, xs, x, ys }) => [v.cloneFrom([x, ...ys]), replace(xs, [x, ...ys])],
  clone: ({ v, xs, x }) => {
    const copy = v.clone();
    copy.push(x);
    return [[...copy], [...xs, x]];
  },
  mapped: ({ v, xs }) => [v.mapped(width), NonEmptyVec.from(xs.map(width))],
  tryMapped: ({ v, xs }) => [v.tryMapped(ok), ok(NonEmptyVec.from(xs))],
  copies: ({ v, xs }) => [
    [v.toArray(), v.intoVec(), v.asVec(), v.asSlice()].map((copy) => copy.splice(0)),
    [xs, xs, xs, xs],
  ],
  reserve: ({ v, xs, n }) => [v.reserve(n) ?? v.capacity() >= xs.length + n, true],
  reserveExact: ({ v, xs, n }) => {
    const expected = Math.max(v.capacity(), xs.length + n);
    return [v.reserveExact(n) ?? v.capacity(), expected];
  },
  shrinkToFit: ({ v, xs }) => [v.shrinkToFit() ?? v.capacity(), xs.length],
};

test("any sequence of operations agrees with an array, and leaves an element", () => {
  const few = fc.array(awkward, { maxLength: 3 });
  const call = fc.record({
    name: fc.constantFrom(...Object.keys(steps)),
    x: awkward,
    ys: few,
    n: fc.nat(7),
    m: fc.nat(7),
  });
  fc.assert(
    fc.property(
      awkward,
      few,
      fc.array(call, { maxLength: 30, size: "max" }),
      (first, rest, calls) => {
        const [v, xs] = [new NonEmptyVec(first, rest), [first, ...rest]];
        for (const { name, x, ys, n, m } of calls) {
          const [start, end] = [n, m].map((bound) => bound % (xs.length + 1)).sort((a, b) => a - b);
          const [actual, expected] = steps[name]({ v, xs, x, ys, n, i: n % xs.length, start, end });
          expect(actual).toEqual(expected);
          expect([...v]).toEqual(xs);
          expect(v.length).toBe(Math.max(xs.length, 1));
        }
      },
    ),
    { numRuns: 500 },
  );
});

test("vecs are ordered as their texts are", () => {
  const word = fc.stringMatching(/^[ab]{1,3}$/);
  fc.assert(
    fc.property(word, word, word, (a, b, c) => {
      const [x, y] = [a, b].map(NonEmptyVec.from);
      const [low, high] = [b, c].sort();
      expect(x.compare(y)).toBe(a < b ? -1 : +(a > b));
      expect([x.lt(y), x.le(y), x.gt(y), x.ge(y)]).toEqual([a < b, a <= b, a > b, a >= b]);
      expect([x.equals(y), x.equals([...b])]).toEqual([a === b, a === b]);
      expect([[...x.min(y)].join(""), [...x.max(y)].join("")]).toEqual([a, b].sort());
      expect([...x.clamp(...[low, high].map(NonEmptyVec.from))].join("")).toBe([a, b, c].sort()[1]);
    }),
  );
  const [one, two] = [NonEmptyVec.of(1), NonEmptyVec.of(2)];
  expect(one.compare(two, (a, b) => 5 * (b - a))).toBe(1);
  expect(() => one.clamp(two, one)).toThrow("NonEmptyVec(2) comes after NonEmptyVec(1)");
});

test("dedupBy compares each element with the last one kept", () => {
  const vec = NonEmptyVec.of(1, 2, 3, 4, 5);
  vec.dedupBy((element, kept) => element - kept < 2);
  expect([...vec]).toEqual([1, 3, 5]);
});

test("an empty array is refused", () => {
  const empty = [];
  expect(NonEmptyVec.tryFromVec(empty)).toEqual(refused);
  expect(NonEmptyVec.fromVec(empty).error).toBe(empty);
  expect(NonEmptyVec.fromVec([undefined])).toEqual(ok(new NonEmptyVec(undefined)));
});

test("a vec can be extended with itself, but not drained by append", () => {
  const vec = NonEmptyVec.of(1, 2);
  vec.extend(vec);
  expect(() => vec.append(vec)).toThrow(Size0Error);
  expect([...vec]).toEqual([1, 2, 1, 2]);
});

test("a callback or an iterable that throws changes nothing", () => {
  const vec = NonEmptyVec.of(2, 2, 1);
  const failOn1 = (x) => {
    if (x === 1) throw new Error("one");
    return x;
  };
  function* failing() {
    yield 5;
    failOn1(1);
  }
  expect(() => vec.extend(failing())).toThrow("one");
  expect(() => vec.dedupByKey(failOn1)).toThrow("one");
  expect(() => vec.sort((a, b) => failOn1(a) - failOn1(b))).toThrow("one");
  expect([...vec]).toEqual([2, 2, 1]);
});

test("a million elements overflow no call stack", () => {
  const vec = NonEmptyVec.from(range(1_000_000));
  vec.splice(1, 1, vec);
  vec.append(vec.drain());
  expect(vec.length).toBe(2_000_000);
});
