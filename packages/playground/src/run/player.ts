// Keeps the worker's timeline where the user wants it. One call is under way at a time, and each is
// short, so a newer wish (an edit, Stop, a drag of the slider) simply replaces the older one.
import type { SyntaxProblem } from "@pushvm/core";
import type { Remote } from "comlink";
import type { Setup } from "../setup.ts";
import { messageOf } from "../words.ts";
import type { Frame } from "./timeline.ts";
import type { MachineWorker } from "./worker.ts";

/** The machine's default step limit. */
const STEPS_PER_RUN = 1_000_000;

/** Why the timeline is at a frame. */
export type Reason = "run" | "step" | "stop";

export interface Audience {
  loaded(problems: readonly SyntaxProblem[]): void;
  moving(steps: number): void;
  arrived(frame: Frame, reason: Reason): void;
  failed(message: string): void;
}

interface Goal {
  readonly target: number;
  readonly reason: Reason;
}

export class Player {
  readonly #worker: Remote<MachineWorker>;
  readonly #audience: Audience;
  #unloaded: Setup | undefined;
  #goal: Goal | undefined;
  #frame: Frame | undefined;
  #isValid = false;
  #isDriving = false;

  constructor(worker: Remote<MachineWorker>, audience: Audience) {
    this.#worker = worker;
    this.#audience = audience;
  }

  load(setup: Setup): void {
    this.#unloaded = setup;
    this.#frame = undefined;
    this.seek(0);
  }

  /** Runs on from here, or from the start once the run has ended. */
  run(): void {
    const from = this.#frame?.status === "running" ? this.#frame.steps : 0;
    this.#pursue({ target: from + STEPS_PER_RUN, reason: "run" });
  }

  stop(): void {
    if (this.#goal) this.#pursue({ target: 0, reason: "stop" });
  }

  /** Presses that come faster than frames add up. */
  stepBy(offset: number): void {
    const from = this.#goal?.reason === "step" ? this.#goal.target : (this.#frame?.steps ?? 0);
    this.seek(Math.max(from + offset, 0));
  }

  seek(target: number): void {
    this.#pursue({ target, reason: "step" });
  }

  async #pursue(goal: Goal): Promise<void> {
    this.#goal = goal;
    if (this.#isDriving) return;
    this.#isDriving = true;
    try {
      while (this.#goal) {
        await (this.#unloaded ? this.#load(this.#unloaded) : this.#move(this.#goal));
      }
    } catch (thrown) {
      this.#goal = undefined;
      this.#audience.failed(messageOf(thrown));
    }
    this.#isDriving = false;
  }

  async #load(setup: Setup): Promise<void> {
    const problems = await this.#worker.load(setup);
    if (setup !== this.#unloaded) return;
    this.#unloaded = undefined;
    this.#isValid = problems.length === 0;
    this.#audience.loaded(problems);
  }

  async #move(goal: Goal): Promise<void> {
    if (!this.#isValid) {
      this.#goal = undefined;
      return;
    }
    const { target, reason } = goal;
    const reached = await (reason === "stop"
      ? this.#worker.frame()
      : this.#worker.seek(target, reason === "step"));
    if (this.#unloaded) return;
    if (typeof reached === "number") return this.#audience.moving(reached);
    if (goal === this.#goal) this.#goal = undefined;
    this.#frame = reached;
    this.#audience.arrived(reached, reason);
  }
}
