import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NonEmptyMap, NonEmptyString } from "../src/index.ts";
import { generics, kinds, once, range, samples, sequences } from "./support.ts";

// Each row is [the member's result, the same from an array]. A row receives the collection `c`,
// its elements `xs`, random arguments, and ways to make the expected collection.

const pair = (a, b) => `(${a} ${b})`;
const width = (x) => String(x).length;
const descending = (a, b) => width(b) - width(a);
const same = (a, b) => [a].includes(b);
const scanned = (xs, start, step) =>
  range(xs.length + 1).map((n) => xs.slice(0, n).reduce(step, start));
const startsAt = (xs, ys, i) =>
  i + ys.length <= xs.length && ys.every((y, j) => same(y, xs[i + j]));
const starts = (xs, ys) => range(xs.length + 1).filter((i) => startsAt(xs, ys, i));
const leading = (xs, p) => [...xs.map(p), false].indexOf(false);
const swapFor =
  ({ x, y }) =>
  (element) =>
    same(element, x) ? y : element;

function windows(xs, size, step) {
  const isNeeded = (i) => i % step === 0 && (i === 0 || i - step + size < xs.length);
  return range(xs.length)
    .filter(isNeeded)
    .map((i) => xs.slice(i, i + size));
}

function orders(xs) {
  if (xs.length === 0) return [[]];
  const firsts = [...new Set(xs)];
  const grouped = firsts.flatMap((first) => xs.filter((x) => same(x, first)));
  return firsts.flatMap((first) => {
    const rest = grouped.toSpliced(
      grouped.findIndex((x) => same(x, first)),
      1,
    );
    return orders(rest).map((order) => [first, ...order]);
  });
}

