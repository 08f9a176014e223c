// The search is offered a rule, and must weigh it against the answers.
import { evolve } from "@pushvm/evolve";
import { conditional, literal, variable } from "@pushvm/expression";
import { expect, test } from "vitest";
import { apply } from "../rules.ts";

const a = variable("INTEGER", "A");

function offered(rules, pairs, options = { generations: 0 }) {
  const table = {
    inputs: [{ name: "a", stack: "INTEGER" }],
    outputs: [{ name: "b", stack: "INTEGER" }],
    rows: pairs.map(([input, output]) => ({ inputs: [input], outputs: [output] })),
  };
  const dispatch = async () => ({ expressions: rules, hardRows: [], measurement: null, busyMs: 0 });
  return evolve(table, { method: "build", seed: 1, dispatch, ...options });
}

const contrived = apply("INTEGER.%", apply("INTEGER.*", a, apply("INTEGER.+", a, 37)), 89);
const pairsOf = (count) =>
  Array.from({ length: count }, (_, at) => [at + 20, ((at + 20) * (at + 57)) % 89]);

test("two answers do not pay for a contrived rule, and twelve do", async () => {
  expect(await offered([contrived], pairsOf(2))).toMatchObject({
    solved: false,
    strategy: "constant",
  });
  expect(await offered([contrived], pairsOf(12))).toMatchObject({ solved: true });
});

test("a solution that only spells out many answers does not end the search", async () => {
  const pairs = pairsOf(12);
  const spelled = pairs.reduce(
    (rest, [input, output]) =>
      conditional(apply("INTEGER.=", a, input), apply("INTEGER.+", output - 1, 1), rest),
    contrived,
  );
  const rulesAt = (level) => [level < 3 ? spelled : contrived];
  const dispatch = async ({ level }) => ({
    expressions: rulesAt(level),
    hardRows: [],
    measurement: null,
    busyMs: 0,
  });
  expect(await offered([], pairs, { generations: 0, dispatch })).toMatchObject({ solved: true });
});

test("a search ends after its first level if the answers could pay for nothing deeper", async () => {
  const levels = new Set();
  const dispatch = async ({ stage, level }) => {
    if (stage === "build") levels.add(level);
    return { expressions: [], hardRows: [], measurement: null, busyMs: 0 };
  };
  const result = await offered([], pairsOf(2), { method: "auto", generations: 100, dispatch });
  expect(result).toMatchObject({ found: false, ended: "exhausted", generations: 0 });
  expect([...levels]).toEqual([0]);
});

test("a search with no limit gives a solution all the same", async () => {
  expect(await offered([contrived], pairsOf(2), {})).toMatchObject({ solved: true });
});

test("a plain rule that misses a row beats a contrived one that spells it out", async () => {
  const plain = apply("INTEGER.*", a, 12);
  const isOdd = apply("INTEGER.=", contrived, (23 * 60) % 89);
  const patched = conditional(isOdd, literal("INTEGER", 267), plain);
  const pairs = pairsOf(7).map(([input]) => [input, input === 23 ? 267 : 12 * input]);
  expect(await offered([patched], pairs)).toMatchObject({ solved: true });
  const { formula, train } = await offered([patched, plain], pairs);
  expect(formula).toMatch(/^b = (12 \* a|a \* 12)$/);
  expect(train.failures.map(({ row }) => row)).toEqual([3]);
});

test("a whole truth table needs no more evidence", async () => {
  const inputs = ["p", "q", "r"].map((name) => ({ name, stack: "BOOLEAN" }));
  const rows = Array.from({ length: 8 }, (_, bits) => {
    const [p, q, r] = [1, 2, 4].map((bit) => (bits & bit) > 0);
    return { inputs: [p, q, r], outputs: [(p && !q) !== r] };
  });
  const table = { inputs, outputs: [{ name: "s", stack: "BOOLEAN" }], rows };
  expect(await evolve(table, { seed: 1, generations: 0 })).toMatchObject({ solved: true });
});

test("a line is written with its slope", async () => {
  const pairs = [1, 2, 3, 4, 5].map((x) => [x, 2 * x + 1]);
  const { formula } = await offered([], pairs, { generations: 0, dispatch: undefined });
  expect(formula).toMatch(/^b = (2 \* a|a \* 2) \+ 1$/);
});

test("five labels pay for one test of a computed value, but not for two tests", async () => {
  const pairs = [
    [10, 70],
    [13, 90],
    [24, 70],
    [31, 90],
    [47, 90],
  ];
  const choice = (test) => conditional(test, literal("INTEGER", 70), literal("INTEGER", 90));
  const isEven = apply("INTEGER.ISMULTIPLE", a, 2);
  expect(await offered([choice(isEven)], pairs)).toMatchObject({ solved: true });
  const isEither = apply("BOOLEAN.OR", apply("INTEGER.=", a, 10), apply("INTEGER.=", a, 24));
  expect(await offered([choice(isEither)], pairs)).toMatchObject({ solved: false });
});
