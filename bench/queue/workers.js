import { spawn } from "node:child_process";
import { once } from "node:events";

/** Runs `measure` while a fresh process runs for each list of arguments. Each says when it is ready. */
export async function withWorkers(commands, measure) {
  const workers = commands.map((args) => spawn(process.execPath, args));
  const exits = workers.map((worker) => once(worker, "exit"));
  try {
    await Promise.all(workers.map(({ stderr }) => once(stderr, "data")));
    return await measure();
  } finally {
    for (const worker of workers) worker.kill();
    await Promise.all(exits);
  }
}
