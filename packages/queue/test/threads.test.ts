import { afterEach, expect, test, vi } from "vitest";
import { Threads } from "../src/worker/threads.ts";

afterEach(() => vi.useRealTimers());

test("a job's time does not count its wait for a thread", async () => {
  const thread = new URL("fixtures/sleeper.js", import.meta.url);
  const threads = await Threads.start(1, { thread, maxJobSeconds: 10 });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const run = (ms, controller = new AbortController()) =>
    threads.run({ jobs: String(ms) }, controller).catch(({ message }) => message);
  const unwanted = new AbortController();
  const results = Promise.all([run(1e9), run(0, unwanted), run(0)]);
  unwanted.abort("unwanted");
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await results).toEqual(["it took more than 10 s", "unwanted", "0"]);
  await threads.close();
});
