import { applyModel, evolve } from "@pushvm/evolve";
import { text } from "@pushvm/text";
import { describe, expect, it } from "vitest";
import { rowsOf } from "../numbers/tasks.ts";

const { cos, exp, max, sqrt } = Math;
const field = (name, stack = "FLOAT") => ({ name, stack });
const pairs = (rows) => ({
  inputs: [field("x")],
  outputs: [field("y")],
  rows: rows.map(([x, y]) => ({ inputs: [x], outputs: [y] })),
});

function measured(law, [from, to], noise, count = 60) {
  return pairs(
    rowsOf(count, ({ normal }, row) => {
      const x = from + ((to - from) * row) / (count - 1);
      return [x, law(x) + noise * normal()];
    }),
  );
}

const byName = ({ constants }) => Object.fromEntries(constants.map((each) => [each.name, each]));
const decay = measured((x) => 20 * exp(-0.3 * x) + 2, [0, 10], 0.1);

describe("a rule with unknown constants", () => {
  const line = pairs([1, 3, 4, 8].map((y, x) => [x, y]));

  it("gives a line's textbook constants and errors", async () => {
    const result = await evolve(line, { rule: "y = ?a + ?b * x" });
    expect(result.constants).toEqual([
      { name: "a", value: expect.closeTo(0.7, 12), error: expect.closeTo(sqrt(0.63), 12) },
      { name: "b", value: expect.closeTo(2.2, 12), error: expect.closeTo(sqrt(0.18), 12) },
    ]);
    expect(result).toMatchObject({ law: "y = ?a + ?b * x", strategy: "rule", ended: "fit" });
  });

  it("takes the errors from sigma, and gives χ²", async () => {
    const result = await evolve(line, { rule: "y = ?a + ?b * x", sigma: [2, 2, 2, 2] });
    expect(byName(result).b.error).toBeCloseTo(2 * sqrt(0.2), 12);
    expect(result.chiSquared).toEqual({ value: expect.closeTo(0.45, 12), degreesOfFreedom: 2 });
  });

  it("weighs the rows by sigma", async () => {
    const result = await evolve(line, { rule: "y = ?a", sigma: [1, 1, 1, 0.5] });
    expect(byName(result).a.value).toBeCloseTo(40 / 7, 12);
  });

  it("keeps the constants unrounded in its model", async () => {
    const result = await evolve(decay, { rule: "y = ?a * exp(-?k * x) + ?c" });
    const { a, c } = byName(result);
    expect(applyModel(result.model, [[0]])).toEqual([[a.value + c.value]]);
    expect(result.doubts).toEqual([]);
  });

  // biome-ignore format: a law a line
  it.each([
    ["?a * exp(-?k * x)", { a: 3e-7, k: 2e8 }, (x) => 3e-7 * exp(-2e8 * x), [0, 2e-8], 1e-9],
    ["?h / (1 + exp(-?r * (x - ?m)))", { h: 900, r: 0.2, m: 1992 }, (x) => 900 / (1 + exp(-0.2 * (x - 1992))), [1960, 2020], 5],
    ["?c + ?h * exp(-((x - ?m) / ?w)^2)", { c: 5, h: 9, m: 656, w: 4 }, (x) => 5 + 9 * exp(-(((x - 656) / 4) ** 2)), [600, 700], 0.2],
    ["?a * exp(-?k * x) * cos(?w * x + ?p)", { a: 2, k: 0.2, w: 4.7, p: 0.6 }, (x) => 2 * exp(-0.2 * x) * cos(4.7 * x + 0.6), [0, 10], 0.03],
    ["?a * exp(-?j * x) + ?b * exp(-?k * x)", { a: 9, j: 0.1, b: 30, k: 1.4 }, (x) => 9 * exp(-0.1 * x) + 30 * exp(-1.4 * x), [0, 15], 0.03],
    ["?a * sqrt(x - ?b)", { a: 3, b: 99 }, (x) => 3 * sqrt(x - 99), [100, 120], 0.03],
    ["?a + ?b * max(x - ?t, 0)", { a: 4, b: 2, t: 31.3 }, (x) => 4 + 2 * max(x - 31.3, 0), [0, 50], 0.2],
    ["?a * cos(6.2832 * x / ?t)", { a: 2, t: 11 }, (x) => 2 * cos((6.2832 * x) / 11), [0, 59], 0.1],
  ])("finds its own start for %s", async (formula, truth, law, range, noise) => {
    const result = await evolve(measured(law, range, noise), { rule: `y = ${formula}` });
    for (const { name, value, error } of result.constants) {
      expect(Math.abs(value - truth[name]), name).toBeLessThan(4 * error);
      expect(error, name).toBeLessThan(0.1 * truth[name]);
    }
    expect(result.doubts).toEqual([]);
  });

  it("takes the minimum that a starting value leads to", async () => {
    const bell = (x, at) => exp(-((x - at) ** 2));
    const twoPeaks = measured((x) => 5 * bell(x, 3) + 2 * bell(x, 12), [0, 15], 0.01);
    const centre = async (start) =>
      byName(await evolve(twoPeaks, { rule: "y = ?h * exp(-(x - ?m)^2)", start })).m.value;
    expect(await centre()).toBeCloseTo(3, 1);
    expect(await centre({ m: 11.5 })).toBeCloseTo(12, 1);
  });

  it("fits a value for each label", async () => {
    const rows = rowsOf(20, ({ among }, x) => [among(["a", "b"]), x]).map(([kind, x]) => ({
      inputs: [kind, x],
      outputs: [(kind === "a" ? 2.5 : 4) * x],
    }));
    const dataset = {
      inputs: [field("kind", "STRING"), field("x", "INTEGER")],
      outputs: [field("y")],
      rows,
    };
    const rule = 'y = (if kind == "a" then ?a else ?b) * x';
    const result = await evolve(dataset, { rule, plugins: [text] });
    expect(result.constants.map(({ value }) => value)).toEqual(
      [2.5, 4].map((each) => expect.closeTo(each, 10)),
    );
    expect(result.solved).toBe(true);
  });

  it.each([
    ["y = ?a * ?b * exp(-?k * x) + ?c", decay, /^\?a and \?b cannot be told apart/],
    ["y = ?a * exp(-?k * x + ?b) + ?c", decay, /^\?a and \?b cannot be told apart/],
    ["y = ?a * x + ?b", decay, /^The residuals are not noise: they rise and fall with x/],
    [
      "y = if x < ?t then ?a else ?b",
      measured((x) => (x < 4 ? 1 : 5), [0, 10], 0.1),
      /^A small change in \?t/,
    ],
    [
      "y = ?a * x / (?b + x)",
      measured((x) => x + 0.01 * x * x, [1, 10], 0.001),
      /^The residuals|did not converge/,
    ],
    [
      "y = ?a * (1 - exp(-(?k * x)^2))",
      measured((x) => x ** 3, [1, 10], 0.1),
      /did not converge|told apart/,
    ],
    [
      "y = ?a * x + ?b",
      pairs([
        [1, 2],
        [2, 5],
      ]),
      /as many constants as rows/,
    ],
  ])("has a doubt about %s", async (rule, dataset, doubt) => {
    expect((await evolve(dataset, { rule })).doubts).toContainEqual(expect.stringMatching(doubt));
  });

  it("says when the error bars are too small for the scatter", async () => {
    const sigma = decay.rows.map(() => 0.01);
    const { doubts } = await evolve(decay, { rule: "y = ?a * exp(-?k * x) + ?c", sigma });
    expect(doubts).toEqual([
      expect.stringMatching(/times as far from the formula as their error bars/),
    ]);
  });

  it("gives the best that it has when the signal comes", async () => {
    const options = { rule: "y = ?a * exp(-?k * x)", signal: AbortSignal.abort() };
    expect(await evolve(decay, options)).toMatchObject({
      ended: "aborted",
      constants: { length: 2 },
    });
  });
});

