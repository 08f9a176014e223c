import { Cases } from "./batch/cases.ts";
import type { Sweeper } from "./batch/sweeper.ts";
import { overrideLimits } from "./dialect/limits.ts";
import type { Status } from "./engine/run.ts";
import type { State } from "./engine/state.ts";
import { codeFrom } from "./engine/values.ts";
import type { Batch, Runs } from "./machine.ts";
import { checkedObject } from "./options.ts";

/** Checks callers' input and hands it to `batch/`. `Batch` has the exact types and the docs. */
export class PushBatch implements Record<keyof Batch, unknown> {
  readonly #state: State;
  readonly #cases: Cases;

  constructor(inputs: unknown, sweeper: Sweeper) {
    this.#state = sweeper.state;
    this.#cases = new Cases(checkedObject("inputs", inputs), sweeper);
  }

  run(program: unknown, limits?: unknown): PushRuns {
    const { dialect, settings } = this.#state;
    const changed =
      limits !== undefined && overrideLimits(settings.limits, checkedObject("limits", limits));
    this.#cases.run(codeFrom(program, dialect), changed || settings.limits);
    return new PushRuns(this.#cases);
  }
}

class PushRuns implements Record<keyof Runs, unknown> {
  readonly #cases: Cases;
  readonly #run: number;
  #statuses: Status[] | undefined = undefined;

  constructor(cases: Cases) {
    this.#cases = cases;
    this.#run = cases.runs;
  }

  get statuses(): Status[] {
    const { results } = this.#current();
    this.#statuses ??= results.allStatuses();
    return this.#statuses;
  }

  get steps(): number[] {
    return this.#current().results.steps;
  }

  tops(stack: string, depth = 0): unknown[] {
    return this.#current().tops(stack, depth);
  }

  #current(): Cases {
    if (this.#run === this.#cases.runs) return this.#cases;
    throw new Error("These results are gone, since their batch has run again");
  }
}
