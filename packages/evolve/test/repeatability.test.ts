import { CheckpointError, createWorker, evolve } from "@pushvm/evolve";
import { vectors } from "@pushvm/vector";
import { describe, expect, test } from "vitest";
import { larger, noise, repeatable, tableOf } from "./datasets.ts";

const table = tableOf(
  { v: "INTVECTOR" },
  { n: "INTEGER" },
  (integer) => [[integer(0, 99), integer(0, 99), integer(0, 99)]],
  ([a, b, c]) => [(a * b + 7 * c) % 31],
);
const options = { plugins: [vectors], method: "genetic", seed: 5, generations: 30 };
const unbroken = repeatable(await evolve(table, options));
const stored = (checkpoint) => JSON.parse(JSON.stringify(checkpoint));

test("other threads give the same result, in whatever order they finish", async () => {
  const workers = [1, 2, 3].map(() => createWorker(structuredClone(table), options));
  let jobs = 0;
  const dispatch = async (job) => {
    const work = workers[jobs++ % workers.length];
    await new Promise((resolve) => setTimeout(resolve, (jobs * 7) % 10));
    return structuredClone(work(structuredClone(job)));
  };
  expect(repeatable(await evolve(table, { ...options, dispatch }))).toEqual(unbroken);
});

test("another seed gives another search", async () => {
  const { executions } = await evolve(table, { ...options, seed: 6 });
  expect(executions).not.toBe(unbroken.executions);
});

describe("resuming ends as an unbroken search does", () => {
  test("after a limit that falls inside a round", async () => {
    const { checkpoint } = await evolve(table, { ...options, generations: 14 });
    const resumed = await evolve(table, { ...options, resume: stored(checkpoint) });
    expect(repeatable(resumed)).toEqual(unbroken);
  });

  test("after a signal inside a round", async () => {
    const controller = new AbortController();
    const work = createWorker(table, options);
    let jobs = 0;
    const dispatch = async (job) => {
      if (++jobs <= 20) return work(job);
      controller.abort();
      return new Promise(() => {});
    };
    const { checkpoint } = await evolve(table, { ...options, dispatch, signal: controller.signal });
    expect(checkpoint.generations).toBeLessThan(30);
    const resumed = await evolve(table, {
      ...options,
      seed: undefined,
      resume: stored(checkpoint),
    });
    expect(repeatable(resumed)).toEqual(unbroken);
  });

  test.each(["auto", "genetic"])("from every turn of a search that %s solves", async (method) => {
    const checkpoints = [];
    const onProgress = ({ checkpoint }) => checkpoints.push(stored(checkpoint()));
    const whole = await evolve(larger({ count: 16 }), { seed: 1, method, onProgress });
    expect(checkpoints.length).toBeGreaterThan(0);
    for (const resume of checkpoints) {
      expect(repeatable(await evolve(larger({ count: 16 }), { method, resume }))).toEqual(
        repeatable(whole),
      );
    }
  });
});

test("a checkpoint outlives a change of the instruction pool", async () => {
  const { checkpoint, train } = await evolve(noise(), {
    method: "genetic",
    seed: 1,
    generations: 10,
  });
  const resumed = await evolve(noise(), {
    plugins: [vectors],
    method: "genetic",
    resume: checkpoint,
    generations: 20,
  });
  expect(resumed.train.passed).toBeGreaterThanOrEqual(train.passed);
});

describe("refuses a checkpoint", () => {
  const { checkpoint } = unbroken;
  test.each([
    ["is damaged", table, { resume: null }],
    ["is damaged", table, { resume: { ...checkpoint, generations: 10 } }],
    ["is damaged", table, { resume: { ...checkpoint, contents: checkpoint.contents.slice(1) } }],
    ["is from other data", { ...table, rows: table.rows.slice(1) }, {}],
    ["is from a search with other limits", table, { limits: { maxSteps: 50 } }],
    ["is from a search with other limits, instructions or tolerance", table, { tolerance: 1 }],
    ["is from seed 5, not 6", table, { seed: 6 }],
  ])("that %s", async (message, data, changes) => {
    const search = evolve(data, { ...options, resume: checkpoint, ...changes });
    await expect(search).rejects.toEqual(new CheckpointError(`The checkpoint ${message}`));
  });
});

test("no job is still out when a search has ended by itself", async () => {
  const work = createWorker(larger({ count: 16 }));
  let out = 0;
  const dispatch = async (job) => {
    await new Promise((resolve) => setTimeout(resolve, ++out));
    out--;
    return work(job);
  };
  await evolve(larger({ count: 16 }), { method: "genetic", seed: 1, dispatch });
  expect(out).toBe(0);
});
