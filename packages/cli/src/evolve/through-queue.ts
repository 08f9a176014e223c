import type { Plugin } from "@pushvm/core";
import type { Queue } from "@pushvm/queue";
import { note } from "../output.ts";
import { printable } from "../printable.ts";
import { connectWith } from "../queue/library.ts";
import type { ProgressLine } from "../report/progress.ts";
import type { WorkerSetup } from "./threads.ts";

/** Runs a search whose jobs go to the workers at a Redis URL. */
export async function withQueue<Result>(
  url: string,
  { dataset, options }: WorkerSetup,
  { plugins, line }: { plugins: readonly Plugin[]; line: ProgressLine },
  search: (queue: Queue) => Promise<Result>,
): Promise<Result> {
  const onNotice = (message: string): void => {
    line.clear();
    void note(printable(message));
  };
  const queue = await connectWith(({ openQueue }) =>
    openQueue(url, dataset, { ...options, plugins, onNotice }),
  );
  try {
    return await search(queue);
  } finally {
    await queue.close();
  }
}
