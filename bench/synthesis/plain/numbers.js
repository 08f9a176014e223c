// Each task: what it asks, its inputs, and its answer.
import { range } from "../draw.js";

const whole =
  (...highs) =>
  (draw) =>
    highs.map((high) => draw.integer(1, high));
/** As many small numbers as large ones. */
const anySize = (draw) => [Math.floor(10 ** draw.float(0, 6))];
const digitsOf = (n, base = 10) => [...n.toString(base)].map(Number);

function passes(start, goesOn, step) {
  let count = 0;
  for (let state = start; goesOn(state); state = step(state)) count++;
  return count;
}

export const numberTasks = [
  ["Add up the digits", anySize, (n) => digitsOf(n).reduce((a, b) => a + b)],
  ["Count the ones in binary", anySize, (n) => digitsOf(n, 2).filter(Boolean).length],
  [
    "Halvings until nothing is left",
    anySize,
    (n) =>
      passes(
        n,
        (x) => x > 0,
        (x) => Math.floor(x / 2),
      ),
  ],
  [
    "Doublings until a target is reached",
    whole(40, 5000),
    (a, b) =>
      passes(
        a,
        (x) => x < b,
        (x) => 2 * x,
      ),
  ],
  [
    "Steps to zero: halve an even number, else take one",
    whole(3000),
    (n) =>
      passes(
        n,
        (x) => x > 0,
        (x) => (x % 2 ? x - 1 : x / 2),
      ),
  ],
  [
    "Steps to zero: a third of a multiple of three, else take one",
    whole(3000),
    (n) =>
      passes(
        n,
        (x) => x > 0,
        (x) => (x % 3 ? x - 1 : x / 3),
      ),
  ],
  ["Count the divisors", whole(200), (n) => range(1, n).filter((d) => n % d === 0).length],
  [
    "Add up the proper divisors",
    whole(200),
    (n) =>
      range(1, n)
        .filter((d) => n % d === 0)
        .reduce((a, b) => a + b) - n,
  ],
  ["Boxes needed", whole(500, 24), (items, size) => Math.ceil(items / size)],
  ["Round up to a multiple", whole(500, 24), (n, step) => Math.ceil(n / step) * step],
  ["Hours from one clock time to the next", whole(23, 23), (from, to) => (to - from + 24) % 24],
  [
    "Whether three sides make a triangle",
    whole(20, 20, 20),
    (a, b, c) => a + b > c && a + c > b && b + c > a,
  ],
  [
    "Savings after some years at a tenth, rounded down each year",
    whole(900, 9),
    (sum, years) => range(1, years).reduce((x) => x + Math.floor(x / 10), sum),
  ],
  [
    "What is left after some days of halving and topping up",
    whole(900, 7, 30),
    (start, days, added) => range(1, days).reduce((x) => Math.floor(x / 2) + added, start),
  ],
];
