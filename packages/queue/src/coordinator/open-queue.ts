import type { Dataset } from "@pushvm/evolve";
import { type SearchOptions, writeSetup } from "../messages/setup.ts";
import { Connection } from "../redis/connection.ts";
import { Coordinator } from "./coordinator.ts";
import { Store } from "./store.ts";

/** Beside `onNotice`, the options of `createWorker`, which `evolve` must be given too. */
export interface QueueOptions extends SearchOptions {
  /** Hears, in a sentence, of what holds the search up: no worker, a refusal, a lost connection. */
  readonly onNotice?: (message: string) => void;
}

export interface Queue {
  /** The server's URL, without its user and password. */
  readonly server: string;
  /** For `evolve`. It rejects if a job keeps failing, or if every worker refuses the search. */
  readonly dispatch: (job: unknown, signal: AbortSignal) => Promise<unknown>;
  /** Gives up the jobs that are out, and removes the search's keys. */
  close(): Promise<void>;
}

/** Offers a dataset to the workers at a Redis URL, for any number of searches on it. */
export async function openQueue(
  url: string,
  dataset: Dataset,
  { onNotice = () => {}, ...options }: QueueOptions = {},
): Promise<Queue> {
  const setup = writeSetup(dataset, options);
  const connection = await Connection.open(url, onNotice);
  const store = await Store.create(connection, setup);
  const coordinator = new Coordinator(connection, store, onNotice);
  try {
    await store.renew([]);
    // A user who lacks one of BullMQ's commands is refused now.
    await store.parcels();
  } catch (thrown) {
    await coordinator.close();
    throw connection.errorFor(thrown);
  }
  return {
    server: connection.name,
    dispatch: (job, signal) => coordinator.dispatch(job, signal),
    close: () => coordinator.close(),
  };
}
