import { Node } from "../../code/node.ts";
import { LOOP } from "../../code/opcodes.ts";
import { SLICE } from "../../engine/run.ts";
import type { State } from "../../engine/state.ts";
import type { Stack } from "../../plugin/context.ts";
import type { Slot } from "./columns.ts";

const FIRST_CAPACITY = 32;
const WRITE_OUT_BYTES = 1024;

/** One stack of all the cases in a group. */
export class SlotStack implements Stack<Slot> {
  readonly items: Slot[] = new Array(FIRST_CAPACITY).fill(undefined);
  size = 0;
  fetched = 0;

  /** A stack that passes `room` pauses `state`, as a machine's own do. */
  constructor(
    private readonly state: State,
    public room: number,
  ) {}

  at(depth: number): Slot {
    const slot = this.items[this.size - 1 - depth];
    if (slot instanceof Node && slot.op === LOOP) throw new Error("A frame is not code");
    return slot;
  }

  push(slot: Slot): void {
    this.items[this.size++] = slot;
    if (this.size > this.room) this.state.paused = true;
  }

  /** Pushes a list's items so that the first is on top. They must fit. */
  pushReversed(list: readonly Node[]): void {
    const { items } = this;
    let { size } = this;
    for (let index = list.length; index > 0; ) {
      const node = list[--index] as Node;
      // Nodes that are read here come from memory all at once, and not one for each step.
      this.fetched ^= node.op;
      items[size++] = node;
    }
    this.size = size;
  }

  drop(count: number): void {
    this.size = Math.max(this.size - count, 0);
  }

  move(from: number, to: number): void {
    const { items } = this;
    let index = this.size - 1 - from;
    const target = this.size - 1 - to;
    const slot = items[index];
    for (; index < target; index++) items[index] = items[index + 1];
    for (; index > target; index--) items[index] = items[index - 1];
    items[target] = slot;
  }

  copyFrom({ items, size }: SlotStack): void {
    const own = this.items;
    for (let index = 0; index < size; index++) own[index] = items[index];
    this.size = size;
  }
}

/** Cases that have taken the same steps, and so share EXEC and the depth of every stack. */
export class Group {
  readonly stacks: readonly SlotStack[];
  readonly exec: SlotStack;
  /** Its cases are the lanes in this range of the crew's `order`. */
  start = 0;
  end = 0;
  steps = 0;
  /** The step at which it must next be reviewed. */
  stop = 0;
  /** The step at which it leaves lockstep, because it is too small to gain by it. */
  lastStep = 0;
  /** At least what any of its cases would have allocated on a machine of its own. */
  charged = 0;
  /** The size of the largest sequence that one of its loops has walked. */
  sequenceBytes = 0;

  constructor(state: State, room: number) {
    this.stacks = state.stacks.map(() => new SlotStack(state, room));
    this.exec = this.stack(state.stacks.indexOf(state.exec));
  }

  stack(index: number): SlotStack {
    return this.stacks[index] as SlotStack;
  }

  /** What is missing from `charged`: where a slice ends, the run loop may write a loop out. */
  writeOutBytes(): number {
    return Math.floor(this.steps / SLICE) * (WRITE_OUT_BYTES + 2 * this.sequenceBytes);
  }

  copyFrom(other: Group): void {
    for (let index = 0; index < this.stacks.length; index++) {
      this.stack(index).copyFrom(other.stack(index));
    }
    this.steps = other.steps;
    this.lastStep = other.lastStep;
    this.sequenceBytes = other.sequenceBytes;
  }
}
