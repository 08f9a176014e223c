import type { Node } from "../../code/node.ts";
import { canGenerateCode } from "../../dispatch/compile.ts";
import type { State } from "../../engine/state.ts";
import type { ColumnPool } from "./column-pool.ts";
import { Column, type Kind, LANES, type Slot } from "./columns.ts";
import { Group } from "./group.ts";
import { type Call, type LaneFunction, plainKernel } from "./kernels.ts";

/** By its size, the steps that a small group stays in lockstep, in the hope that it ends there. */
const PATIENCE = [0, 12, 48, 96, 192, 384];

/**
 * The groups of one machine's lockstep, and what a step may do with the one that is running.
 *
 * A step first makes its group agree, and only then changes a stack. So the cases that it sends
 * away are as they were before the step, and take it again as a group of their own.
 */
export class Crew implements Call {
  /** The lanes, arranged so that those of each group lie together. */
  readonly order: Int32Array = new Int32Array(LANES);
  /** The groups that have yet to run. */
  readonly waiting: Group[] = [];
  group: Group;
  /** What `apply` reads, and what it writes. */
  readonly inputs: Slot[] = [];
  readonly outputs: Slot[] = [];
  readonly operands: Column[] = [];
  readonly results: Column[] = [];
  readonly flags: Column;
  /** What the running group may have allocated when `state.headroom` is 0. */
  budget = 0;
  private room = 0;
  private readonly idle: Group[] = [];
  private readonly parted = new Int32Array(LANES);
  private readonly generates: boolean;

  constructor(
    readonly state: State,
    readonly pool: ColumnPool,
  ) {
    this.flags = pool.flags;
    this.generates = state.settings.generateDispatch !== false && canGenerateCode();
    this.group = new Group(state, 0);
  }

  /** Sets the depth past which a stack pauses its group. No group may be in use. */
  setRoom(room: number): void {
    if (room !== this.room) this.idle.length = 0;
    this.room = room;
  }

  /** A group whose state is yet to be set. */
  enlist(): Group {
    return this.idle.pop() ?? new Group(this.state, this.room);
  }

  dismiss(group: Group): void {
    this.idle.push(group);
  }

  resize(group: Group, start: number, end: number): void {
    group.start = start;
    group.end = end;
    if (end - start >= PATIENCE.length) return;
    group.lastStep = Math.min(group.lastStep, group.steps + (PATIENCE[end - start] as number));
    group.stop = Math.min(group.stop, group.lastStep);
  }

  take(kind: Kind): Column {
    if (this.pool.allowance <= 0) this.state.paused = true;
    return this.pool.take(kind);
  }

  /**
   * Sends away the cases whose flag is 0, to run `step` again. If that would be all of them, it
   * keeps them and returns false.
   */
  part(flags: Column, step: Node): boolean {
    const { group, order, parted } = this;
    const { start, end } = group;
    const lanes = flags.lanes as Int32Array;
    let kept = start;
    for (let at = start; at < end; at++) {
      // Without a branch, since the flags may be as good as random.
      const lane = order[at] as number;
      order[kept] = lane;
      parted[at - kept] = lane;
      kept += lanes[lane] as number;
    }
    for (let at = kept; at < end; at++) order[at] = parted[at - kept] as number;
    if (kept === start || kept === end) return kept === end;

    const others = this.enlist();
    others.copyFrom(group);
    others.exec.items[others.exec.size++] = step;
    others.steps--;
    others.charged = this.budget - this.state.headroom;
    this.resize(others, kept, end);
    this.resize(group, start, kept);
    this.waiting.push(others);
    return true;
  }

  /** Turns `inputs` into `outputs`, or returns false if the function declines for every case. */
  apply(applied: LaneFunction, step: Node): boolean {
    const { inputs, outputs, operands, results, group } = this;
    const { takes, gives } = applied;
    if (this.agreeOn(takes.length)) return this.accept(applied, this.callOnce(applied));
    for (let at = 0; at < takes.length; at++) {
      operands[at] = this.pool.operand(inputs[at], takes[at] as Kind, at);
    }
    for (let at = 0; at < gives.length; at++)
      outputs[at] = results[at] = this.take(gives[at] as Kind);
    const given = this.generates
      ? applied.generatedKernel(this.state.dialect)(this, group.start, group.end)
      : plainKernel(applied, this, group.start, group.end);
    return given === group.end - group.start || (given > 0 && this.part(this.flags, step));
  }

  /** Sets `outputs` from what a function returned for all cases, unless it declined. */
  accept(applied: LaneFunction, outcome: unknown): boolean {
    if (!applied.hasResults(outcome)) return false;
    for (let at = 0; at < applied.gives.length; at++)
      this.outputs[at] = applied.resultOf(outcome, at);
    return true;
  }

  isLate(): boolean {
    const { deadline } = this.state;
    return deadline !== Number.POSITIVE_INFINITY && performance.now() >= deadline;
  }

  checkPause(): void {
    if (this.state.headroom < -this.budget || this.isLate()) {
      throw new RangeError("The step is too large for lockstep");
    }
  }

  private agreeOn(count: number): boolean {
    for (let at = 0; at < count; at++) if (this.inputs[at] instanceof Column) return false;
    return true;
  }

  private callOnce({ run, takes }: LaneFunction): unknown {
    const inputs = this.inputs as never[];
    const state = this.state as never;
    if (takes.length === 1) return run(inputs[0] as never, state);
    if (takes.length === 2) return run(inputs[0] as never, inputs[1] as never, state);
    return run(...inputs.slice(0, takes.length), state);
  }
}
