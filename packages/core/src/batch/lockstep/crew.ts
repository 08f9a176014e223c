import type { Node } from "../../code/node.ts";
import { LOOP } from "../../code/opcodes.ts";
import { canGenerateCode } from "../../dispatch/compile.ts";
import { heatOf } from "../../engine/heat.ts";
import type { State } from "../../engine/state.ts";
import { CHOICES } from "./choices.ts";
import type { ColumnPool } from "./column-pool.ts";
import { type Column, type Kind, LANES, type Slot } from "./columns.ts";
import type { Forms } from "./forms.ts";
import { Group } from "./group.ts";
import { type Call, type LaneFunction, plainKernel } from "./kernels.ts";
import type { Stacks } from "./stacks.ts";
import type { Term, Terms } from "./terms.ts";
import { Way } from "./ways.ts";

/** In a loop, fewer cases than this are quicker one by one. */
export const MIN_LOOPING = 14;
/**
 * For fewer cases than this, sequences in columns save less than V8 spends on compiling their kernels: they
 * made the first second of breeding, whose batches have 18, a quarter slower.
 */
const MIN_FOR_SEQUENCES = 24;
/** A group that has just left a loop may well end within these. */
const GRACE_STEPS = 16;
/** How many lanes a SIMD kernel takes in the time of one call of a function. */
const WIDE_SPEEDUP = 16;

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
  group: Group = new Group();
  readonly terms: Terms;
  readonly pool: ColumnPool;
  /** There are SIMD kernels, and the running group is large enough for them. */
  usesSimd = false;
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
  /** A group that has taken more steps than these is taken to be in a loop. None, once one has started. */
  straightSteps = 0;
  /** Whether it may use generated kernels, and SIMD ones. */
  private readonly generates: boolean;
  readonly memory: WebAssembly.Memory | undefined;
  private readonly idle: Group[] = [];
  private readonly parted = new Int32Array(LANES);

  constructor(
    readonly state: State,
    readonly forms: Forms,
    readonly stacks: Stacks,
  ) {
    const { pool } = stacks.terms;
    this.terms = stacks.terms;
    this.pool = pool;
    this.flags = pool.flags;
    this.generates = state.settings.generateDispatch !== false && canGenerateCode();
    // A host may give WebAssembly a memory, and still refuse to compile.
    const memory = state.settings.generateDispatch === false ? undefined : pool.memory;
    this.memory = memory && CHOICES[0]?.wideKernel(memory) ? memory : undefined;
  }

  /** A group whose state is yet to be set. */
  enlist(): Group {
    return this.idle.pop() ?? new Group();
  }

  dismiss(group: Group): void {
    this.idle.push(group);
  }

  /** A group that is too small gets `grace` more steps, if it is in a loop. */
  resize(group: Group, start: number, end: number, grace: number = 0): void {
    group.start = start;
    group.end = end;
    if (end - start >= MIN_LOOPING) return;
    group.lastStep = Math.min(group.lastStep, Math.max(group.steps + grace, this.straightSteps));
  }

  take(kind: Kind): Column {
    if (this.pool.allowance <= 0) this.state.pause();
    return this.pool.take(kind);
  }

  /** From `operands` to `results`, on a range of `order`. Gives the number of lanes that have results. */
  runKernel(applied: LaneFunction, start: number, end: number): number {
    return this.generates
      ? applied.generatedKernel(this.state.dialect)(this, start, end, applied.run)
      : plainKernel(applied, this, start, end);
  }

  /** The running group's greatest integer, held between 0 and `bound`. */
  greatest(column: Column, bound: number = 2 ** 31 - 1): number {
    const { group, order } = this;
    const lanes = column.lanes as Int32Array;
    let most = 0;
    for (let at = group.start; at < group.end && most < bound; at++) {
      most = Math.max(most, lanes[order[at] as number] as number);
    }
    return Math.min(most, bound);
  }

  /**
   * Sends away the cases whose flag is 0, to run `step` again. If that would be all of them, it
   * keeps them and returns false.
   */
  part(flags: Column, step: Term): boolean {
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
    const { exec } = this.stacks;
    exec.setTerm(-1, step);
    exec.size++;
    this.stacks.saveTo(others.saved);
    if (this.straightSteps === 0) this.blameLoop();
    exec.size--;
    others.steps = group.steps - 1;
    others.lastStep = group.lastStep;
    others.sequenceBytes = group.sequenceBytes;
    others.charged = this.budget - this.state.headroom;
    const endsLoop = (this.terms.contents[step] as Node).op === LOOP;
    this.resize(others, kept, end, endsLoop ? GRACE_STEPS : 0);
    this.resize(group, start, kept);
    this.waiting.push(others);
    this.turnTo(group);
    return true;
  }

  /** Tells the innermost loop that is under way, if any, that cases have parted in it. */
  private blameLoop(): void {
    const { exec } = this.stacks;
    for (let depth = 0; depth < exec.size; depth++) {
      const node = exec.slotAt(depth) as Node;
      const isWhile = this.forms.of(node.op).way === Way.While && depth + 1 < exec.size;
      if (node.op !== LOOP && !isWhile) continue;
      const body = isWhile ? exec.slotAt(depth + 1) : (node.value as { body: Node }).body;
      heatOf(body as Node).partsCases = true;
      return;
    }
  }

  turnTo(group: Group): void {
    this.group = group;
    this.usesSimd =
      this.memory !== undefined && (group.end - group.start) * WIDE_SPEEDUP >= this.lanes;
  }

  get makesSequences(): boolean {
    return this.lanes >= MIN_FOR_SEQUENCES;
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
}
