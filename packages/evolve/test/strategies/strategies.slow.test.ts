// Each strategy gets a table of its kind. Its answer, run as Push, must hold on rows that it has not seen.

import { createMachine, createRandom } from "@pushvm/core";
import { compile, languageOf, variable } from "@pushvm/expression";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";
import { describe, expect, it } from "vitest";
import { toolkitOf } from "../../src/bank/toolkit.ts";
import { Meter } from "../../src/data/meter.ts";
import { affix } from "../../src/strategies/affix.ts";
import { cases } from "../../src/strategies/cases.ts";
import { enumeration } from "../../src/strategies/enumeration/index.ts";
import { filter } from "../../src/strategies/filter.ts";
import { fold } from "../../src/strategies/loops/fold.ts";
import { loop } from "../../src/strategies/loops/while.ts";
import { map } from "../../src/strategies/map/index.ts";
import { solverFor } from "../../src/strategies/part.ts";
import { slice } from "../../src/strategies/slice.ts";
import { tally } from "../../src/strategies/tally/index.ts";
import { solveInWholeNumbers } from "../../src/strategies/tally/whole-numbers.ts";
import { totals } from "../../src/strategies/totals/index.ts";
import { unwrap } from "../../src/strategies/unwrap.ts";

const machine = createMachine({ plugins: [vectors, text] });
const language = languageOf(machine);

function stackOf(value) {
  if (Array.isArray(value)) return "INTVECTOR";
  return { number: "INTEGER", string: "STRING", boolean: "BOOLEAN" }[typeof value];
}

const between = (low, high) => (random) => low + random.below(high - low + 1);
const listOf = (element, low, high) => (random) =>
  Array.from({ length: between(low, high)(random) }, () => element(random));
const numbers = listOf(between(-20, 60), 3, 8);
const letter = (random) => "abcdeiou"[random.below(8)];
const word = (random) => listOf(letter, 1, 6)(random).join("");
const sentence = (random) => listOf(word, 1, 5)(random).join(" ");
const sum = (all) => all.reduce((total, each) => total + each, 0);

function rowsOf(draws, rule, count, seed) {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => {
    const inputs = draws.map((draw) => draw(random));
    return { inputs, output: rule(...inputs) };
  });
}

function answersOf(strategy, rows, budget = 20e6) {
  const [{ inputs, output }] = rows;
  const task = {
    language,
    constants: [],
    meter: new Meter(budget),
    inputs: inputs.map((value, at) => ({
      expression: variable(stackOf(value), `IN${at}`),
      values: rows.map((row) => row.inputs[at]),
    })),
    goal: { stack: stackOf(output), values: rows.map((row) => row.output) },
  };
  const work = strategy.solve(task, solverFor(strategy));
  let state = work.next();
  while (!state.done) state = work.next();
  return { answers: state.value, spent: task.meter.spent };
}

function run(expression, inputs) {
  machine.reset();
  for (const [at, value] of inputs.entries()) machine.define(`IN${at}`, stackOf(value), value);
  machine.run(compile(expression, language));
  return machine.peek(expression.stack);
}

const digits = (n) => [...String(n)].map(Number);
const unfolded = (x, goesOn, next) => (goesOn(x) ? [x, ...unfolded(next(x), goesOn, next)] : []);
const steps = (from, to, by) =>
  unfolded(
    from,
    (x) => x < to,
    (x) => x + by,
  );
const running = (all, next) =>
  all.reduce((out, each, at) => out.concat(at === 0 ? each : next(out[at - 1], each)), []);

