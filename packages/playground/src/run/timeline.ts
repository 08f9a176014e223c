// A run that can be moved to any step. Runs are deterministic, so going back is running again from
// an earlier copy of the machine, and a million steps need no million snapshots.
import { createMachine, type Machine, type Plugin, type StepResult } from "@pushvm/core";
import { pluginsNamed } from "../plugins.ts";
import type { Setup } from "../setup.ts";
import { markChanges, type Pile, pictureOf } from "./picture.ts";

export interface Frame extends StepResult {
  readonly piles: readonly Pile[];
  /** The item that the last step ran, when its changes are marked. */
  readonly ran?: string;
}

interface Checkpoint {
  readonly steps: number;
  readonly machine: Machine<Plugin>;
}

/** The longest that one call runs, so that the page can change its mind. */
const SLICE_MS = 50;
/** Running time between two checkpoints. */
const CHECKPOINT_MS = 500;
/** Each can be as large as the memory limit. */
const MAX_CHECKPOINTS = 2;

export class Timeline {
  readonly #start: Checkpoint;
  readonly #blank: Machine<Plugin>;
  #checkpoints: Checkpoint[] = [];
  #msSinceCheckpoint = 0;
  #machine: Machine<Plugin>;
  #position: StepResult = { status: "running", steps: 0 };

  /** Throws a `PushSyntaxError`. */
  constructor({ program, seed, plugins }: Setup) {
    const machine = createMachine({ plugins: pluginsNamed(plugins), seed });
    this.#blank = machine.clone();
    machine.load(program);
    this.#start = { steps: 0, machine };
    this.#machine = machine.clone();
  }

  /**
   * Moves toward a step for one slice of time. Gives the frame on arriving, there or at the run's
   * end, and until then the step reached.
   */
  seek(target: number, marked: boolean): Frame | number {
    const marks = marked && target > 0;
    const stop = marks ? target - 1 : target;
    if (stop < this.#position.steps) this.#rewind(stop);
    if (this.#isShortOf(stop)) this.#advance(stop);
    if (this.#isShortOf(stop)) return this.#position.steps;
    return marks && this.#isShortOf(target) ? this.#step() : this.frame();
  }

  frame(): Frame {
    return { ...this.#position, piles: pictureOf(this.#machine, this.#blank) };
  }

  #isShortOf(target: number): boolean {
    return this.#position.status === "running" && this.#position.steps < target;
  }

  #step(): Frame {
    const before = this.frame().piles;
    const ran = before.find(({ name }) => name === "EXEC")?.items[0]?.text;
    this.#position = this.#machine.step();
    const after = this.frame();
    return { ...after, piles: markChanges(before, after.piles), ran };
  }

  #advance(target: number): void {
    if (this.#msSinceCheckpoint > CHECKPOINT_MS) {
      const checkpoint = { steps: this.#position.steps, machine: this.#machine.clone() };
      this.#checkpoints = [...this.#checkpoints, checkpoint].slice(-MAX_CHECKPOINTS);
      this.#msSinceCheckpoint = 0;
    }
    const began = performance.now();
    const maxSteps = target - this.#position.steps;
    const { status, steps } = this.#machine.resume({ maxSteps, timeoutMs: SLICE_MS });
    this.#msSinceCheckpoint += performance.now() - began;
    const isPaused = status === "step-limit" || status === "time-limit";
    this.#position = { status: isPaused ? "running" : status, steps };
  }

  #rewind(target: number): void {
    this.#checkpoints = this.#checkpoints.filter(({ steps }) => steps <= target);
    const { steps, machine } = this.#checkpoints.at(-1) ?? this.#start;
    this.#machine = machine.clone();
    this.#position = { status: "running", steps };
    this.#msSinceCheckpoint = 0;
  }
}
