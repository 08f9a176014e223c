import { NODE } from "../messages/version.ts";
import type { OnNotice } from "../redis/connection.ts";

/** In beats: how long a worker may be silent, and how long the first may take to come. */
const [SILENCE, FIRST_WAIT] = [5, 2];

/** The workers of one search, as their reports show them. Time passes only in beats. */
export class Crew {
  threads = 0;
  private readonly workers = new Map<string, { threads: number; heardAt: number }>();
  private readonly refusals = new Set<string>();
  private readonly nodes = new Set([NODE]);
  private beats = 0;
  private beatsRefused = 0;
  private hasWorked = false;
  private isWaiting = false;

  constructor(
    private readonly server: string,
    private readonly onNotice: OnNotice,
  ) {}

  /** With no threads, the worker has left. */
  hearPresence(worker: string, threads: number, node: string): void {
    this.remove(worker);
    if (threads === 0) return;
    this.workers.set(worker, { threads, heardAt: this.beats });
    this.threads += threads;
    if (this.isWaiting) this.onNotice(`Worker ${worker} has come.`);
    this.isWaiting = false;
    if (this.nodes.has(node)) return;
    this.nodes.add(node);
    this.onNotice(
      `Worker ${worker} runs ${node}, not ${NODE}, so a search on floats may not repeat.`,
    );
  }

  hearRefusal(worker: string, reason: string): void {
    this.remove(worker);
    if (!this.refusals.has(reason))
      this.onNotice(`Worker ${worker} refuses the search: ${reason}.`);
    this.refusals.add(reason);
  }

  hearOutcome(): void {
    this.hasWorked = true;
  }

  /** Gives an error once it is plain that every worker refuses the search. */
  beat(): Error | undefined {
    this.beats++;
    for (const [worker, { heardAt }] of this.workers) {
      if (this.beats - heardAt > SILENCE) this.remove(worker);
    }
    if (this.workers.size > 0 || this.beats < FIRST_WAIT) return undefined;
    if (this.refusals.size > 0 && !this.hasWorked) {
      if (++this.beatsRefused < SILENCE) return undefined;
      return new Error(`Every worker refuses the search: ${[...this.refusals].join("; ")}`);
    }
    if (!this.isWaiting) this.onNotice(`Waiting for a worker at ${this.server}.`);
    this.isWaiting = true;
    return undefined;
  }

  private remove(worker: string): void {
    this.threads -= this.workers.get(worker)?.threads ?? 0;
    this.workers.delete(worker);
  }
}
