import type { EvolveOptions } from "./options.ts";
import type { Problem } from "./problem.ts";
import type { Job } from "./search/island.ts";
import type { Outcome } from "./search/state.ts";
import { perform } from "./worker.ts";

/** The longest that a search on this thread keeps the event loop waiting, beyond one job. */
const TURN_MS = 50;
/** How often a wait for other threads looks at the clock and the signal. */
const POLL_MS = 50;

/** Gets a round's jobs done, here or on other threads, until the time is up or the signal comes. */
export class Scheduler {
  private readonly start = performance.now();
  private lastTurn = this.start;
  /** How long each island's last job took. */
  private readonly durations: number[] = [];

  constructor(private readonly options: EvolveOptions) {}

  get seconds(): number {
    return (performance.now() - this.start) / 1000;
  }

  get interruption(): "aborted" | "time" | undefined {
    const { signal, seconds = Number.POSITIVE_INFINITY } = this.options;
    if (signal?.aborted) return "aborted";
    return this.seconds >= seconds ? "time" : undefined;
  }

  /** The outcomes in the order of their jobs. After an interruption, only those that are in. */
  run(jobs: readonly Job[], problem: Problem): Promise<Outcome[]> {
    const { dispatch } = this.options;
    return dispatch ? this.runElsewhere(jobs, dispatch) : this.runHere(jobs, problem);
  }

  private async runHere(jobs: readonly Job[], problem: Problem): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const job of jobs) {
      // Without a turn of the event loop, nothing could raise the signal.
      if (performance.now() - this.lastTurn > TURN_MS) {
        await new Promise((resolve) => setTimeout(resolve));
        this.lastTurn = performance.now();
      }
      if (this.interruption) break;
      outcomes.push(perform(job, problem));
    }
    return outcomes;
  }

  private async runElsewhere(
    jobs: readonly Job[],
    dispatch: NonNullable<EvolveOptions["dispatch"]>,
  ): Promise<Outcome[]> {
    const outcomes: (Outcome | undefined)[] = jobs.map(() => undefined);
    let timer: ReturnType<typeof setInterval> | undefined;
    const interrupted = new Promise<void>((resolve) => {
      timer = setInterval(() => this.interruption && resolve(), POLL_MS);
    });
    // With the slowest islands first, threads end a round at nearly the same time.
    const { durations } = this;
    const order = [...jobs.keys()].sort((a, b) => (durations[b] ?? 0) - (durations[a] ?? 0));
    const done = order.map(async (index) => {
      const outcome = (await dispatch(jobs[index])) as Outcome;
      outcomes[index] = outcome;
      durations[index] = outcome.busyMs;
    });
    await Promise.race([Promise.all(done), interrupted]).finally(() => clearInterval(timer));
    return outcomes.filter((outcome) => outcome !== undefined);
  }
}
