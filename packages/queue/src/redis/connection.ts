import type { Redis } from "ioredis";
import { messageOf } from "../errors.ts";
import { within } from "../timing.ts";
import { type Address, parseAddress } from "./address.ts";
import { evictionOf, isReadOnly, probe } from "./fitness.ts";
import { isGone, makeScriptsMortal } from "./mortal.ts";

const CONNECT_MS = 5000;
export const RETRY_MS = 500;

/** What the commonest faults mean to a user. */
const MEANINGS: readonly (readonly [RegExp, string])[] = [
  [/^WRONGPASS|invalid password/, "the password or the user is wrong"],
  [/^NOAUTH/, "it needs a password"],
  [/ECONNREFUSED/, "the connection was refused"],
  [/ENOTFOUND|EAI_AGAIN/, "there is no such host"],
  [/ETIMEDOUT/, "it does not answer"],
  [/ECONNRESET|Connection is closed/, "it hung up, as a server that needs rediss:// does"],
  [/READONLY/, "it is a read-only replica"],
  [/wrong number of arg/i, "it is older than Redis 6.2"],
  [/^Protocol error/, "it is no Redis server"],
];

export type OnNotice = (message: string) => void;

/** A connection that must succeed at first, and from then on is made again whenever it is lost. */
export class Connection {
  private isOpen = false;
  private isLost = false;
  private lastFault?: string;
  private readonly duplicates = new Set<Redis>();

  private constructor(
    readonly client: Redis,
    private readonly address: Address,
    private readonly onNotice: OnNotice,
  ) {}

  static async open(url: string, onNotice: OnNotice): Promise<Connection> {
    const address = parseAddress(url);
    // Loaded late, since a worker's threads import this package too.
    const { Redis } = await import("ioredis");
    const client: Redis = new Redis({
      ...address.options,
      protocol: 2,
      lazyConnect: true,
      maxRetriesPerRequest: null,
      // Its duplicates share this, and so none outlives it.
      retryStrategy: () => (connection.isOpen ? RETRY_MS : null),
      disconnectTimeout: 0,
      enableReadyCheck: false,
      // After a failover, the same address leads to the new primary only on a new connection.
      reconnectOnError: isReadOnly,
    });
    makeScriptsMortal(client);
    // They fail when this one does, and ioredis prints an error that nobody listens to.
    const duplicate = client.duplicate.bind(client);
    client.duplicate = ((options) =>
      connection.adopt(duplicate(options).on("error", () => {}))) as Redis["duplicate"];
    const connection: Connection = new Connection(client, address, onNotice);
    await connection.connect();
    return connection;
  }

  get name(): string {
    return this.address.name;
  }

  get isReady(): boolean {
    return this.client.status === "ready";
  }

  /** An error that is safe to show. It has no `cause`, as the client's errors hold the password. */
  errorFor(thrown: unknown): Error {
    const message = messageOf(thrown);
    const { password } = this.address.options;
    const reason =
      MEANINGS.find(([pattern]) => pattern.test(message))?.[1] ??
      (password ? message.replaceAll(password, "***") : message);
    return new Error(`Cannot use Redis at ${this.name}: ${reason}`);
  }

  /** Tells of a fault that will be tried again, unless it is expected or was just told. */
  readonly noteFault = (thrown: unknown): void => {
    const isSocketError = thrown instanceof Error && "syscall" in thrown;
    if (!this.isOpen || !this.isReady || isSocketError || isGone(thrown) || isReadOnly(thrown))
      return;
    this.tell(thrown);
  };

  close(): void {
    this.isOpen = false;
    for (const client of [this.client, ...this.duplicates]) client.disconnect();
  }

  /** BullMQ may connect a duplicate again after it was told to close, which would keep the process alive. */
  private adopt(duplicate: Redis): Redis {
    return duplicate
      .on("connect", () => (this.isOpen ? this.duplicates.add(duplicate) : duplicate.disconnect()))
      .on("end", () => this.duplicates.delete(duplicate));
  }

  private async connect(): Promise<void> {
    const { client } = this;
    const failure = new Promise<never>((_, reject) => client.on("error", reject));
    const answer = client
      .connect()
      .then(() => probe(client))
      .then(async () => ({ eviction: await evictionOf(client) }));
    let eviction: string | undefined;
    try {
      const answered = await within(CONNECT_MS, Promise.race([failure, answer]));
      if (!answered) throw "ETIMEDOUT";
      ({ eviction } = answered);
    } catch (thrown) {
      this.close();
      throw this.errorFor(thrown);
    }
    this.isOpen = true;
    client.on("close", () => this.noteLoss(true)).on("ready", () => this.checkReturn());
    if (eviction) {
      this.onNotice(
        `Redis at ${this.name} drops keys when it is full (${eviction}), and jobs with them. Set maxmemory-policy to noeviction.`,
      );
    }
  }

  /** A replica answers too, but the probe then has the connection made once more. */
  private checkReturn(): void {
    probe(this.client).then(
      () => this.noteLoss(false),
      (thrown) => (isReadOnly(thrown) ? this.tell(thrown) : this.noteLoss(false)),
    );
  }

  private tell(thrown: unknown): void {
    // The rest names a script, and differs from one command to the next.
    const { message } = this.errorFor(messageOf(thrown).replace(/ script: .*/s, ""));
    if (message !== this.lastFault) this.onNotice(`${message}. Trying again.`);
    this.lastFault = message;
  }

  private noteLoss(isLost: boolean): void {
    if (!this.isOpen || isLost === this.isLost) return;
    this.isLost = isLost;
    this.lastFault = undefined;
    this.onNotice(isLost ? `Lost Redis at ${this.name}. Trying again.` : "Redis is back.");
  }
}
