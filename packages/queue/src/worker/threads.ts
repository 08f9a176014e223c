import type { Piscina } from "piscina";
import type { Task } from "./thread.ts";

export interface ThreadOptions {
  /** The module that each thread runs. Its default export comes from `createThread`. */
  readonly thread: URL | string;
  /** What that module finds in piscina's `workerData`. */
  readonly workerData?: unknown;
  /** Default: one for each core. */
  readonly threads?: number;
  /** A job that takes longer is stopped, and counts as failed. Default: 600. */
  readonly maxJobSeconds?: number;
}

/** All work is done here, so that the event loop is free to tell BullMQ that a job is alive. */
export class Threads {
  /** Tasks wait here and not in the pool, so that a task's time counts only from its start. */
  private readonly waiting = new Set<() => void>();
  private busy = 0;

  private constructor(
    private readonly pool: Piscina,
    private readonly maxJobSeconds: number,
  ) {}

  static async start(count: number, options: ThreadOptions): Promise<Threads> {
    const { Piscina } = await import("piscina");
    const { thread, workerData, maxJobSeconds = 600 } = options;
    const filename = String(thread);
    const pool = new Piscina({ filename, workerData, minThreads: count, maxThreads: count });
    // A fault also reaches the task that it ends.
    pool.on("error", () => {});
    return new Threads(pool, maxJobSeconds);
  }

  get count(): number {
    return this.pool.maxThreads;
  }

  /** Aborting the controller stops the thread that has the task, and starts another. */
  async run(task: Task, controller: AbortController): Promise<string> {
    const { signal } = controller;
    await this.turn(signal);
    const overdue = (): void => controller.abort(`it took more than ${this.maxJobSeconds} s`);
    const timer = setTimeout(overdue, this.maxJobSeconds * 1000);
    try {
      return await this.pool.run(task, { signal });
    } catch (thrown) {
      throw signal.aborted ? new Error(signal.reason) : thrown;
    } finally {
      clearTimeout(timer);
      this.handOn();
    }
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }

  private async turn(signal: AbortSignal): Promise<void> {
    if (this.busy < this.count) return void this.busy++;
    return new Promise((resolve, reject) => {
      this.waiting.add(resolve);
      signal.addEventListener("abort", () => {
        this.waiting.delete(resolve);
        reject(new Error(signal.reason));
      });
    });
  }

  private handOn(): void {
    const [next] = this.waiting;
    if (!next) return void this.busy--;
    this.waiting.delete(next);
    next();
  }
}
