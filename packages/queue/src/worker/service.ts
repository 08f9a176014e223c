import type { Job, Worker } from "bullmq";
import { checkLength, MAX_PARCEL_LENGTH, MAX_SETUP_LENGTH } from "../bounds.ts";
import { messageOf } from "../errors.ts";
import { NODE } from "../messages/version.ts";
import { type Connection, type OnNotice, RETRY_MS } from "../redis/connection.ts";
import { keysOf, PREFIX } from "../redis/keys.ts";
import { isGone } from "../redis/mortal.ts";
import { BEAT_MS, sleep } from "../timing.ts";
import type { Mailer } from "./mailer.ts";
import type { Threads } from "./threads.ts";

/** A killed worker's lock lapses, and within two checks its parcel is back in the queue. */
const [LOCK_MS, STALL_CHECK_MS] = [8000, 2000];
/** A parcel that has seen more workers die is taken to be the cause. */
const MAX_STALLS = 5;
const HAND_IN_MS = 3000;
const UNWANTED = "unwanted";

/** What all the services of one worker share. */
export interface Host {
  readonly name: string;
  readonly version: string;
  readonly connection: Connection;
  readonly Consumer: typeof Worker;
  readonly mailer: Mailer;
  readonly threads: Threads;
  readonly onNotice: OnNotice;
  searches(): string[];
}

/** A worker's part in one search. It takes no job of a search that it refuses. */
export class Service {
  isOver = false;
  private isLeaving = false;
  private inHand = 0;
  private refusal?: string;
  private consumer?: Worker<unknown>;
  private setup = new SharedArrayBuffer(0);

  constructor(
    private readonly search: string,
    version: string,
    private readonly host: Host,
  ) {
    this.greet();
    this.start(version).catch((thrown) => this.refuse(messageOf(thrown)));
  }

  /** Tells the coordinator that this worker is there, or why it is of no use. */
  greet(): void {
    const { name: worker, mailer, threads } = this.host;
    mailer.send(
      this.search,
      this.refusal === undefined
        ? { kind: "presence", worker, threads: this.isLeaving ? 0 : threads.count, node: NODE }
        : { kind: "refusal", worker, reason: this.refusal },
    );
  }

  /** Takes no more jobs, and finishes those that it has. */
  async finish(): Promise<void> {
    const { connection } = this.host;
    this.isLeaving = true;
    const paused = new AbortController();
    const done = (): void => paused.abort();
    Promise.resolve(this.consumer?.pause()).then(done, done);
    // Without Redis, or once the search has ended, BullMQ may wait for ever to hand the last job in.
    let idleMs = 0;
    const isWorthWaiting = (): boolean =>
      this.inHand > 0 || (connection.isReady && idleMs < HAND_IN_MS);
    while (!paused.signal.aborted && !this.isOver && isWorthWaiting()) {
      await sleep(RETRY_MS, paused.signal);
      idleMs = this.inHand > 0 ? 0 : idleMs + RETRY_MS;
    }
    this.greet();
    this.end();
  }

  end(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.consumer?.close(true).catch(() => {});
  }

  private async start(version: string): Promise<void> {
    const { connection, threads, onNotice, Consumer } = this.host;
    if (version !== this.host.version) {
      throw new Error(
        `it is from another version (${version}) than the worker (${this.host.version})`,
      );
    }
    if (!(await this.fetchSetup())) return this.end();
    await this.perform("", "[]");
    if (this.isOver || this.isLeaving) return;
    this.consumer = new Consumer(this.search, (job) => this.process(job), {
      connection: connection.client,
      prefix: PREFIX,
      concurrency: threads.count,
      lockDuration: LOCK_MS,
      lockRenewTime: LOCK_MS / 4,
      stalledInterval: STALL_CHECK_MS,
      maxStalledCount: MAX_STALLS,
      runRetryDelay: RETRY_MS,
      // The check needs INFO. BullMQ would remember that it failed, and retry without a pause.
      skipVersionCheck: true,
    });
    this.consumer.on("failed", (job, error) => job && this.noteFailure(job, error));
    this.consumer.on("error", (error) => this.noteError(error));
    onNotice(`Serving search ${this.search}.`);
  }

  /** Gives `false` if it could not be read. The search is then found afresh, if it still lives. */
  private async fetchSetup(): Promise<boolean> {
    const { client, noteFault } = this.host.connection;
    const { setup } = keysOf(this.search);
    checkLength(
      "its dataset",
      (await client.strlen(setup).catch(noteFault)) ?? 0,
      MAX_SETUP_LENGTH,
    );
    const bytes = await client.getrangeBuffer(setup, 0, MAX_SETUP_LENGTH).catch(noteFault);
    if (!bytes?.length) return false;
    this.setup = new SharedArrayBuffer(bytes.length);
    bytes.copy(Buffer.from(this.setup));
    return true;
  }

  /** Gives the encoded report, or nothing if the parcel is no longer wanted. */
  private async perform(parcel: string, jobs: string): Promise<string | undefined> {
    const { search, setup, host } = this;
    const controller = new AbortController();
    // Most parcels are done before the first look, which spares their threads a restart.
    const watch = setInterval(async () => {
      if (this.isOver || (await this.isWithdrawn(parcel))) controller.abort(UNWANTED);
    }, BEAT_MS);
    this.inHand++;
    try {
      const task = { search, setup, live: host.searches(), parcel, jobs };
      return await host.threads.run(task, controller);
    } catch (thrown) {
      if (controller.signal.reason === UNWANTED) return undefined;
      throw thrown;
    } finally {
      this.inHand--;
      clearInterval(watch);
    }
  }

  private async isWithdrawn(parcel: string): Promise<boolean> {
    const { client, isReady, noteFault } = this.host.connection;
    const mark = keysOf(this.search).withdrawn(parcel);
    return isReady && (await client.exists(mark).catch(noteFault)) === 1;
  }

  private async process({ id = "", data }: Job<unknown>): Promise<void> {
    if (typeof data !== "string") throw new TypeError("A parcel must be text");
    checkLength("A parcel", data.length, MAX_PARCEL_LENGTH);
    const report = await this.perform(id, data);
    if (report) this.host.mailer.send(this.search, report);
  }

  private refuse(reason: string): void {
    if (this.isOver) return;
    this.refusal = reason;
    this.setup = new SharedArrayBuffer(0);
    this.host.onNotice(`Refusing search ${this.search}: ${reason}.`);
    this.greet();
  }

  private noteFailure({ id = "", finishedOn }: Job<unknown>, { message }: Error): void {
    const { name, mailer, onNotice } = this.host;
    onNotice(`A job of search ${this.search} failed: ${message}.`);
    const reason = `${message} (on worker ${name})`;
    if (finishedOn) mailer.send(this.search, { kind: "failure", parcel: id, reason });
  }

  private noteError(error: Error): void {
    if (isGone(error)) this.end();
    else if (!this.isOver && error.name === "ReplyError") this.host.connection.noteFault(error);
  }
}
