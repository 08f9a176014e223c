import { once } from "node:events";
import { availableParallelism } from "node:os";
import { createMachine } from "@pushvm/core";
import { PosInt } from "@pushvm/refined";
import { Command } from "commander";
import { interruption } from "../evolve/interrupt.ts";
import { numeric, repeated } from "../flags.ts";
import { note } from "../output.ts";
import type { PluginFlags } from "../plugins/flags.ts";
import { loadPlugins } from "../plugins/load.ts";
import { counted, printable } from "../printable.ts";
import { connectWith } from "../queue/library.ts";
import { queueUrl, URL_HELP } from "../queue/url.ts";

interface WorkerFlags extends PluginFlags {
  readonly threads?: number;
}

async function work(given: string | undefined, flags: WorkerFlags): Promise<void> {
  const url = queueUrl(given);
  const { threads = availableParallelism(), plugin } = flags;
  // A faulty plugin is found now, and not by the first search.
  createMachine({ plugins: await loadPlugins({ plugin }) });
  const signal = interruption();
  const worker = await connectWith(({ startWorker }) =>
    startWorker(url, {
      threads,
      thread: new URL("./queue-worker.js", import.meta.url),
      workerData: { plugin },
      onNotice: (message) => void note(printable(message)),
    }),
  );
  const { name, server } = worker;
  await note(`Worker ${name} is ready at ${server} with ${counted(threads, "thread")}.`);
  if (!signal.aborted) await once(signal, "abort");
  await note("Finishing the jobs in hand. A second signal stops at once.");
  await worker.close();
}

export const command: Command = new Command("worker")
  .description("do the jobs of searches that use --queue")
  .argument("[url]", URL_HELP)
  .option("--threads <n>", "how many threads to use (default: one a core)", numeric(PosInt))
  .option("--plugin <package-or-path>", "load a plugin that searches need (repeatable)", repeated)
  .action(work);