describe("a strategy finds", () => {
  it.each([
    ["an entry of the bank", enumeration, 8, [numbers], (xs) => Math.max(...xs) - xs.length],
    ["a walk", enumeration, 8, [numbers, between(0, 30)], (xs, t) => sum(xs.filter((x) => x > t))],
    ["a line's constants", enumeration, 8, [numbers], (xs) => 37 * sum(xs) - 211],
    ["a remainder", enumeration, 12, [word], (w) => ((w.length * w.length) % 7) + 40],
    ["a least", enumeration, 40, Array(4).fill(between(0, 999)), Math.min],
    [
      "two halves",
      enumeration,
      5,
      [numbers, between(1, 3)],
      (xs, n) => [...xs.slice(n), ...xs.slice(0, n)],
    ],
    [
      "a map with a condition",
      map,
      6,
      [numbers, between(2, 9)],
      (xs, k) => xs.map((x) => (x < 0 ? k : x)),
    ],
    ["a map by position", map, 4, [numbers], (xs) => xs.map((x, at) => x * at + 1)],
    ["a running value", map, 4, [numbers], (xs) => running(xs, (last, x) => 2 * last - x)],
    [
      "a sequence that ends by a test",
      map,
      30,
      [between(2, 50)],
      (n) =>
        steps(1, 40, 1)
          .map((k) => k * k)
          .filter((k) => k < n),
    ],
    [
      "a countdown",
      map,
      30,
      [between(5, 40), between(2, 7)],
      (n, k) =>
        unfolded(
          n,
          (x) => x > 0,
          (x) => x - k,
        ),
    ],
    [
      "doublings up to a limit",
      map,
      30,
      [between(1, 9), between(20, 900)],
      (a, b) =>
        unfolded(
          a,
          (x) => x <= b,
          (x) => 2 * x,
        ),
    ],
    [
      "halvings",
      map,
      30,
      [between(1, 900)],
      (n) =>
        unfolded(
          n,
          (x) => x > 0,
          (x) => x >> 1,
        ),
    ],
    [
      "a step with a condition, up to its end",
      map,
      30,
      [between(2, 90)],
      (n) =>
        unfolded(
          n,
          (x) => x > 1,
          (x) => (x % 2 ? x - 1 : x / 2),
        ),
    ],
    ["a filter by position", filter, 4, [numbers], (xs) => xs.filter((_, at) => at % 2 === 0)],
    ["a filter by a set", filter, 30, [sentence], (s) => s.replace(/[aeiou]/g, "")],
    ["a slice", slice, 30, [(r) => word(r) + word(r) + word(r)], (s) => s.slice(s.length >> 1)],
    [
      "a share for each element",
      tally,
      40,
      [between(0, 99999)],
      (n) => sum(digits(n).map((d) => (d > 5 ? 7 : d))),
    ],
    ["a piece for each element", tally, 40, [word], (w) => w.replace(/[aeo]/g, "$&$&")],
    [
      "a piece for each element, with more kinds of element than rows",
      tally,
      50,
      [(random) => String.fromCharCode(...listOf(between(33, 126), 4, 12)(random))],
      (text) => text.replace(/\d/g, "$&$&"),
    ],
    [
      "two measures with weights",
      totals,
      16,
      [numbers],
      (xs) => 7 * sum(xs) - 13 * Math.max(...xs) + 2,
    ],
    ["a fold", fold, 6, [listOf(between(0, 1), 3, 9)], (bits) => Number.parseInt(bits.join(""), 2)],
    [
      "a fold with a condition",
      fold,
      30,
      [listOf(between(0, 3), 2, 7)],
      (xs) => xs.reduce((a, x) => (x === 0 ? 0 : a + x), 0),
    ],
    [
      "a step that is repeated",
      fold,
      20,
      [between(1, 900), between(1, 6)],
      (n, times) => steps(0, times, 1).reduce((a) => 2 * a + 1, n),
    ],
    [
      "a count of passes",
      loop,
      40,
      [between(1, 30), between(100, 9000)],
      (a, b) => Math.ceil(Math.log2(b / a)),
    ],
    [
      "a total where a test holds",
      totals,
      30,
      [numbers, between(0, 30)],
      (xs, t) => 3 * sum(xs.map((x, at) => (x > t ? at : 0))) + 1,
    ],
    [
      "a total over neighbours",
      totals,
      30,
      [numbers],
      (xs) => sum(xs.slice(1).map((x, at) => (x - xs[at]) ** 2)),
    ],
    [
      "a filter by the rest of the list",
      filter,
      20,
      [listOf(between(0, 5), 3, 8)],
      (xs) => xs.filter((x, at) => !xs.includes(x, at + 1)),
    ],
    ["a loop", loop, 30, [between(1, 1e6)], (n) => n / (n & -n)],
    [
      "thresholds",
      cases,
      150,
      [between(0, 30)],
      (t) => (t < 10 ? "cold" : t < 20 ? "mild" : "hot"),
    ],
    ["a branch that needs a search", cases, 80, [word], (w) => (w.length > 4 ? "long" : `<${w}>`)],
    ["what lies between fixed ends", affix, 8, [numbers], (xs) => `Total: ${sum(xs)} points`],
    ["what lies between separators", unwrap, 8, [numbers], (xs) => xs.map((x) => x * x).join(", ")],
  ])("%s", (_, strategy, count, draws, rule) => {
    const [answer] = answersOf(strategy, rowsOf(draws, rule, count, "train")).answers;
    expect(answer).toBeDefined();
    const unseen = rowsOf(draws, rule, 30, "test");
    expect(unseen.map(({ inputs }) => run(answer, inputs))).toEqual(
      unseen.map((row) => row.output),
    );
  });
});

