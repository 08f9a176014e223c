import { randomBytes } from "node:crypto";
import { availableParallelism, hostname } from "node:os";
import { installedVersion } from "../messages/version.ts";
import { Connection } from "../redis/connection.ts";
import { within } from "../timing.ts";
import { Mailer } from "./mailer.ts";
import { Roster } from "./roster.ts";
import { type ThreadOptions, Threads } from "./threads.ts";

/** The longest that the last reports may take to reach Redis. */
const FAREWELL_MS = 5000;

export interface WorkerOptions extends ThreadOptions {
  /** Hears, in a sentence, of each search that is served or refused, and of each fault. */
  readonly onNotice?: (message: string) => void;
}

export interface Worker {
  /** What coordinators call it: its host, and a few random digits. */
  readonly name: string;
  /** The server's URL, without its user and password. */
  readonly server: string;
  /** Finishes the jobs that it has begun, and stops. */
  close(): Promise<void>;
}

/** Serves every search that is offered at a Redis URL, now or later, until it is closed. */
export async function startWorker(url: string, options: WorkerOptions): Promise<Worker> {
  const { threads: count = availableParallelism(), onNotice = () => {} } = options;
  if (!Number.isInteger(count) || count < 1) {
    throw new RangeError(`threads must be a whole number above 0, got ${count}`);
  }
  const version = installedVersion();
  const connection = await Connection.open(url, onNotice);
  const threads = await Threads.start(count, options);
  const { Worker: Consumer } = await import("bullmq");
  const name = `${hostname()}-${randomBytes(3).toString("hex")}`;
  const mailer = new Mailer(connection);
  const roster = new Roster({ name, version, connection, Consumer, mailer, threads, onNotice });
  return {
    name,
    server: connection.name,
    async close() {
      await roster.close();
      if (connection.isReady)
        await within(
          FAREWELL_MS,
          connection.client.ping().catch(() => {}),
        );
      connection.close();
      await threads.close();
    },
  };
}
