import type { Node } from "../../code/node.ts";
import { canGenerateCode } from "../../dispatch/compile.ts";
import type { State } from "../../engine/state.ts";
import type { ColumnPool } from "./column-pool.ts";
import { Column, Kind, LANES, type Slot } from "./columns.ts";
import { Group } from "./group.ts";
import { type Call, LaneFunction, plainKernel } from "./kernels.ts";
import { isFiniteFloat, zeroUnlessFinite } from "./simd/formulas.ts";
import type { WideKernel } from "./simd/kernels.ts";

/** By its size, the steps that a small group stays in lockstep, in the hope that it ends there. */
const PATIENCE = [0, 12, 48, 96, 192, 384];
/** How many lanes a SIMD kernel takes in the time of one call of a function. */
const WIDE_SPEEDUP = 16;

const IS_FINITE = new LaneFunction(
  Number.isFinite,
  [Kind.Float],
  [Kind.Boolean],
  false,
  isFiniteFloat,
);
const ZERO_UNLESS_FINITE = new LaneFunction(
  Number.isFinite,
  [Kind.Float],
  [Kind.Float],
  false,
  zeroUnlessFinite,
);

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
  /** The cases of the chunk. */
  lanes = 0;
  private room = 0;
  private readonly memory: WebAssembly.Memory | undefined;
  private readonly idle: Group[] = [];
  private readonly parted = new Int32Array(LANES);
  private readonly generates: boolean;

  constructor(
    readonly state: State,
    readonly pool: ColumnPool,
  ) {
    this.flags = pool.flags;
    this.generates = state.settings.generateDispatch !== false && canGenerateCode();
    this.memory = state.settings.generateDispatch === false ? undefined : pool.memory;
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
    const { inputs, outputs, operands, pool } = this;
    const { takes, gives } = applied;
    if (this.agreeOn(takes.length)) return this.accept(applied, this.call(applied, takes.length));
    for (let at = 0; at < takes.length; at++) {
      operands[at] = pool.operand(inputs[at], takes[at] as Kind, at);
    }
    for (let at = 0; at < gives.length; at++) {
      outputs[at] = this.results[at] = this.take(gives[at] as Kind);
    }
    return this.runKernel(applied, step);
  }

  /** The same for one or two numbers or booleans of a kind, of which one is a column, and one result. */
  applyToNumbers(applied: LaneFunction, a: Slot, b: Slot, step: Node): Column | undefined {
    const { pool } = this;
    const kind = applied.takes[0] as Kind;
    const first = pool.operand(a, kind, 0);
    const second = pool.operand(b, kind, 1);
    const result = this.take(applied.gives[0] as Kind);
    const wide = this.wideKernel(applied);
    if (wide) {
      const flaws = wide(
        result.address,
        this.lanes,
        first.address,
        first.mask,
        second.address,
        second.mask,
      );
      return flaws === 0 || this.partFlawed(result, step) ? result : undefined;
    }
    this.operands[0] = first;
    this.operands[1] = second;
    this.results[0] = result;
    return this.runKernel(applied, step) ? result : undefined;
  }

  wideKernel(applied: LaneFunction): WideKernel | undefined {
    const { memory, group } = this;
    const isDense = (group.end - group.start) * WIDE_SPEEDUP >= this.lanes;
    return memory && isDense ? applied.wideKernel(memory) : undefined;
  }

  /** Calls a function on the first `count` inputs. */
  call({ run }: LaneFunction, count: number): unknown {
    const inputs = this.inputs as [never, never, never];
    const state = this.state as never;
    if (count === 1) return run(inputs[0], state);
    if (count === 2) return run(inputs[0], inputs[1], state);
    if (count === 3) return run(inputs[0], inputs[1], inputs[2], state);
    return run(...inputs.slice(0, count), state);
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

  private runKernel(applied: LaneFunction, step: Node): boolean {
    const { start, end } = this.group;
    const given = this.generates
      ? applied.generatedKernel(this.state.dialect)(this, start, end)
      : plainKernel(applied, this, start, end);
    return given === end - start || (given > 0 && this.part(this.flags, step));
  }

  /** Sends away the cases whose float is not finite, and zeroes it, or it would spread. */
  private partFlawed({ address }: Column, step: Node): boolean {
    const memory = this.memory as WebAssembly.Memory;
    IS_FINITE.wideKernel(memory)?.(this.flags.address, this.lanes, address, -1);
    ZERO_UNLESS_FINITE.wideKernel(memory)?.(address, this.lanes, address, -1);
    return this.part(this.flags, step);
  }
}
