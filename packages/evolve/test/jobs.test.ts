import { createWorker, evolve } from "@pushvm/evolve";
import { describe, expect, test } from "vitest";
import { larger, noise } from "./datasets.ts";

const table = noise({ count: 12 });
const work = createWorker(table);

/** The first job of a stage that a search sends. */
async function firstJob(method) {
  const controller = new AbortController();
  const jobs = [];
  const dispatch = (job) => {
    jobs.push(job);
    controller.abort();
    return new Promise(() => {});
  };
  await evolve(table, { seed: 1, method, dispatch, signal: controller.signal });
  return jobs[0];
}

describe("a worker refuses a job", async () => {
  const [build, breed] = [await firstJob("build"), await firstJob("genetic")];
  const island = (...genes) => ({ genomes: Uint16Array.from(genes), hardCases: [] });
  test.each([
    ["A job must be an object", null],
    ["stage must be build, fit or breed", { ...build, stage: "run" }],
    ["level must be a whole number from 0 to", { ...build, level: 99 }],
    ["strategy must be one of", { ...build, strategy: "length" }],
    ["output must be a whole number from 0 to 0", { stage: "fit", output: 1, level: 0 }],
    ["Each of hardRows must be a whole number from 0 to 11", { ...build, hardRows: [12] }],
    ["seed must be a string", { ...build, seed: {} }],
    ["generations must be a whole number from 0 to 10", { ...breed, generations: 1e9 }],
    ["maxGenes must be", { ...breed, habitat: { ...breed.habitat, maxGenes: 1e6 } }],
    ["A gene must be", { ...breed, island: island(1, 65_000) }],
    ["one that is too long", { ...breed, island: island(5, 1) }],
    ["too many genomes", { ...breed, island: island(...Array(500).fill(0)) }],
    ["newcomers must be a list of at most", { ...breed, newcomers: Array(99).fill([]) }],
    ["INTEGER takes", { ...breed, latecomers: [{ stack: "INTEGER", value: "x" }] }],
  ])("where %s", (message, job) => {
    expect(() => work(job)).toThrow(message);
  });
});

describe("a search does not believe", () => {
  test("a bred champion that claims to be a solution", async () => {
    const dispatch = async (job) => ({
      ...work(job),
      champion: { genome: [1], size: 1, failed: 0, error: 0 },
    });
    const result = await evolve(table, { seed: 1, method: "genetic", generations: 10, dispatch });
    expect(result.history.at(-1).passed).toBeLessThan(12);
    expect(result).toMatchObject({ solved: false, ended: "generations" });
  });

  test("an expression that is offered as one", async () => {
    const expressions = [{ kind: "variable", stack: "INTEGER", name: "A" }];
    const dispatch = async () => ({ expressions, hardRows: [], measurement: null, busyMs: 0 });
    const result = await evolve(table, { seed: 1, method: "build", dispatch });
    expect(result).toMatchObject({ solved: false, ended: "exhausted" });
  });

  test.each([
    undefined,
    { expressions: [{ kind: "eval", stack: "INTEGER" }], hardRows: [], busyMs: 0 },
    { expressions: [], hardRows: [-1], busyMs: 0 },
  ])("the malformed answer %j", async (answer) => {
    const search = evolve(table, { seed: 1, dispatch: async () => answer });
    await expect(search).rejects.toThrow("A worker's answer is malformed");
  });
});

test("a dispatch that takes a signal is told of the jobs that are no longer needed", async () => {
  const own = createWorker(larger());
  let dropped = 0;
  const dispatch = (job, signal) =>
    new Promise((resolve, reject) => {
      // These are sent ahead of need, and the search ends without them.
      if (!job.seed.includes("/1/10")) return resolve(own(job));
      signal.addEventListener("abort", () => reject(new Error(`dropped ${++dropped}`)));
    });
  const controller = new AbortController();
  const onProgress = () => controller.abort();
  await evolve(larger(), {
    seed: 1,
    method: "genetic",
    dispatch,
    onProgress,
    signal: controller.signal,
  });
  expect(dropped).toBe(1);
});

test("a search that ends before dispatchAfter sends no job", async () => {
  const dispatch = () => Promise.reject(new Error("sent"));
  const { solved } = await evolve(larger(), { seed: 1, dispatch, dispatchAfter: 1000 });
  expect(solved).toBe(true);
});
