import { range, times } from "./draw.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const alone = (values) => values.map((value) => [value]);

/** Integers in ±`bound`, of which some are often equal. */
function withTies(draw, count, bound) {
  const values = draw.integers(count, -bound, bound);
  const ties = draw.pick([0, 0, 0, 0, 0, 0, 1, 1, 1, count - 1]);
  return draw.shuffle(values.fill(values[0], 0, ties + 1));
}

function pairsWithSum(values, target) {
  return values.flatMap((a, index) =>
    values.slice(index + 1).flatMap((b) => (a + b === target ? [[a, b]] : [])),
  );
}

export const numberProblems = {
  "number-io": {
    stacks: [["INTEGER", "FLOAT"], ["FLOAT"]],
    sizes: [25, 1000],
    random: (draw) => [draw.integer(-100, 100), draw.float(-100, 100)],
    answer: (a, b) => [a + b],
  },
  smallest: {
    stacks: [times(4, () => "INTEGER"), ["INTEGER"]],
    sizes: [100, 1000],
    edges: () => [0, -100, 100].map((value) => times(4, () => value)),
    random: (draw) => (draw.chance(0.2) ? draw.integers(4, 0, 100) : withTies(draw, 4, 100)),
    answer: (...values) => [Math.min(...values)],
  },
  median: {
    stacks: [times(3, () => "INTEGER"), ["INTEGER"]],
    sizes: [100, 1000],
    random: (draw) => withTies(draw, 3, 100),
    answer: (...values) => [values.sort((a, b) => a - b)[1]],
  },
  "mirror-image": {
    stacks: [["INTVECTOR", "INTVECTOR"], ["BOOLEAN"]],
    sizes: [100, 1000],
    edges(draw) {
      const [a, b, c] = draw.integers(3, -1000, 1000);
      const short = [[], [a], [a, a], [a, b], [a, b, a], [a, b, c], [a, b, c, c, b, a]];
      const orders = [
        [a, c, b],
        [b, a, c],
        [b, c, a],
        [c, a, b],
        [c, b, a],
      ];
      return [
        ...short.map((values) => [values, values]),
        ...orders.map((order) => [[a, b, c], order]),
        [[0], [1]],
        [[1], [0]],
      ];
    },
    random(draw) {
      const values = draw.integers(draw.integer(1, 50), -1000, 1000);
      const mirrored = values.toReversed();
      const damaged = mirrored.with(draw.integer(0, values.length - 1), draw.integer(-1000, 1000));
      const other = draw.integers(values.length, -1000, 1000);
      return [values, draw.chance(0.5) ? mirrored : draw.pick([values, damaged, damaged, other])];
    },
    answer: (a, b) => [String(a) === String(b.toReversed())],
  },
  "negative-to-zero": {
    stacks: [["INTVECTOR"], ["INTVECTOR"]],
    sizes: [200, 2000],
    edges: () => alone([[], ...alone([-1000, -2, -1, 0, 1, 2, 1000]), [0, 0], [-1, 1], [1, -1]]),
    random(draw) {
      const [min, max] = draw.pick([[-1000, -1], [1, 1000], ...times(18, () => [-1000, 1000])]);
      return [draw.integers(draw.integer(1, 50), min, max)];
    },
    answer: (values) => [values.map((value) => Math.max(value, 0))],
  },
  "last-index-of-zero": {
    stacks: [["INTVECTOR"], ["INTEGER"]],
    sizes: [150, 1000],
    edges: (draw) =>
      alone([
        ...[1, -1, 9, -9].flatMap((value) => [
          [0, value],
          [value, 0],
        ]),
        ...[1, 2, 3, 10, 25, 50].map((length) => times(length, () => 0)),
        ...times(20, () => draw.shuffle([0, draw.pick([0, 4]), 7, -3])),
      ]),
    random(draw) {
      const zeros = draw.pick([0, 0.05, 0.2]);
      const rest = times(draw.integer(0, 49), () =>
        draw.chance(zeros) ? 0 : draw.integer(-50, 50),
      );
      return [draw.shuffle([0, ...rest])];
    },
    answer: (values) => [values.lastIndexOf(0)],
  },
  "vector-average": {
    stacks: [["FLOATVECTOR"], ["FLOAT"]],
    sizes: [100, 1000],
    edges: (draw) =>
      alone([
        ...alone([0, 1000, -1000]),
        ...[2, 2, 50, 50].map((length) => times(length, () => draw.float(-1000, 1000))),
      ]),
    random: (draw) => [times(draw.integer(1, 50), () => draw.float(-1000, 1000))],
    answer: (values) => [sum(values) / values.length],
  },
  "vectors-summed": {
    stacks: [["INTVECTOR", "INTVECTOR"], ["INTVECTOR"]],
    sizes: [150, 1500],
    edges: (draw) => [
      [[0], [0]],
      ...[0, 1, 1, 1, 2, 2, 50].map((length) => times(2, () => draw.integers(length, -1000, 1000))),
    ],
    random(draw) {
      const length = draw.integer(1, 50);
      return times(2, () => draw.integers(length, -1000, 1000));
    },
    answer: (a, b) => [a.map((value, index) => value + b[index])],
  },
  "count-odds": {
    stacks: [["INTVECTOR"], ["INTEGER"]],
    sizes: [200, 2000],
    edges: () => alone([[], ...alone(range(-10, 10)), [0, 0], [0, 1], [3, 5], [-3, -8]]),
    random(draw) {
      const odds = draw.chance(0.1) ? draw.pick([0, 1]) : draw.float(0, 1);
      const element = () => 2 * draw.integer(-500, 499) + (draw.chance(odds) ? 1 : 0);
      return [times(draw.integer(1, 50), element)];
    },
    answer: (values) => [values.filter((value) => value % 2 !== 0).length],
  },
  "fuel-cost": {
    stacks: [["INTVECTOR"], ["INTEGER"]],
    sizes: [200, 2000],
    edges: () =>
      alone([
        ...alone([...range(6, 17), 99_999, 100_000]),
        ...[6, 7, 8, 9, 100_000].flatMap((mass) =>
          [2, 20].map((count) => times(count, () => mass)),
        ),
      ]),
    random: (draw) => [draw.integers(draw.integer(1, 20), 6, 100_000)],
    answer: (masses) => [sum(masses.map((mass) => Math.floor(mass / 3) - 2))],
  },
  gcd: {
    stacks: [["INTEGER", "INTEGER"], ["INTEGER"]],
    sizes: [200, 2000],
    edges: () => [
      [1, 1],
      [1, 1_000_000],
      [1_000_000, 1_000_000],
      [48, 18],
      [5, 500_000],
      [832_040, 514_229],
    ],
    random(draw) {
      const factor = draw.chance(0.5) ? 1 : draw.integer(2, 1000);
      return times(2, () => factor * draw.integer(1, Math.floor(1_000_000 / factor)));
    },
    answer: (a, b) => [gcd(a, b)],
  },
  "find-pair": {
    stacks: [
      ["INTVECTOR", "INTEGER"],
      ["INTEGER", "INTEGER"],
    ],
    sizes: [200, 2000],
    edges: () => [
      [[3, 8], 11],
      [[-6, 6], 0],
      [[10_000, 10_000], 20_000],
      ...[3, 5, 6].map((target) => [[1, 2, 4], target]),
    ],
    random(draw) {
      for (;;) {
        const values = draw.integers(draw.integer(2, 20), -10_000, 10_000);
        const target = values[0] + values[1];
        if (pairsWithSum(values, target).length === 1) return [draw.shuffle(values), target];
      }
    },
    answer: (values, target) => pairsWithSum(values, target)[0],
  },
};
