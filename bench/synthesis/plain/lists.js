// Each task: what it asks, its inputs, and its answer.
import { range } from "../draw.js";

const sum = (xs) => xs.reduce((a, b) => a + b, 0);
const sorted = (xs) => xs.toSorted((a, b) => a - b);
const steps = (xs) => xs.slice(1).map((x, at) => x - xs[at]);
const running = (xs, step) => xs.map((_, at) => xs.slice(0, at + 1).reduce(step));

const list =
  (low, high, shortest = 1) =>
  (draw) => [draw.integers(draw.integer(shortest, 9), low, high)];
const pair = (low, high) => (draw) => {
  const length = draw.integer(1, 8);
  return [draw.integers(length, low, high), draw.integers(length, low, high)];
};
const withNumber = (low, high) => (draw) => [...list(low, high)(draw), draw.integer(low, high)];

export const listTasks = [
  ["Count the rises", list(0, 30), (xs) => steps(xs).filter((step) => step > 0).length],
  ["Count the changes of value", list(0, 2), (xs) => steps(xs).filter(Boolean).length],
  ["Add up the climbs", list(0, 90), (xs) => sum(steps(xs).filter((step) => step > 0))],
  ["Add up the sizes of the steps", list(0, 90), (xs) => sum(steps(xs).map(Math.abs))],
  ["Drop later repeats", list(0, 7), (xs) => [...new Set(xs)]],
  [
    "Keep the new records",
    list(0, 50),
    (xs) => xs.filter((x, at) => xs.slice(0, at).every((y) => x > y)),
  ],
  ["Keep what comes again later", list(0, 5), (xs) => xs.filter((x, at) => xs.includes(x, at + 1))],
  [
    "Keep what occurs once",
    list(0, 7),
    (xs) => xs.filter((x) => xs.indexOf(x) === xs.lastIndexOf(x)),
  ],
  ["Count the distinct values", list(0, 7), (xs) => new Set(xs).size],
  [
    "Count the values above the mean",
    list(0, 60),
    (xs) => xs.filter((x) => x * xs.length > sum(xs)).length,
  ],
  [
    "Add up the gaps between two lists",
    pair(-40, 40),
    (a, b) => sum(a.map((x, at) => Math.abs(x - b[at]))),
  ],
  [
    "The widest gap between two lists",
    pair(-40, 40),
    (a, b) => Math.max(...a.map((x, at) => Math.abs(x - b[at]))),
  ],
  ["Count the wins of the first list", pair(0, 9), (a, b) => a.filter((x, at) => x > b[at]).length],
  ["Add up the shortfalls", pair(0, 50), (a, b) => sum(a.map((x, at) => Math.max(0, b[at] - x)))],
  [
    "The weighted sum by place, modulo 11",
    list(0, 9, 3),
    (xs) => sum(xs.map((x, at) => x * (at + 1))) % 11,
  ],
  ["The sum of the squares, modulo 10", list(0, 40), (xs) => sum(xs.map((x) => x * x)) % 10],
  [
    "The root of the sum of the squares",
    list(-30, 30, 2),
    (xs) => Math.sqrt(sum(xs.map((x) => x * x))),
  ],
  ["The mean of the sizes", list(-30, 30, 2), (xs) => sum(xs.map(Math.abs)) / xs.length],
  [
    "A balance that never goes below zero",
    list(-20, 20),
    (xs) => xs.reduce((a, x) => Math.max(0, a + x), 0),
  ],
  ["Read the bits as a number", list(0, 1), (xs) => xs.reduce((a, x) => 2 * a + x, 0)],
  [
    "The place of the first value over a limit",
    withNumber(0, 40),
    (xs, n) => xs.findIndex((x) => x > n),
  ],
  [
    "How many fit in a budget, in order",
    (draw) => [...list(1, 20)(draw), draw.integer(0, 70)],
    (xs, n) => running(xs, (a, b) => a + b).filter((x) => x <= n).length,
  ],
  [
    "Whether it never falls",
    (draw) => list(0, 30, 2)(draw).map((xs) => (draw.chance(0.45) ? sorted(xs) : xs)),
    (xs) => steps(xs).every((step) => step >= 0),
  ],
  ["Whether two neighbours are equal", list(0, 6, 2), (xs) => steps(xs).includes(0)],
  [
    "The rank of each value",
    list(0, 60),
    (xs) => xs.map((x) => xs.filter((y) => y > x).length + 1),
  ],
  ["The sum of all the others", list(0, 40), (xs) => xs.map((x) => sum(xs) - x)],
  [
    "The longest streak of ones",
    list(0, 1, 3),
    (xs) => Math.max(...running(xs, (a, x) => (a + 1) * x)),
  ],
  [
    "The greatest fall from a peak",
    list(0, 90, 2),
    (xs) => Math.max(...running(xs, (a, b) => Math.max(a, b)).map((top, at) => top - xs[at])),
  ],
  [
    "Cap each value at a limit, and add up",
    withNumber(0, 60),
    (xs, n) => sum(xs.map((x) => Math.min(x, n))),
  ],
  [
    "The numbers below the length that are missing",
    list(0, 8, 3),
    (xs) => range(0, xs.length - 1).filter((n) => !xs.includes(n)),
  ],
];
