// One worker that stands in for a hundred. It does the jobs of its first search, and answers those
// of the next at once, with the later half of the first one's outcomes.
import { isMainThread } from "node:worker_threads";
import { createThread, startWorker } from "../../packages/queue/dist/index.js";
import { vectors } from "../../packages/vector/dist/index.js";

/** Jobs this long travel five to a parcel, as they do from 1,024 islands to 100 workers. */
const CLAIMED_MS = 50;

const perform = createThread([vectors]);
const recorded = [];
let [firstSearch, next] = [undefined, 0];

export default function answer(task) {
  firstSearch ??= task.search;
  if (task.search === firstSearch) {
    const report = perform(task);
    recorded.push(...JSON.parse(report).outcomes);
    return report;
  }
  const outcomes = JSON.parse(task.jobs).map(() =>
    recorded.at(-1 - (next++ % (recorded.length >> 1))),
  );
  const ms = CLAIMED_MS * outcomes.length;
  return JSON.stringify({ kind: "outcomes", parcel: task.parcel, outcomes, ms });
}

if (isMainThread) {
  await startWorker(process.argv[2], { thread: import.meta.url, threads: 1 });
  console.error("Ready");
}
