import type { Job } from "./breed/island.ts";
import type { BreedingProblem } from "./breed/problem.ts";
import type { Outcome, Plan } from "./breed/state.ts";
import type { EvolveOptions } from "./options.ts";
import { perform } from "./worker.ts";

/** The longest that a search on this thread keeps the event loop waiting, beyond one job. */
const TURN_MS = 50;
/** How often a wait for other threads looks at the clock and the signal. */
const POLL_MS = 50;

/** Gets a round's jobs done, here or on other threads, until the time is up or the signal comes. */
export class Scheduler {
  private readonly start = performance.now();
  private lastTurn = this.start;
  /** The jobs of the next round that are already on their way, by island. */
  private readonly ahead: (Promise<unknown> | undefined)[] = [];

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
  run(plan: Plan, problem: BreedingProblem): Promise<Outcome[]> {
    const { dispatch } = this.options;
    return dispatch ? this.runElsewhere(plan, dispatch) : this.runHere(plan.jobs, problem);
  }

  /** Waits for the jobs that were sent ahead, so that the caller can close its threads in peace. */
  async settle(): Promise<void> {
    await this.unlessInterrupted(Promise.allSettled(this.ahead));
  }

  private async unlessInterrupted(work: Promise<unknown>): Promise<void> {
    let timer: ReturnType<typeof setInterval> | undefined;
    const interrupted = new Promise<void>((resolve) => {
      timer = setInterval(() => this.interruption && resolve(), POLL_MS);
    });
    await Promise.race([work, interrupted]).finally(() => clearInterval(timer));
  }

  private async runHere(jobs: readonly Job[], problem: BreedingProblem): Promise<Outcome[]> {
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
    { jobs, sequel }: Plan,
    dispatch: NonNullable<EvolveOptions["dispatch"]>,
  ): Promise<Outcome[]> {
    const outcomes: (Outcome | undefined)[] = jobs.map(() => undefined);
    const done = jobs.map(async (job, index) => {
      const outcome = (await (this.ahead[index] ?? dispatch(job))) as Outcome;
      outcomes[index] = outcome;
      // An island goes straight on, so that no thread waits for the end of a round.
      const next = this.interruption ? undefined : sequel(index, outcome);
      this.ahead[index] = next && Promise.resolve(dispatch(next));
      // If the search ends first, nothing else would hear of this job's failure.
      this.ahead[index]?.catch(() => {});
    });
    await this.unlessInterrupted(Promise.all(done));
    return outcomes.filter((outcome) => outcome !== undefined);
  }
}