const shared = {
  head: ({ c, xs }) => [c.head, xs[0]],
  last: ({ c, xs }) => [c.last, xs.at(-1)],
  size: ({ c, xs }) => [c.size, xs.length],
  length: ({ c, xs }) => [c.length, xs.length],
  isEmpty: ({ c }) => [c.isEmpty, false],
  nonEmpty: ({ c }) => [c.nonEmpty, true],
  iterator: ({ c, xs }) => [[...c.iterator()], xs],
  toArray: ({ c, xs }) => [c.toArray(), xs],
  toSet: ({ c, xs }) => [c.toSet(), new Set(xs)],
  to: ({ c, xs }) => [c.to((elements) => ({ elements })), { elements: xs }],
  forEach: ({ c, xs }) => {
    const calls = [];
    c.forEach((...given) => void calls.push(given));
    return [calls, xs.map((x, index) => [x, index])];
  },
  contains: ({ c, xs, x }) => [c.contains(x), xs.includes(x)],
  exists: ({ c, xs, p }) => [c.exists(p), xs.some(p)],
  forall: ({ c, xs, p }) => [c.forall(p), xs.every(p)],
  count: ({ c, xs, p }) => [c.count(p), xs.filter(p).length],
  find: ({ c, xs, p }) => [c.find(p), xs.find(p)],
  collectFirst: ({ c, xs, p }) => [
    c.collectFirst((x) => (p(x) ? x : undefined)),
    xs.filter(p).find((x) => x !== undefined),
  ],
  sameElements: ({ c, xs, ys }) => [
    [c.sameElements(once(xs)), c.sameElements([...xs, ...ys]), c.sameElements(ys)],
    [true, ys.length === 0, xs.length === ys.length && startsAt(xs, ys, 0)],
  ],
  equals: ({ c, xs, make }) => [
    [c.equals(make(xs)), c.equals(make([...xs, "z"])), c.equals(xs)],
    [true, false, false],
  ],
  fold: ({ c, xs, x }) => [c.fold(x, pair), xs.reduce(pair, x)],
  foldLeft: ({ c, xs, x }) => [c.foldLeft(x, pair), xs.reduce(pair, x)],
  foldRight: ({ c, xs, x }) => [c.foldRight(x, pair), xs.reduceRight((r, e) => pair(e, r), x)],
  reduce: ({ c, xs }) => [c.reduce(pair), xs.reduce(pair)],
  reduceLeft: ({ c, xs }) => [c.reduceLeft(pair), xs.reduce(pair)],
  reduceRight: ({ c, xs }) => [c.reduceRight(pair), xs.reduceRight((r, e) => pair(e, r))],
  min: ({ c, xs, sortedBy }) => [c.min(descending), sortedBy(xs, (x) => -width(x))[0]],
  max: ({ c, xs, sortedBy }) => [c.max(descending), sortedBy(xs, width)[0]],
  minBy: ({ c, xs, sortedBy }) => [c.minBy(width), sortedBy(xs, width)[0]],
  maxBy: ({ c, xs, sortedBy }) => [c.maxBy(width), sortedBy(xs, (x) => -width(x))[0]],
  mkString: ({ c, xs }) => [
    [c.mkString(), c.mkString("-"), c.mkString("<", "", ">")],
    [xs.map(String).join(""), xs.map(String).join("-"), `<${xs.map(String).join("")}>`],
  ],
  copyToArray: ({ c, xs, n, m }) => {
    const target = range(n + 3);
    c.copyToArray(target, n, m);
    return [
      target,
      range(n + 3).map((i) => (i >= n && i - n < Math.min(m, xs.length) ? xs[i - n] : i)),
    ];
  },
  copyToBuffer: ({ c, xs, ys }) => {
    const target = [...ys];
    c.copyToBuffer(target);
    return [target, [...ys, ...xs]];
  },
  map: ({ c, xs, x, y, make }) => [c.map(swapFor({ x, y })), make(xs.map(swapFor({ x, y })))],
  flatMap: ({ c, xs, x, make }) => [
    c.flatMap((e) => make([e, x])),
    make(xs.flatMap((e) => [e, x])),
  ],
  concat: ({ c, xs, ys, make }) => [c.concat(once(ys)), make([...xs, ...ys])],
  union: ({ c, xs, ys, make }) => [c.union(once(ys)), make([...xs, ...ys])],
  scan: ({ c, xs, make }) => [c.scan("z", pair), make(scanned(xs, "z", pair))],
  scanLeft: ({ c, xs, x, hold }) => [c.scanLeft(x, pair), hold(scanned(xs, x, pair))],
  scanRight: ({ c, xs, x, hold }) => [
    c.scanRight(x, pair),
    hold(scanned(xs.toReversed(), x, (r, e) => pair(e, r)).reverse()),
  ],
  groupBy: ({ c, xs, make }) => [
    c.groupBy(width),
    NonEmptyMap.from(xs.map((x) => [width(x), make(xs.filter((y) => width(y) === width(x)))])),
  ],
  grouped: ({ c, xs, n, make }) => [[...c.grouped(n + 1)], windows(xs, n + 1, n + 1).map(make)],
  sliding: ({ c, xs, n, m, make }) => [
    [[...c.sliding(n + 1)], [...c.sliding(n + 1, m + 1)]],
    [windows(xs, n + 1, 1).map(make), windows(xs, n + 1, m + 1).map(make)],
  ],
  zipWithIndex: ({ c, xs, hold }) => [c.zipWithIndex(), hold(xs.map((x, index) => [x, index]))],
  zipAll: ({ c, xs, ys, x, y, hold }) => [
    c.zipAll(once(ys), x, y),
    hold(
      range(Math.max(xs.length, ys.length)).map((i) => [i in xs ? xs[i] : x, i in ys ? ys[i] : y]),
    ),
  ],
  unzip: ({ c, xs, hold }) => [c.unzip((x) => [x, width(x)]), [xs, xs.map(width)].map(hold)],
  unzip3: ({ c, xs, p, hold }) => [
    c.unzip3((x) => [x, width(x), p(x)]),
    [xs, xs.map(width), xs.map(p)].map(hold),
  ],
  filter: ({ c, xs, p, plain }) => [c.filter(p), plain(xs.filter(p))],
  tail: ({ c, xs, plain }) => [c.tail(), plain(xs.slice(1))],
  take: ({ c, xs, n, plain }) => [c.take(n), plain(xs.slice(0, n))],
  drop: ({ c, xs, n, plain }) => [c.drop(n), plain(xs.slice(n))],
  slice: ({ c, xs, at, m, plain }) => [c.slice(at, m), plain(xs.slice(at, m))],
};