describe("a rule with nothing to fit", () => {
  it("names the rows that differ", async () => {
    const dataset = pairs([
      [1, 2],
      [2, 5],
      [3, 6],
    ]);
    const result = await evolve(dataset, { rule: "y = 2 * x" });
    expect(result).toMatchObject({ solved: false, formula: "y = 2 * x", constants: [], law: null });
    expect(result.train.failures).toEqual([{ row: 1, outputs: [4] }]);
  });

  it("needs no rows", async () => {
    const { solved, model } = await evolve(pairs([]), { rule: "2 * x" });
    expect(solved).toBe(true);
    expect(applyModel(model, [[4]])).toEqual([[8]]);
  });
});

it.each([
  [
    { rule: "y = ?a * x", start: { b: 1 } },
    "The rule has no constant ?b to start; its constants are ?a",
  ],
  [{ rule: "y = ?a * x", start: { a: "1" } }, "The start of ?a must be a number"],
  [{ start: { a: 1 } }, "start needs a rule"],
  [{ rule: "z = 2 * x" }, "The rule needs a column z"],
  [
    { rule: "y = ?a * ln(-x)" },
    "no constants were found with which the rule has a value on every row",
  ],
  [{ rule: "y = ?a + ?b * x + ?c * x^2" }, "takes a row with an answer for each, and there are 2"],
  [{ sigma: [1] }, "a number for each of the 2 rows"],
  [{ sigma: [1, 0] }, "sigma[1] must be a number above 0"],
])("refuses %j", async (options, message) => {
  await expect(
    evolve(
      pairs([
        [1, 2],
        [2, 5],
      ]),
      options,
    ),
  ).rejects.toThrow(message);
});
