import type { Node } from "../../code/node.ts";
import { LOOP } from "../../code/opcodes.ts";
import type { State } from "../../engine/state.ts";
import type { Stack } from "../../plugin/context.ts";
import type { Slot } from "./columns.ts";
import { MAX_STACKS } from "./moves.ts";
import type { Term, Terms } from "./terms.ts";

const MAX_DEPTH = 1024;
/** The items that a step or a loop's pass may have on a stack for a moment. */
const PASS_DEPTH = 5;

export enum Layout {
  /** From one stack's floor to the next: `MAX_DEPTH`, and a gap that keeps them apart in the cache. */
  Stride = 1072,
}

/** A stack of a group that has left lockstep, from the bottom up. */
export interface HeldStack {
  readonly index: number;
  readonly slots: readonly Slot[];
}

/** The stacks of a group that is not running. */
export class SavedStacks {
  readonly sizes: number[] = [];
  /** The first `count` are those of each stack in turn. */
  readonly terms: Term[] = [];
  count = 0;

  replaceAll(replace: (term: Term) => Term): void {
    const { terms } = this;
    for (let at = 0; at < this.count; at++) terms[at] = replace(terms[at] as Term);
  }
}

/** The stacks of the group that is running on this thread, in one array. */
export class Stacks {
  readonly cells: Int32Array = new Int32Array(MAX_STACKS * Layout.Stride);
  readonly sizes: Int32Array = new Int32Array(MAX_STACKS);
  private readonly views = Array.from(this.sizes, (_, index) => new SlotStack(this, index));
  exec: SlotStack = this.at(0);
  code: SlotStack = this.at(0);
  /** A stack that passes this depth pauses `state`, as a machine's own do. */
  room = 0;
  private count = 0;
  private state: State | undefined = undefined;

  constructor(readonly terms: Terms) {}

  at(index: number): SlotStack {
    return this.views[index] as SlotStack;
  }

  clear(state: State): void {
    const { sizes } = this;
    if (state !== this.state) {
      const { stacks, exec, code } = state;
      this.state = state;
      this.count = stacks.length;
      this.exec = this.at(stacks.indexOf(exec));
      this.code = this.at(stacks.indexOf(code));
    }
    for (let index = 0; index < this.count; index++) sizes[index] = 0;
    this.room = Math.min(state.maxDepth - PASS_DEPTH, MAX_DEPTH);
  }

  /** Those that are not empty. */
  held(): HeldStack[] {
    const held: HeldStack[] = [];
    for (let index = 0; index < this.count; index++) {
      if (this.sizes[index] !== 0) held.push({ index, slots: this.at(index).slots() });
    }
    return held;
  }

  push(stack: number, term: Term): void {
    const size = this.sizes[stack] as number;
    this.cells[stack * Layout.Stride + size] = term;
    this.sizes[stack] = size + 1;
    if (size >= this.room) (this.state as State).pause();
  }

  isOverfull(): boolean {
    for (let index = 0; index < this.count; index++) {
      if ((this.sizes[index] as number) > this.room) return true;
    }
    return false;
  }

  saveTo(saved: SavedStacks): void {
    const { cells, sizes } = this;
    const { terms } = saved;
    let count = 0;
    for (let index = 0; index < this.count; index++) {
      const size = sizes[index] as number;
      saved.sizes[index] = size;
      for (let at = 0; at < size; at++) terms[count++] = cells[index * Layout.Stride + at] as Term;
    }
    saved.count = count;
  }

  restore(saved: SavedStacks): void {
    const { cells, sizes } = this;
    const { terms } = saved;
    let count = 0;
    for (let index = 0; index < this.count; index++) {
      const size = saved.sizes[index] as number;
      sizes[index] = size;
      for (let at = 0; at < size; at++) cells[index * Layout.Stride + at] = terms[count++] as Term;
    }
  }
}

/** One of those stacks, as a stack of slots. */
export class SlotStack implements Stack<Slot> {
  private readonly floor: number;

  constructor(
    private readonly stacks: Stacks,
    readonly index: number,
  ) {
    this.floor = index * Layout.Stride;
  }

  get size(): number {
    return this.stacks.sizes[this.index] as number;
  }

  set size(size: number) {
    this.stacks.sizes[this.index] = size;
  }

  /** Where its top is in `cells`. */
  get top(): number {
    return this.floor + this.size - 1;
  }

  termAt(depth: number): Term {
    return this.stacks.cells[this.floor + this.size - 1 - depth] as Term;
  }

  setTerm(depth: number, term: Term): void {
    this.stacks.cells[this.floor + this.size - 1 - depth] = term;
  }

  pushTerm(term: Term): void {
    this.stacks.push(this.index, term);
  }

  /** Unlike `at`, it also gives a loop's frame. */
  slotAt(depth: number): Slot {
    const { terms } = this.stacks;
    const term = this.termAt(depth);
    return this === this.stacks.exec ? terms.contents[term] : terms.slotOf(term);
  }

  at(depth: number): Slot {
    const slot = this.slotAt(depth);
    if (this === this.stacks.exec && (slot as Node).op === LOOP)
      throw new Error("A frame is not code");
    return slot;
  }

  push(slot: Slot): void {
    const { terms } = this.stacks;
    this.pushTerm(
      this === this.stacks.exec
        ? terms.ofCode(slot as Node)
        : terms.ofSlot(slot, typeof slot === "number" ? Math.abs(slot) : Number.POSITIVE_INFINITY),
    );
  }

  drop(count: number): void {
    this.size = Math.max(this.size - count, 0);
  }

  move(from: number, to: number): void {
    const { cells } = this.stacks;
    const { top } = this;
    const target = top - to;
    let at = top - from;
    const term = cells[at] as Term;
    for (; at < target; at++) cells[at] = cells[at + 1] as Term;
    for (; at > target; at--) cells[at] = cells[at - 1] as Term;
    cells[target] = term;
  }

  /** From the bottom up. */
  slots(): readonly Slot[] {
    const { size } = this;
    const slots = new Array<Slot>(size);
    for (let at = 0; at < size; at++) slots[at] = this.slotAt(size - 1 - at);
    return slots;
  }
}
