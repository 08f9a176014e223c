import { type Job, keyOf } from "./job.ts";

/** Hands a job to a worker. If it declares `signal`, that tells it when the job can be dropped. */
export type Dispatch = (job: unknown, signal: AbortSignal) => Promise<unknown>;

interface Parcel {
  readonly answer: Promise<unknown>;
  readonly controller: AbortController;
}

/** The jobs that are with other threads, some of them ahead of need. None is sent twice. */
export class Outbox {
  private readonly parcels = new Map<string, Parcel>();
  private readonly dropped: Promise<unknown>[] = [];

  constructor(private readonly dispatch: Dispatch) {}

  send(job: Job): Promise<unknown> {
    const key = keyOf(job);
    const sent = this.parcels.get(key);
    if (sent) return sent.answer;
    const controller = new AbortController();
    // A function that takes only the job may be a proxy, which could not pass a signal on.
    const args = this.dispatch.length === 2 ? [job, controller.signal] : [job];
    const answer = Promise.resolve(Reflect.apply(this.dispatch, undefined, args));
    // If the search ends first, nothing else would hear of this job's failure.
    answer.catch(() => {});
    this.parcels.set(key, { answer, controller });
    return answer;
  }

  async collect(job: Job): Promise<unknown> {
    const answer = await this.send(job);
    this.parcels.delete(keyOf(job));
    return answer;
  }

  /** Gives up all the jobs but these. */
  keepOnly(jobs: readonly Job[]): void {
    const wanted = new Set(jobs.map(keyOf));
    for (const [key, { answer, controller }] of this.parcels) {
      if (wanted.has(key)) continue;
      this.parcels.delete(key);
      this.dropped.push(answer);
      controller.abort();
    }
  }

  /** Settles once every job that was given up has been done or dropped. */
  drained(): Promise<unknown> {
    return Promise.allSettled(this.dropped);
  }
}
