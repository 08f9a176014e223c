import { describe, expect, it } from "vitest";
import { measure } from "../../src/strategies/measured/measure.ts";
import { finished, rowsOf, taskOf } from "../numbers/tasks.ts";

const { exp, round } = Math;
const shown = (value) => Number(value.toPrecision(5));

function measured(headings, count, draw) {
  const names = headings.split(" ");
  const { task, read } = taskOf(names, rowsOf(count, draw), { work: 8e6 });
  const measurement = finished(measure(task));
  const { front, chosen } = measurement;
  return { ...measurement, formula: read(front[chosen].expression), error: front[chosen].error };
}

describe("formulas", () => {
  it.each([
    ["65 * exp(-0.08 * x) + 21", 0.2, (x) => 65 * exp(-0.08 * x) + 21],
    ["12 * x / (x + 3.5)", 0.02, (x) => (12 * x) / (3.5 + x)],
    ["5 * exp(-0.02 * (x - 17)^2) + 1", 0.03, (x) => 5 * exp(-((x - 17) ** 2) / 50) + 1],
  ])("fits %s, to the digits that the rows support", (formula, noise, law) => {
    const fit = measured("x y", 50, ({ normal }, x) => [x + 0.5, law(x + 0.5) + noise * normal()]);
    expect(fit).toMatchObject({ formula, isNoise: true, outliers: [] });
    expect(fit.error / noise).toBeCloseTo(1, 0);
  });

  it.each([1e-40, 1, 1e40])(
    "fits errors that grow with the value, at a magnitude of %d",
    (unit) => {
      const { formula } = measured("x y", 40, ({ between, normal }) => {
        const x = 10 ** between(0, 4);
        return [x, shown(3 * unit * x ** 0.73 * (1 + 0.03 * normal()))];
      });
      const [, scale, power] = formula.match(/^(\S+) \* x\^(\S+)$/).map(Number);
      expect(scale / unit).toBeCloseTo(3, 1);
      expect(power).toBeCloseTo(0.73, 2);
    },
  );

  it("writes a line multiplied out", () => {
    const line = ({ normal }, x) => [x, 2.5 * x + 12.25 + 0.02 * normal()];
    expect(measured("x y", 40, line).formula).toMatch(/^2\.5\d* \* x \+ 12\.2\d$/);
  });

  it("counts years from the middle of a curve", () => {
    const growth = ({ normal }, t) => [1970 + t, 900 / (1 + exp(-0.2 * (t - 22))) + 2 * normal()];
    expect(measured("year y", 50, growth).formula).toMatch(
      /exp\(-0\.2 \* \(year - 199[12][.\d]{0,3}\)\)/,
    );
  });

  it("names mistyped rows, and is not bent by them", () => {
    const slips = { 4: 0.1, 20: 10 };
    const fit = measured("t y", 25, ({ normal }, t) => [
      t,
      shown((80 * exp(-0.2 * t) + 5 + 0.03 * normal()) * (slips[t] ?? 1)),
    ]);
    expect(fit).toMatchObject({
      formula: expect.stringMatching(/^80 \* exp\(-0\.2(00\d)? \* t\) \+ 5(\.0\d)?$/),
      outliers: [4, 20],
      isNoise: true,
    });
  });

  it("holds a value for each label, in each of two categories", () => {
    const { formula } = measured("zone member x y", 90, ({ among, between, normal }) => {
      const [zone, member, x] = [among(["n", "s", "e"]), among([true, false]), between(1, 9)];
      return [
        zone,
        member,
        x,
        { n: 10, s: 25, e: 17 }[zone] + 6 * member + 1.5 * x + 0.1 * normal(),
      ];
    });
    expect(
      formula
        .match(/[\d.]+/g)
        .map(Number)
        .sort((a, b) => a - b),
    ).toEqual([0, 1.5, 6, 10, 17, 25]);
  });

  it("prefers a rising curve to a constant on ten coarse values", () => {
    const ys = [0.1, 0.1, 0.2, 0.2, 0.2, 0.2, 0.2, 0.3, 0.3, 0.3];
    expect(measured("x y", 10, (_, row) => [(row + 1) / 2, ys[row]]).formula).toBe(
      "0.13 * sqrt(x)",
    );
  });

  it("keeps a front whose errors fall as its formulas grow", () => {
    const { front } = measured("a b y", 40, ({ between, normal }) => {
      const [a, b] = [between(1, 9), between(1, 9)];
      return [a, b, 2.5 * a * b + 3 + 0.3 * normal()];
    });
    expect(front.slice(0, 4).map(({ nodes }) => nodes)).toEqual([1, 3, 5, 7]);
    const errors = front.map(({ error }) => error);
    expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  });

  it.each([10, 30, 100])("gives a constant for %i rows of noise", (count) => {
    const fit = measured("a b y", count, ({ normal }) => [normal(), normal(), 50 + normal()]);
    expect(Number(fit.formula)).toBeCloseTo(50, 0);
    expect(fit.isNoise).toBe(true);
  });

  it("gives a constant when the only input is a name for each row", () => {
    const { formula } = measured("name y", 20, ({ normal }, row) => [`n${row}`, 50 + normal()]);
    expect(Number(formula)).toBeCloseTo(50, 0);
  });

  it("says when the rows are too few, or an input never varies", () => {
    const { notes } = measured("g x y", 3, (_, x) => [9.81, x, [2.31, 4.7, 6.8][x]]);
    expect(notes).toEqual([
      "g is the same on every row, so the fit cannot show its effect.",
      expect.stringMatching(/^With only 3 rows, no formula with more than 2 fitted constants/),
    ]);
  });
});

describe("an exact rule that no formula gives", () => {
  const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
  it.each([
    ["a greatest common divisor", gcd],
    ["a line and a remainder", (a, b) => 3 * a + (b % 7)],
    ["a staircase", (a, b) => 1.5 * round(a / 90) + b / 1000],
    ["a rare case", (a, b) => (a > 900 ? 0.5 : a * 0.25 + b)],
  ])("is not taken for noise: %s", (_, rule) => {
    const { isNoise } = measured("a b y", 150, ({ whole }) => {
      const [a, b] = [whole(1, 1000), whole(1, 1000)];
      return [a, b, rule(a, b)];
    });
    expect(isNoise).toBe(false);
  });
});

describe("decisions", () => {
  it("finds the thresholds behind labels of which some are wrong", () => {
    const fit = measured("age income ok", 300, ({ whole, between }) => {
      const [age, income] = [whole(18, 70), 1000 * whole(10, 120)];
      return [age, income, (age >= 30 && income >= 50_000) !== between(0, 1) < 0.04];
    });
    expect(fit.formula.split(" and ").sort()).toEqual(["age >= 30", "income >= 50000"]);
    expect(fit.error).toBeLessThan(0.08);
    expect(fit.isNoise).toBe(true);
  });

  it("does not read the labels of a sorted table off its row numbers", () => {
    const fit = measured("sample width kind", 90, ({ normal }, row) => {
      const kind = Math.floor(row / 30);
      return [row + 1, 2 * kind + 0.5 * normal(), ["small", "medium", "large"][kind]];
    });
    expect(fit.formula).toMatch(
      /^if width \S+ \S+ then "\w+" else if width \S+ \S+ then "\w+" else "\w+"$/,
    );
    expect(fit.notes).toEqual([
      "sample looks like a column of identifiers, so the fit leaves it out.",
    ]);
  });

  it("gives one label for labels that depend on nothing", () => {
    const fit = measured("x y", 80, ({ normal, among }) => [normal(), among(["a", "a", "b"])]);
    expect(fit.formula).toBe('"a"');
  });
});
