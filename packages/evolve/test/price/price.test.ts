import { conditional, literal } from "@pushvm/expression";
import { describe, expect, test } from "vitest";
import { kindOf } from "../../src/data/kinds.ts";
import { valueBits } from "../../src/price/constants.ts";
import { answerBits, creditFor, missBits } from "../../src/price/evidence.ts";
import { priceOf } from "../../src/price/price.ts";
import { apply, taskOf } from "../rules.ts";

const task = taskOf({
  net: [19.99, 5.25, 120.5, 7.1],
  angle: [0.3141, 1.2718, 2.6391, 0.5772],
  rolls: [3, 14, 8, 21],
  tier: ["gold", "basic", "gold", "basic"],
  note: ["call back", "sent on time", "lost", "to be paid"],
  answer: [1, 2, 3, 4],
});
const [net, angle, rolls, tier, note] = task.inputs.map(({ expression }) => expression);
const price = (rule) => priceOf(rule, task);

test.each([
  ["count", [3, 14, 800]],
  ["count", [[1, 2], [3]]],
  ["money", [19.99, 5, 7.1]],
  ["measurement", [3.2715, 2.5]],
  ["share", [0.2, 0.075, 1]],
  ["code", [4006381333931, 5901234123457]],
  ["code", ["AB-12", "KX-731"]],
  ["date", ["2024-02-29", "2023-11-01"]],
  ["label", ["red", "blue", "red", "blue"]],
  ["text", ["Ada Byron", "Bo Li"]],
])("a column of the kind %s: %j", (kind, cells) => {
  expect(kindOf(cells)).toBe(kind);
});

test.each([
  [1000, 997],
  [25, 23],
  [365, 366],
  [1.19, 3.19],
  [21 / 121, 0.1735537],
])("the constant %d is cheaper than %d", (cheap, dear) => {
  expect(valueBits(cheap)).toBeLessThan(valueBits(dear));
});

describe("an instruction is dear", () => {
  test("on a kind that it does not suit, which passes up through arithmetic", () => {
    const sine = (input) => price(apply("FLOAT.SIN", apply("FLOAT.*", input, 2)));
    expect(sine(net) - sine(angle)).toBe(8);
  });

  test("on the digits of a count, and dearer on the spelling of a label", () => {
    const length = (text) => price(apply("STRING.LENGTH", text)) - price(text);
    expect(length(apply("STRING.FROMINTEGER", rolls))).toBeGreaterThan(length(note) + 4);
    expect(length(tier)).toBeGreaterThan(length(note) + 16);
  });

  test("where it is a curve of a curve", () => {
    const root = (inner) => price(apply("FLOAT.SQRT", apply(inner, angle)));
    expect(root("FLOAT.SIN")).toBeGreaterThan(root("FLOAT.ABS"));
    const power = (inner) => price(apply("FLOAT.POW", 2, apply(inner, angle)));
    expect(power("FLOAT.SQRT")).toBeGreaterThan(power("FLOAT.ABS"));
  });
});

describe("a person is likelier to", () => {
  const sheet = taskOf({
    sold: [500, 1000, 200, 400],
    back: [50, 90, 40, 10],
    kept: [450, 910, 160, 390],
    km: [480.5, 912.3, 75.1, 620.9],
    line: ["7 Bristol Ana", "12 Bristol Bo", "9 Bristol Chen", "30 Bristol Dara"],
    answer: [1, 2, 3, 4],
  });
  const [sold, back, kept, km, line] = sheet.inputs.map(({ expression }) => expression);
  const float = (whole) => apply("FLOAT.FROMINTEGER", whole);
  const ratio = apply("FLOAT.>=", apply("FLOAT./", float(back), float(sold)), 0.1);
  const [times, over] = [(a, b) => apply("INTEGER.*", a, b), (a, b) => apply("INTEGER./", a, b)];

  // biome-ignore format: a pair reads best on a line
  test.each([
    ["take a ratio than a whole quotient", ratio, apply("INTEGER.>", over(sold, back), 10), 1],
    ["take a ratio than to ask what divides a square", ratio, apply("INTEGER.ISMULTIPLE", times(back, back), sold), 5],
    ["divide last", over(times(sold, back), 2), times(over(sold, 2), back), 1],
    ["round to a dozen than to 14", apply("FLOAT.CEILTO", km, 12), apply("FLOAT.CEILTO", km, 14), 8],
    ["compare columns of one kind", apply("INTEGER.>", sold, kept), apply("FLOAT.>", float(sold), km), 5],
    ["compare columns of one size", apply("INTEGER.>", sold, kept), apply("INTEGER.>", sold, back), 4],
    ["cut at a mark than at a name", apply("STRING.AFTER", line, " street "), apply("STRING.AFTER", line, " Oxford "), 8],
  ])("%s", (_, plain, contrived, margin) => {
    expect(priceOf(contrived, sheet) - priceOf(plain, sheet)).toBeGreaterThan(margin);
  });
});

test("twice a number is cheaper than its sum with itself", () => {
  const twice = price(apply("INTEGER.*", 2, rolls));
  expect(twice).toBeLessThan(price(apply("INTEGER.+", rolls, rolls)));
});

test("an input's surcharge is paid once", () => {
  const inputs = task.inputs.map((input) => ({ ...input, surcharge: 20 }));
  const square = apply("FLOAT.*", net, net);
  expect(priceOf(square, { ...task, inputs }) - price(square)).toBeCloseTo(22);
});

test("a second threshold on a column costs less than the first", () => {
  const [low, high] = [5, 10].map((limit) => apply("INTEGER.<", rolls, limit));
  const one = literal("INTEGER", 1);
  const [none, first] = [one, conditional(low, one, one)];
  const second = conditional(low, one, conditional(high, one, one));
  expect(price(second) - price(first)).toBeLessThan(price(first) - price(none) - 3);
});

describe("answers", () => {
  const goalOf = (values, slack) => ({ stack: "", values, slack });

  test("that repeat are spelled once, and then only placed", () => {
    // Three ways to share four rows between two answers, and six places for two of each.
    expect(answerBits(goalOf([true, false, true, false]))).toBeCloseTo(Math.log2(3 * 6));
    expect(answerBits(goalOf(["a", "b", "a", "b"]))).toBeCloseTo(Math.log2(3 * 6) + 10);
  });

  test("pay once for the template that they share", () => {
    const paid = (values) => answerBits(goalOf(values)) + creditFor(note, task, values);
    const bare = ["7", "12", "30"];
    expect(paid(bare.map((n) => `due in ${n} days`)) - paid(bare)).toBeCloseTo(
      valueBits("due in  days"),
    );
  });

  test("say less when they may be far off", () => {
    const values = [1234.567, 8910.111];
    expect(answerBits(goalOf(values, [100, 100]))).toBeLessThan(answerBits(goalOf(values)) / 2);
  });

  test("cost more to miss when no other row has them", () => {
    const goal = goalOf(["paid", "paid", "open", "open", "refunded"]);
    expect(missBits(goal, [])).toBe(0);
    expect(missBits(goal, [4])).toBeGreaterThan(missBits(goal, [0]) + 30);
  });
});
