import { expectOutcome, type Job, type Outcome, perform } from "./job.ts";
import { type Dispatch, Outbox } from "./outbox.ts";
import type { Stages } from "./stages.ts";

/** The longest that a search on this thread keeps the event loop waiting, beyond one pause. */
const TURN_MS = 50;
/** How often a wait for other threads looks at the clock and the signal. */
const POLL_MS = 50;
const HEARTBEAT_MS = 500;

export interface SchedulingOptions {
  /** The most time for this call. Default: no limit. */
  readonly seconds?: number;
  /** Ends the search, which still resolves with its best program. */
  readonly signal?: AbortSignal;
  /**
   * Hands a job to a thread that has called `createWorker`. Without it, this thread does all. If
   * `seconds` or `signal` ends the search, some jobs may still be out; they can be dropped.
   */
  readonly dispatch?: Dispatch;
  /** This thread does the jobs of the first seconds, so that a short search needs no other. */
  readonly dispatchAfter?: number;
}

/** What the search needs next. */
export interface Order {
  readonly jobs: readonly Job[];
  /** Jobs that it will probably need later, for threads that would stand idle. */
  ahead(): readonly Job[];
  /** A job that follows from one outcome alone. */
  sequel?(index: number, outcome: Outcome): Job | undefined;
  /** Called now and then while the jobs take long. */
  heartbeat?(): unknown;
}

/** Gets jobs done, here or on other threads, until the time is up or the signal comes. */
export class Scheduler {
  /** The seconds that the jobs took, summed over threads. */
  readonly busy: Record<"building" | "running" | "breeding", number> = {
    building: 0,
    running: 0,
    breeding: 0,
  };
  private readonly start = performance.now();
  private lastTurn = this.start;
  private lastBeat = this.start;
  private isClosed = false;
  private readonly outbox: Outbox | undefined;

  constructor(private readonly options: SchedulingOptions) {
    this.outbox = options.dispatch && new Outbox(options.dispatch);
  }

  get seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  get interruption(): "aborted" | "time" | undefined {
    const { signal, seconds = Number.POSITIVE_INFINITY } = this.options;
    if (signal?.aborted) return "aborted";
    return this.seconds >= seconds ? "time" : undefined;
  }

  /** An outcome for each job. After an interruption, some are missing. */
  async run(order: Order, stages: Stages): Promise<(Outcome | undefined)[]> {
    const outcomes: (Outcome | undefined)[] = order.jobs.map(() => undefined);
    this.lastBeat = performance.now();
    let next = 0;
    for (; next < outcomes.length && !this.openOutbox; next++) {
      outcomes[next] = await this.runHere(order, next, stages);
    }
    const outbox = this.openOutbox;
    if (!outbox || next === outcomes.length || (await this.pause(order))) return outcomes;
    this.sendFrom(next, order, outbox);
    const done = order.jobs.slice(next).map(async (job, offset) => {
      const outcome = this.counted(expectOutcome(await outbox.collect(job), job, stages));
      outcomes[next + offset] = outcome;
      // An island goes straight on, so that no thread waits for the end of a round.
      const sequel = this.isOver ? undefined : order.sequel?.(next + offset, outcome);
      if (sequel) outbox.send(sequel);
    });
    await this.waitFor(Promise.all(done), order);
    return [...outcomes];
  }

  /** Gives up the jobs that are out. */
  close(): void {
    this.isClosed = true;
    this.outbox?.keepOnly([]);
  }

  /** Waits for the jobs that were given up, so that the caller can close its threads in peace. */
  async settle(): Promise<void> {
    if (this.outbox) await this.waitFor(this.outbox.drained());
  }

  private get isOver(): boolean {
    return this.isClosed || this.interruption !== undefined;
  }

  private get openOutbox(): Outbox | undefined {
    return this.seconds >= (this.options.dispatchAfter ?? 0) ? this.outbox : undefined;
  }

  private counted(outcome: Outcome): Outcome {
    if ("breedingMs" in outcome) {
      this.busy.breeding += outcome.breedingMs / 1000;
      this.busy.running += (outcome.busyMs - outcome.breedingMs) / 1000;
    } else this.busy.building += outcome.busyMs / 1000;
    return outcome;
  }

  private sendFrom(first: number, order: Order, outbox: Outbox): void {
    const jobs = [...order.jobs.slice(first), ...order.ahead()];
    outbox.keepOnly(jobs);
    for (const job of jobs) if (!this.isOver) outbox.send(job);
  }

  private async runHere(order: Order, index: number, stages: Stages): Promise<Outcome | undefined> {
    const work = perform(order.jobs[index] as Job, stages);
    let isShared = false;
    while (!(await this.pause(order))) {
      const outbox = this.openOutbox;
      if (outbox && !isShared) this.sendFrom(index + 1, order, outbox);
      isShared = outbox !== undefined;
      const { done, value } = work.next();
      if (done) return this.counted(value);
    }
    return undefined;
  }

  /** Lets other things happen if it is time to, and tells whether to stop. */
  async pause(order?: Order): Promise<boolean> {
    // Without a turn of the event loop, nothing could raise the signal.
    if (performance.now() - this.lastTurn > TURN_MS) {
      await new Promise((resolve) => setTimeout(resolve));
      this.lastTurn = performance.now();
    }
    if (performance.now() - this.lastBeat > HEARTBEAT_MS && !this.isOver) {
      await order?.heartbeat?.();
      this.lastBeat = performance.now();
    }
    return this.interruption !== undefined;
  }

  private async waitFor(work: Promise<unknown>, order?: Order): Promise<void> {
    let isDone = false;
    let wake = (): void => {};
    const finish = (): void => {
      isDone = true;
      wake();
    };
    work.then(finish, finish);
    const timer = setInterval(() => wake(), POLL_MS);
    try {
      while (!isDone && !(await this.pause(order)) && !isDone) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      if (isDone) await work;
    } finally {
      clearInterval(timer);
    }
  }
}