const positional = {
  get: ({ c, xs }) => [range(xs.length).map((index) => c.get(index)), xs],
  isDefinedAt: ({ c, xs, at }) => [
    [c.isDefinedAt(at), c.isDefinedAt(0.5)],
    [at in xs, false],
  ],
  indices: ({ c, xs }) => [c.indices(), range(xs.length)],
  lengthCompare: ({ c, xs, at }) => [c.lengthCompare(at), Math.sign(xs.length - at)],
  indexOf: ({ c, xs, x, at }) => [c.indexOf(x, at), xs.findIndex((e, i) => i >= at && same(e, x))],
  lastIndexOf: ({ c, xs, x, at }) => [
    [c.lastIndexOf(x), c.lastIndexOf(x, at)],
    [xs.findLastIndex((e) => same(e, x)), xs.findLastIndex((e, i) => i <= at && same(e, x))],
  ],
  indexWhere: ({ c, xs, p, at }) => [
    [c.indexWhere(p), c.indexWhere(p, at)],
    [xs.findIndex(p), xs.findIndex((e, i) => i >= at && p(e))],
  ],
  lastIndexWhere: ({ c, xs, p, at }) => [
    c.lastIndexWhere(p, at),
    xs.findLastIndex((e, i) => i <= at && p(e)),
  ],
  prefixLength: ({ c, xs, p }) => [c.prefixLength(p), leading(xs, p)],
  segmentLength: ({ c, xs, p, at }) => [
    c.segmentLength(p, at),
    leading(xs.slice(Math.max(at, 0)), p),
  ],
  containsSlice: ({ c, xs, part }) => [c.containsSlice(once(part)), starts(xs, part).length > 0],
  indexOfSlice: ({ c, xs, part, at }) => [
    c.indexOfSlice(once(part), at),
    starts(xs, part).find((i) => i >= at) ?? -1,
  ],
  lastIndexOfSlice: ({ c, xs, part, at }) => [
    c.lastIndexOfSlice(once(part), at),
    starts(xs, part).findLast((i) => i <= at) ?? -1,
  ],
  startsWith: ({ c, xs, part, n }) => [
    [c.startsWith(once(part)), c.startsWith(once(part), n)],
    [startsAt(xs, part, 0), startsAt(xs, part, n)],
  ],
  endsWith: ({ c, xs, part }) => [
    c.endsWith(once(part)),
    starts(xs, part).includes(xs.length - part.length),
  ],
  corresponds: ({ c, xs, n }) => [
    [xs.map(width), xs.slice(0, n).map(width), xs.map(() => -1)].map((widths) =>
      c.corresponds(once(widths), (x, w) => width(x) === w),
    ),
    [true, n >= xs.length, false],
  ],
  appended: ({ c, xs, x, make }) => [c.appended(x), make([...xs, x])],
  prepended: ({ c, xs, x, make }) => [c.prepended(x), make([x, ...xs])],
  updated: ({ c, xs, x, n, make }) => [
    c.updated(n % xs.length, x),
    make(xs.with(n % xs.length, x)),
  ],
  patch: ({ c, xs, ys, x, n, m, make }) => [
    c.patch(Math.min(n, xs.length), make([x, ...ys]), m),
    make(xs.toSpliced(n, m, x, ...ys)),
  ],
  padTo: ({ c, xs, x, n, make }) => [
    c.padTo(n, x),
    make([...xs, ...range(n - xs.length).map(() => x)]),
  ],
  distinct: ({ c, xs, make }) => [c.distinct(), make([...new Set(xs)])],
  reverse: ({ c, xs, make }) => [c.reverse(), make(xs.toReversed())],
  reverseIterator: ({ c, xs }) => [[...c.reverseIterator()], xs.toReversed()],
  reverseMap: ({ c, xs, hold }) => [c.reverseMap(width), hold(xs.toReversed().map(width))],
  sorted: ({ c, xs, make, sortedBy }) => [
    c.sorted(descending),
    make(sortedBy(xs, (x) => -width(x))),
  ],
  sortBy: ({ c, xs, make, sortedBy }) => [c.sortBy(width), make(sortedBy(xs, width))],
  sortWith: ({ c, xs, make, sortedBy }) => [
    c.sortWith((a, b) => width(a) < width(b)),
    make(sortedBy(xs, width)),
  ],
  permutations: ({ xs, make }) => [
    [...make(xs.slice(0, 4)).permutations()].map(String).sort(),
    orders(xs.slice(0, 4)).map(make).map(String).sort(),
  ],
};

