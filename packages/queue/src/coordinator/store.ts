import { randomBytes } from "node:crypto";
import type { Queue } from "bullmq";
import type { ChainableCommander, Redis } from "ioredis";
import { installedVersion } from "../messages/version.ts";
import type { Connection } from "../redis/connection.ts";
import { type Keys, keysOf, PREFIX, SEARCHES } from "../redis/keys.ts";
import { EXPIRY_MS } from "../timing.ts";
import type { Parcel } from "./ledger.ts";

const ATTEMPTS = 3;
const WAIT_SECONDS = 5;
const MAX_REPORTS_AT_ONCE = 256;

async function results(commands: ChainableCommander): Promise<unknown[]> {
  return ((await commands.exec()) ?? []).map(([error, result]) => {
    if (error) throw error;
    return result;
  });
}

/** One search's keys in Redis. */
export class Store {
  private readonly version = installedVersion();
  private readonly keys: Keys;
  /** It blocks, and so can be used for nothing else. */
  private readonly listener: Redis;

  private constructor(
    private readonly client: Redis,
    private readonly queue: Queue,
    private readonly setup: string,
  ) {
    this.keys = keysOf(queue.name);
    this.listener = client.duplicate();
  }

  static async create({ client, noteFault }: Connection, setup: string): Promise<Store> {
    const { Queue } = await import("bullmq");
    const queue = new Queue(randomBytes(8).toString("hex"), {
      connection: client,
      prefix: PREFIX,
      skipMetasUpdate: true,
      skipVersionCheck: true,
      defaultJobOptions: { attempts: ATTEMPTS, removeOnComplete: true, removeOnFail: true },
    });
    return new Store(client, queue.on("error", noteFault), setup);
  }

  /** Puts off the expiry of every key, and announces the search anew if Redis does not know it. */
  async renew(parcels: readonly string[]): Promise<void> {
    const { client, keys, queue } = this;
    if (!(await client.pexpire(keys.setup, EXPIRY_MS))) {
      await client.set(keys.setup, this.setup, "PX", EXPIRY_MS);
    }
    const commands = client.multi().hset(SEARCHES, queue.name, this.version);
    const ofQueue = Object.entries(queue.keys).filter(([name]) => name !== "stalled-check");
    const lasting = [...ofQueue.map(([, key]) => key), ...parcels.map((id) => queue.toKey(id))];
    for (const key of [SEARCHES, keys.reports, ...lasting]) commands.pexpire(key, EXPIRY_MS);
    await results(commands);
  }

  async send(parcels: readonly Parcel[]): Promise<void> {
    await this.queue.addBulk(
      parcels.map(({ id, text }) => ({ name: "jobs", data: text, opts: { jobId: id } })),
    );
  }

  /** BullMQ cannot remove a parcel that is begun, so its worker looks for the mark. */
  async withdraw(id: string): Promise<void> {
    const marked = this.client.set(this.keys.withdrawn(id), "", "PX", EXPIRY_MS);
    await Promise.all([marked, this.queue.remove(id)]);
  }

  /** The parcels that wait or are being worked on. */
  async parcels(): Promise<Set<string>> {
    return new Set(await this.queue.getRanges(["wait", "active"], 0, -1));
  }

  /** Waits a few seconds for a report, and gives all that there are. */
  async reports(): Promise<string[]> {
    const { reports } = this.keys;
    const commands = this.listener.pipeline().blpop(reports, WAIT_SECONDS);
    const answers = await results(commands.lpop(reports, MAX_REPORTS_AT_ONCE));
    const [first, rest] = answers as [[key: string, report: string] | null, string[] | null];
    return [...(first ? [first[1]] : []), ...(rest ?? [])];
  }

  /** The setup goes first, after which no worker can write a key. */
  async erase(): Promise<void> {
    const { client, keys } = this;
    await results(client.multi().unlink(keys.setup).hdel(SEARCHES, this.queue.name));
    for await (const found of client.scanStream({ match: keys.all, count: 1000 })) {
      if (found.length > 0) await client.unlink(found);
    }
  }

  close(): void {
    this.listener.disconnect();
    this.queue.close().catch(() => {});
  }
}