it("stops at the shorter of two sequences that were always equally long", () => {
  const pair = listOf(between(0, 3), 6, 6);
  const rule = (a, b) => a.map((each, at) => Number(each === b[at]));
  const [answer] = answersOf(map, rowsOf([pair, pair], rule, 6, "train")).answers;
  expect(
    run(answer, [
      [1, 2, 2, 2],
      [1, 2],
    ]),
  ).toEqual([1, 1]);
  expect(run(answer, [[1], [0, 2]])).toEqual([0]);
});

it("finds nothing in noise, and keeps to its budget", () => {
  const noise = createRandom("noise");
  const rows = rowsOf([numbers], (xs) => xs.map(() => noise.below(1000)), 30, "train");
  const { answers, spent } = answersOf({ solve: solverFor(map) }, rows, 2e6);
  expect(answers).toEqual([]);
  expect(spent).toBeLessThan(2.5e6);
});

it("knows a sequence's operations by what they do, and misses those that are left out", () => {
  expect(toolkitOf("STRING", language).length.instruction).toBe("STRING.LENGTH");
  expect(toolkitOf("INTVECTOR", language).take.instruction).toBe("INTVECTOR.TAKE");
  const operations = new Map(language.operations);
  operations.delete("INTVECTOR.TAKE");
  expect(toolkitOf("INTVECTOR", { ...language, operations }).take).toBeUndefined();
});

describe("equations in whole numbers", () => {
  it("are solved when spare ones confirm them", () => {
    expect(
      solveInWholeNumbers(
        [
          [1, 1, 5],
          [1, 2, 8],
          [3, 1, 9],
        ],
        1,
      ),
    ).toEqual([2, 3]);
  });
  it.each([
    [
      "unconfirmed",
      [
        [1, 1, 5],
        [1, 2, 8],
      ],
    ],
    [
      "contradictory",
      [
        [1, 1, 5],
        [1, 2, 8],
        [3, 1, 10],
      ],
    ],
    [
      "fractional",
      [
        [2, 1],
        [4, 2],
      ],
    ],
  ])("have no solution when %s", (_, equations) => {
    expect(solveInWholeNumbers(equations, 1)).toBeUndefined();
  });
});

it("does not cut labels inside a word", () => {
  const rows = rowsOf([between(0, 200)], (km) => (km >= 100 ? "Far" : "Near"), 20, "train");
  expect(answersOf(affix, rows, 1e6).answers).toEqual([]);
});
