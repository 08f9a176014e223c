import { type Report, readReport } from "../messages/report.ts";
import { type Connection, type OnNotice, RETRY_MS } from "../redis/connection.ts";
import { BEAT_MS, sleep, within } from "../timing.ts";
import { Crew } from "./crew.ts";
import { Ledger } from "./ledger.ts";
import type { Store } from "./store.ts";

/** The longest that erasing may take. What is left expires. */
const ERASE_MS = 5000;
/** Reports that come closer together than this are read, and answered, in bulk. */
const GATHER_MS = 5;

/** Sends jobs, listens for their outcomes, and sends again what Redis has lost. */
export class Coordinator {
  private readonly ledger: Ledger;
  private readonly crew: Crew;
  private readonly closing = new AbortController();
  private renewal: Promise<unknown> = Promise.resolve();
  private isSendDue = false;
  private missing = new Set<string>();
  private fault?: Error;

  constructor(
    private readonly connection: Connection,
    private readonly store: Store,
    onNotice: OnNotice,
  ) {
    this.ledger = new Ledger((id) => void store.withdraw(id).catch(connection.noteFault));
    this.crew = new Crew(connection.name, onNotice);
    void this.listen();
    void this.keepBeating();
  }

  dispatch(job: unknown, signal?: AbortSignal): Promise<unknown> {
    if (this.fault) return Promise.reject(this.fault);
    this.sendSoon();
    return this.ledger.add(job, signal);
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.closing.abort();
    this.fail(new Error("The queue is closed"));
    // A renewal that is under way could announce the search again.
    const erase = (): Promise<void> => this.renewal.then(() => this.store.erase()).catch(() => {});
    if (this.connection.isReady) await within(ERASE_MS, erase());
    this.store.close();
    this.connection.close();
  }

  private get isClosed(): boolean {
    return this.closing.signal.aborted;
  }

  private fail(error: Error): void {
    this.fault ??= error;
    this.ledger.rejectAll(error);
  }

  /** Waits for the rest of the jobs that follow from the same event. */
  private sendSoon(): void {
    if (this.isSendDue) return;
    this.isSendDue = true;
    setImmediate(() => {
      this.isSendDue = false;
      const parcels = this.ledger.pack(this.crew.threads);
      // A parcel that does not arrive is missed at a later beat.
      if (parcels.length > 0) this.store.send(parcels).catch(this.connection.noteFault);
    });
  }

  private async listen(): Promise<void> {
    while (!this.isClosed) {
      const start = performance.now();
      const texts = await this.store.reports().catch(async (thrown) => {
        this.connection.noteFault(thrown);
        await sleep(RETRY_MS, this.closing.signal);
        return [];
      });
      for (const report of texts.map(readReport)) if (report && !this.isClosed) this.hear(report);
      if (performance.now() - start < GATHER_MS) await sleep(GATHER_MS);
    }
  }

  private hear(report: Report): void {
    if (report.kind === "presence")
      this.crew.hearPresence(report.worker, report.threads, report.node);
    else if (report.kind === "refusal") this.crew.hearRefusal(report.worker, report.reason);
    else if (report.kind === "failure") {
      this.ledger.reject(report.parcel, new Error(`A job keeps failing: ${report.reason}`));
    } else {
      this.crew.hearOutcome();
      this.ledger.resolve(report.parcel, report.outcomes, report.ms);
    }
  }

  private async keepBeating(): Promise<void> {
    for (;;) {
      await sleep(BEAT_MS, this.closing.signal);
      if (this.isClosed) return;
      await this.beat().catch(this.connection.noteFault);
    }
  }

  private async beat(): Promise<void> {
    const sent = this.ledger.ids;
    const renewal = this.store.renew(sent);
    this.renewal = renewal.catch(() => {});
    await renewal;
    const held = await this.store.parcels();
    if (this.isClosed) return;
    // A parcel that is missed once may be done, with its report on the way.
    const missing = sent.filter((id) => !held.has(id));
    for (const id of missing) if (this.missing.has(id)) this.ledger.lose(id);
    this.missing = new Set(missing);
    this.sendSoon();
    const refusal = this.crew.beat();
    if (refusal) this.fail(refusal);
  }
}
