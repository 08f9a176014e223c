import { describe, expect, it } from "vitest";
import { Meter } from "../../src/data/meter.ts";
import { deviationsOf, fit } from "../../src/regression/fit/fit.ts";
import { Sample } from "../../src/regression/fit/sample.ts";
import { simplestNear } from "../../src/regression/fit/simple-numbers.ts";
import { snapped } from "../../src/regression/fit/snap.ts";
import { tightened } from "../../src/regression/fit/tighten.ts";
import { trace } from "../../src/regression/fit/trace.ts";
import { BRACKETS, EXP, SIN } from "../../src/regression/formula/curves.ts";
import {
  applied,
  constantOf,
  fixed,
  free,
  freeParts,
  ONE,
  raised,
} from "../../src/regression/formula/formula.ts";
import { rearrangements } from "../../src/regression/formula/rearrange.ts";
import { tidy } from "../../src/regression/formula/tidy.ts";
import { Pursuit } from "../../src/regression/parts/pursuit.ts";
import { rowsOf } from "../numbers/tasks.ts";

const xs = Float64Array.from({ length: 30 }, (_, row) => 0.5 + row / 6);
const x = raised(0);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const constantsOf = ({ formula }) => freeParts(formula).map(constantOf);

function sampleOf(law, weight = 1, floor = 1e-24) {
  return new Sample(
    [xs],
    xs.map(law),
    xs.map(() => weight),
    new Meter(1e9),
    floor,
  );
}

describe("a fit", () => {
  it("finds constants inside curves and powers", () => {
    const sample = sampleOf((at) => 3 * at ** 1.7 * Math.exp(-0.8 * at));
    const start = [free(1, [raised(0, 1, true), applied(EXP, [free(-0.3, [x])])])];
    expect(constantsOf(fit(start, sample, 50, 1e-9))).toEqual(near([3, 1.7, -0.8], 8));
    expect(sample.meter.spent).toBeGreaterThan(0);
  });

  it("has an infinite error where a row has no value", () => {
    const pole = applied(BRACKETS, [fixed(1, [x]), fixed(-0.5, [])], -1);
    expect(fit([free(1, [pole])], sampleOf(Math.sin)).error).toBe(Number.POSITIVE_INFINITY);
  });

  it("gives a mean the deviation 1 / √n", () => {
    const [deviation] = deviationsOf([free(7, [])], sampleOf(Math.sin)).values();
    expect(deviation).toBeCloseTo(1 / Math.sqrt(30), 10);
  });

  it("loses a needless term, and takes a usual power", () => {
    const sample = sampleOf((at, row) => 2.37 * at ** 2 + 0.01 * Math.sin(row * row), 1, 1e-9);
    const { formula } = snapped(
      fit([free(2, [raised(0, 2.2, true)]), free(1, [])], sample, 50, 1e-9),
      sample,
    );
    expect(formula).toEqual([free(expect.closeTo(2.37, 3), [raised(0, 2)])]);
  });

  it("is tightened until no row is outside its slack, if that can be", () => {
    const step = (_, row) => Number(row === 0);
    const level = (slack) => {
      const sample = sampleOf(step, 1 / slack);
      return tightened(fit([free(0, [])], sample), sample);
    };
    expect(constantsOf(level(0.55))[0]).toBeCloseTo(0.5, 1);
    expect(level(0.45)).toBeUndefined();
  });
});

it.each([
  [0.33334, 1e-4, { numerator: 1, denominator: 3, pi: 0 }],
  [6.28319, 1e-5, { numerator: 2, denominator: 1, pi: 1 }],
  [1 / 36_000, 1e-18, { numerator: 1, denominator: 36_000, pi: 0 }],
  [1.1903, 1e-3, { numerator: 1.19, denominator: 1, pi: 0 }],
])("takes the simplest number near %d", (value, reach, simple) => {
  expect(simplestNear(value, reach, 0)).toMatchObject(simple);
});

it("keeps a formula's values in every other form of it", () => {
  const sample = sampleOf(Math.sin);
  const valuesOf = (formula) => [...trace(formula, sample).values];
  const formulas = rowsOf(40, ({ among, between }) => {
    const term = (depth) => {
      const group = () =>
        applied(among([BRACKETS, BRACKETS, EXP, SIN]), [term(depth - 1), ONE], among([1, 2]));
      return fixed(between(0.1, 0.5), [
        raised(0, among([1, -1, 0.5])),
        ...(depth > 0 ? [group()] : []),
      ]);
    };
    return [term(1), term(among([0, 1]))];
  });
  for (const formula of formulas) {
    const wanted = near(valuesOf(formula), 8);
    for (const form of [formula, ...rearrangements(formula)])
      expect(valuesOf(tidy(form))).toEqual(wanted);
  }
});

it("finds two columns that are exact together, though neither helps alone", () => {
  const sample = sampleOf((at) => Math.sin(5 * at));
  const large = xs.map((at) => 100 * Math.cos(at * at));
  const decoys = [2, 3, 4].map((rate) => xs.map((at) => Math.sin((rate + 2.2) * at)));
  const columns = [...decoys, large, large.map((value, row) => value + sample.target[row])];
  const pursuit = Pursuit.of(sample, columns, sample.weights, sample.target, []);
  expect(pursuit.best(1)[0].index).toBeLessThan(3);
  expect(pursuit.exactPairs(1).flat().sort()).toEqual([3, 4]);
});
