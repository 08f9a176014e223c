import { createWorker, evolve } from "@pushvm/evolve";
import { text } from "@pushvm/text";
import { describe, expect, test } from "vitest";
import { sampleOf } from "../src/schedule/building/sample.ts";
import { larger, noise, repeatable, tableOf } from "./datasets.ts";

const call = (instruction, ...args) => ({ kind: "call", stack: "INTEGER", instruction, args });
const variable = (name, stack = "INTEGER") => ({ kind: "variable", stack, name });
const number = (value) => ({ kind: "literal", stack: "INTEGER", value });

/** Breeds in earnest, but answers each job of building with `offer(job)`, and fits nothing. */
function scripted(table, offer = () => [], options = {}) {
  const work = createWorker(table, options);
  return async (job) =>
    job.stage === "breed"
      ? work(job)
      : { expressions: offer(job), hardRows: [], measurement: null, busyMs: 0 };
}

describe("building and breeding", () => {
  const table = noise({ count: 12 });
  const options = { seed: 1, islands: 1, dispatch: scripted(table) };
  const turnsOf = async (more) => {
    const turns = new Set();
    const onProgress = ({ stage, generations }) => turns.add(`${stage} ${generations}`);
    const { ended } = await evolve(table, { ...options, ...more, onProgress });
    return [...turns, ended];
  };

  test("take turns", async () => {
    expect(await turnsOf({ generations: 70 })).toEqual([
      "build 0",
      "fit 0",
      ...[10, 20, 30, 40, 50, 60].map((generation) => `breed ${generation}`),
      "build 60",
      "breed 70",
      "generations",
    ]);
  });

  test("can each be had alone", async () => {
    expect(await turnsOf({ generations: 0 })).toEqual(["build 0", "fit 0", "generations"]);
    expect(await turnsOf({ method: "build" })).toEqual(["build 0", "fit 0", "exhausted"]);
    expect(await turnsOf({ method: "genetic", generations: 10 })).toEqual([
      "breed 10",
      "generations",
    ]);
  });

  test("resume from any turn as if unbroken", async () => {
    const offer = ({ level }) => [call("INTEGER.%", variable("A"), number(12_345 + level))];
    const seeded = { ...options, generations: 20, dispatch: scripted(table, offer) };
    const saved = new Map();
    const onProgress = ({ stage, checkpoint }) =>
      saved.has(stage) || saved.set(stage, JSON.parse(JSON.stringify(checkpoint())));
    const whole = repeatable(await evolve(table, { ...seeded, onProgress }));
    expect([...saved.keys()]).toEqual(["build", "fit", "breed"]);
    for (const resume of saved.values()) {
      expect(repeatable(await evolve(table, { ...seeded, resume }))).toEqual(whole);
    }
  });
});

test("breeding finishes what building nearly found, with its constant", async () => {
  const table = tableOf(
    { a: "INTEGER", b: "INTEGER" },
    { c: "INTEGER" },
    (integer) => [integer(10_000, 999_999), integer(0, 3)],
    (a, b) => [(a % 7919) + b],
  );
  const dispatch = scripted(table, () => [call("INTEGER.%", variable("A"), number(7919))]);
  const result = await evolve(table, { seed: 1, islands: 1, generations: 50, dispatch });
  expect(result).toMatchObject({ solved: true, method: "genetic" });
  expect(result.model.program).toContain("7919");
});

test("real jobs give one result on this thread and on others", async () => {
  const table = larger({ count: 16 });
  const workers = [1, 2].map(() => createWorker(structuredClone(table)));
  let jobs = 0;
  const dispatch = async (job) => {
    const work = workers[jobs++ % 2];
    await new Promise((resolve) => setTimeout(resolve, (jobs * 7) % 10));
    return structuredClone(work(structuredClone(job)));
  };
  const alone = await evolve(table, { seed: 1 });
  expect(alone).toMatchObject({ method: "build", formula: expect.stringContaining("max(") });
  expect(repeatable(await evolve(table, { seed: 1, dispatch }))).toEqual(repeatable(alone));
});

describe("of the solutions", () => {
  const table = tableOf(
    { a: "INTEGER" },
    { b: "INTEGER" },
    (integer) => [integer(1, 99)],
    (a) => [a % 2],
  );
  const odd = call("INTEGER.%", variable("A"), number(2));
  const roundabout = call("INTEGER.%", call("INTEGER.ABS", variable("A")), number(2));

  test("the shortest wins", async () => {
    const dispatch = scripted(table, () => [roundabout, odd]);
    const { model, rivals } = await evolve(table, { method: "build", dispatch });
    expect(model.program).toBe("( A 2 INTEGER.% )");
    expect(rivals).toEqual([
      { program: "( A INTEGER.ABS 2 INTEGER.% )", formula: expect.any(String) },
    ]);
  });

  test("one that has a value on the unlabelled rows is preferred", async () => {
    const ones = tableOf(
      { a: "INTEGER" },
      { b: "INTEGER" },
      (integer) => [integer(1, 99)],
      (a) => [a + 1],
    );
    const sum = (other) => call("INTEGER.+", variable("A"), other);
    const fragile = sum(call("INTEGER./", variable("A"), variable("A")));
    const sturdy = sum(call("INTEGER.ABS", call("INTEGER.ABS", call("INTEGER.ABS", number(-1)))));
    const options = { method: "build", dispatch: scripted(ones, () => [fragile, sturdy]) };
    expect((await evolve(ones, options)).model.program).toContain("INTEGER./");
    expect((await evolve(ones, { ...options, unlabelled: [[0]] })).model.program).not.toContain(
      "INTEGER./",
    );
  });

  test("one that tests a label beats one that measures it", async () => {
    const tiers = tableOf(
      { tier: "STRING" },
      { rate: "INTEGER" },
      (integer) => [["gold", "basic"][integer(0, 1)]],
      (tier) => [tier.length + 1],
    );
    const tier = variable("TIER", "STRING");
    const isGold = {
      ...call("STRING.=", tier, { ...number("gold"), stack: "STRING" }),
      stack: "BOOLEAN",
    };
    const lookUp = {
      kind: "if",
      stack: "INTEGER",
      test: isGold,
      whenTrue: number(5),
      whenFalse: number(6),
    };
    const plugins = [text];
    const dispatch = scripted(
      tiers,
      () => [call("INTEGER.INC", call("STRING.LENGTH", tier)), lookUp],
      { plugins },
    );
    const { model } = await evolve(tiers, { plugins, method: "build", dispatch });
    expect(model.program).toContain('"gold"');
  });
});

test("a custom error decides whether a built rule is a solution", async () => {
  const table = larger({ count: 16 });
  const dispatch = scripted(table, () => [call("INTEGER.MAX", variable("A"), variable("B"))]);
  const solves = async (error) =>
    (await evolve(table, { method: "build", error, dispatch })).solved;
  expect(await solves(([actual], { outputs }) => Math.abs(actual - outputs[0]))).toBe(true);
  expect(await solves(([actual], { outputs }) => Math.abs(actual + outputs[0]))).toBe(false);
});

test("a sample leads with the hard rows, and soon has the rare answer", () => {
  const rows = Array.from({ length: 1000 }, (_, a) => ({ inputs: [a], outputs: [a === 777] }));
  const sample = sampleOf({ rows }, 0, "1", [5, 6]);
  expect(new Set(sample).size).toBe(200);
  expect(sample.slice(0, 2)).toEqual([5, 6]);
  expect(sample.slice(0, 8)).toContain(777);
});