const nesting = {
  flatten: ({ c, xs, x, make }) => [
    c.map((e) => make([e, x])).flatten(),
    make(xs.flatMap((e) => [e, x])),
  ],
  transpose: ({ c, xs, make }) => [
    c.map((x) => [x, width(x)]).transpose(),
    make([make(xs), make(xs.map(width))]),
  ],
  toMap: ({ c, xs }) => [
    c.map((x) => [width(x), x]).toMap(),
    new Map(xs.map((x) => [width(x), x])),
  ],
  sum: ({ c, xs }) => [c.map((_, i) => i + 1).sum(), (xs.length * (xs.length + 1)) / 2],
  product: ({ c, xs }) => [
    c.map((_, i) => BigInt(i + 1)).product(),
    xs.reduce((product, _, i) => product * BigInt(i + 1), 1n),
  ],
  toString: ({ c, xs, name }) => [c.toString(), `${name}(${xs.map(String).join(", ")})`],
  toJSON: ({ c, xs }) => [JSON.stringify(c), JSON.stringify(xs)],
};

const codes = (xs) => xs.map((x) => x.codePointAt(0));
const own = {
  NonEmptySet: {
    has: ({ c, xs, x }) => [c.has(x), new Set(xs).has(x)],
    added: ({ c, xs, ys }) => [[...c.added(...ys)], [...new Set([...xs, ...ys])]],
  },
  NonEmptyString: {
    theString: ({ c, xs }) => [c.theString, xs.join("")],
    toString: ({ c, xs }) => [`${c}`, xs.join("")],
    toJSON: ({ c, xs }) => [JSON.stringify(c), JSON.stringify(xs.join(""))],
    charAt: ({ c, xs, n }) => [c.charAt(n % xs.length), xs[n % xs.length]],
    toMap: ({ c, xs }) => [c.toMap(), new Map(xs.entries())],
    sum: ({ c, xs }) => [c.sum(), codes(xs).reduce((a, b) => a + b)],
    product: ({ c, xs }) => [c.product(), codes(xs).reduce((a, b) => a * b)],
  },
};

const sortedBy = (xs, key) =>
  xs
    .map((x) => [x])
    .sort(([a], [b]) => key(a) - key(b))
    .map(([x]) => x);

describe.each(kinds)("$name agrees with an array", (kind) => {
  const { name, Class, element, plain } = kind;
  const make = (elements) => Class.from(elements);
  const hold = Class === NonEmptyString ? (elements) => elements : make;
  const few = fc.array(element, { maxLength: 4 });
  const given = fc.record({
    sample: samples(kind),
    x: element,
    y: element,
    ys: few,
    passing: few,
    n: fc.nat(8),
    m: fc.nat(5),
    at: fc.integer({ min: -2, max: 10 }),
  });
  const rows = {
    ...shared,
    ...(sequences.includes(kind) && positional),
    ...(generics.includes(kind) && nesting),
    ...own[name],
  };

  test.each(Object.entries(rows))("%s", (_, row) => {
    fc.assert(
      fc.property(given, ({ sample: [c, xs], passing, ...rest }) => {
        const p = (x) => passing.includes(x);
        // A random slice would seldom occur, so half of them are cut from the elements.
        const part = rest.m % 2 ? rest.ys : xs.slice(rest.n % 3, rest.n);
        const [actual, expected] = row({
          c,
          xs,
          p,
          part,
          name,
          make,
          hold,
          plain,
          sortedBy,
          ...rest,
        });
        expect(actual).toStrictEqual(expected);
        expect([...c]).toStrictEqual(xs);
      }),
    );
  });
});

test("slice search finds overlapping and repetitive patterns", () => {
  const bits = (minLength, maxLength) =>
    fc.array(fc.constantFrom("a", "b"), { minLength, maxLength, size: "max" });
  fc.assert(
    fc.property(bits(1, 40), bits(0, 6), (xs, pattern) => {
      const text = NonEmptyString.from(xs);
      expect(text.indexOfSlice(pattern)).toBe(xs.join("").indexOf(pattern.join("")));
      expect(text.lastIndexOfSlice(pattern)).toBe(xs.join("").lastIndexOf(pattern.join("")));
    }),
    { numRuns: 2000 },
  );
});
