import { CheckpointError, createWorker, evolve, experiment } from "@pushvm/evolve";
import { describe, expect, test } from "vitest";
import { shareOf } from "../src/data/statistics.ts";
import { larger, noise, repeatable, tableOf } from "./datasets.ts";

const instructionsIn = (program) => program.match(/[A-Z]+\.\S+/g);

describe.each(["build", "genetic"])("the method %s keeps to", (method) => {
  test("only", async () => {
    const triple = tableOf(
      { a: "INTEGER" },
      { b: "INTEGER" },
      (integer) => [integer(-99, 99)],
      (a) => [3 * a],
    );
    const { solved, model } = await evolve(triple, { method, seed: 1, only: ["integer.+"] });
    expect(solved).toBe(true);
    expect(instructionsIn(model.program)).toEqual(["INTEGER.+", "INTEGER.+"]);
  });

  test("without", async () => {
    const without = ["*.MAX", "MIN"];
    const { solved, model } = await evolve(larger(), {
      method,
      seed: 1,
      without,
      generations: 300,
    });
    expect(solved).toBe(true);
    expect(model.program).not.toMatch(/MAX|MIN/);
  });
});

test.each([
  [{ only: ["NOSUCH"] }, "only: no instruction matches NOSUCH"],
  [{ without: "INTEGER.+" }, "without takes patterns"],
  [{ only: ["BOOLEAN.*"] }, 'gives INTEGER from the inputs, which column "larger" needs'],
  [{ islands: 0 }, "islands must be a whole number from 1 to 1024, got 0"],
  [{ islands: 1025 }, "islands must be"],
  [{ method: "magic" }, "method must be one of auto, build, genetic, got magic"],
  [{ tolerance: -1 }, "tolerance must be a number from 0"],
  [{ tolerance: "2 percent" }, 'got "2 percent"'],
  [{ unlabelled: [[1]] }, 'Row 1 needs one value for each of "a", "b"'],
])("%j is refused", async (options, message) => {
  await expect(evolve(larger(), options)).rejects.toThrow(message);
});

test.each([1, 11])("%i islands make as many jobs a round, and resume as many", async (islands) => {
  const work = createWorker(noise());
  let jobs = 0;
  const dispatch = async (job) => {
    jobs++;
    return work(job);
  };
  const options = { method: "genetic", seed: 1, dispatch };
  const { checkpoint } = await evolve(noise(), { ...options, islands, generations: 10 });
  await evolve(noise(), { ...options, resume: checkpoint, generations: 11 });
  expect(jobs).toBe(2 * islands);
});

test("the interval is Wilson's", () => {
  expect(shareOf(8, 10)).toMatchObject({
    low: expect.closeTo(0.4902, 4),
    high: expect.closeTo(0.9433, 4),
  });
  expect(shareOf(0, 20)).toMatchObject({ low: 0, high: expect.closeTo(0.1611, 4) });
});

describe("an experiment", async () => {
  const table = noise({ count: 12 });
  const settings = { method: "genetic", islands: 1, generations: 20 };
  const options = { ...settings, seed: "s", runs: 3, test: table.rows.slice(0, 1) };
  const whole = await experiment(table, options);

  test("has runs that can be repeated alone", async () => {
    expect(whole.runs.map(({ seed }) => seed)).toEqual(["s-1", "s-2", "s-3"]);
    const { model, executions } = await evolve(table, { ...settings, seed: "s-2" });
    expect(whole.runs[1]).toMatchObject({ program: model.program, executions });
  });

  test("chooses its best run by the training rows", async () => {
    const most = Math.max(...whole.runs.map(({ train }) => train.passed));
    expect(whole.best.train.passed).toBe(most);
    const blind = await experiment(table, { ...options, test: undefined });
    expect(blind).toMatchObject({ passedTest: null, best: { model: whole.best.model } });
  });

  test("goes on from a checkpoint inside a run, without repeating those before", async () => {
    const controller = new AbortController();
    const onProgress = ({ seed }) => seed === "s-2" && controller.abort();
    const cut = await experiment(table, { ...options, onProgress, signal: controller.signal });
    expect(cut.solved.total).toBe(1);
    const seen = [];
    const resumed = await experiment(table, {
      ...options,
      resume: JSON.parse(JSON.stringify(cut.checkpoint)),
      onProgress: ({ seed, generations }) => seen.push(`${seed} ${generations}`),
    });
    expect(seen).toEqual(["s-2 20", "s-3 10", "s-3 20"]);
    expect(resumed.runs.map(repeatable)).toEqual(whole.runs.map(repeatable));
    expect(resumed.best.model).toEqual(whole.best.model);
  });

  test("and a single search refuse each other's checkpoints", async () => {
    const { checkpoint } = await evolve(table, { ...settings, seed: "s", generations: 0 });
    await expect(experiment(table, { ...options, resume: checkpoint })).rejects.toEqual(
      new CheckpointError("The checkpoint is from a single run"),
    );
    await expect(evolve(table, { resume: whole.checkpoint })).rejects.toThrow("from several runs");
    const other = experiment(table, { ...options, islands: 2, resume: whole.checkpoint });
    await expect(other).rejects.toThrow("another method, limit or number of islands");
  });
});
