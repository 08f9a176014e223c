import type { Stack, StackView } from "../plugin/context.ts";
import { MAX_RESULTS } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";

const FIRST_CAPACITY = 64;
const SHORT_MOVE = 64;
const POINTER_BYTES = 8;

interface Slots<Item> {
  [index: number]: Item;
  readonly length: number;
}

/** What a stack needs of its machine. */
interface Owner {
  readonly maxDepth: number;
  pause(): void;
  work(bytes: number): void;
}

function createSlots<Item>(type: StackType, capacity: number): Slots<Item> {
  if (type.name === "INTEGER") return new Int32Array(capacity) as Slots<number> as Slots<Item>;
  if (type.name === "FLOAT") return new Float64Array(capacity) as Slots<number> as Slots<Item>;
  return new Array(capacity).fill(undefined);
}

export class ItemStack<Item = unknown> implements Stack<Item>, StackView<Item> {
  items: Slots<Item>;
  size = 0;
  /**
   * The size past which the run must pause, to grow the slots or to stop at the limit. `MAX_RESULTS`
   * spare slots follow, so a step may push first and look at `room` afterwards.
   */
  room = 0;

  constructor(
    readonly type: StackType<string, Item>,
    private readonly state: Owner,
  ) {
    this.items = createSlots(type, FIRST_CAPACITY);
  }

  holds(depth: number): boolean {
    return Number.isInteger(depth) && depth >= 0 && depth < this.size;
  }

  at(depth: number): Item {
    const item = this.items[this.size - 1 - depth] as Item;
    this.type.share?.(item);
    return item;
  }

  push(item: Item): void {
    this.items[this.size++] = item;
    if (this.size > this.room) this.makeRoom(0);
  }

  /** Pushes a list's items so that the first is on top. */
  pushReversed(list: readonly Item[]): void {
    if (this.size + list.length > this.room) this.makeRoom(list.length);
    const { items } = this;
    let { size } = this;
    for (let index = list.length; index > 0; ) items[size++] = list[--index] as Item;
    this.size = size;
    this.state.work(list.length * POINTER_BYTES);
  }

  drop(count: number): void {
    this.size = Math.max(this.size - count, 0);
  }

  move(from: number, to: number): void {
    const { items } = this;
    let index = this.size - 1 - from;
    const target = this.size - 1 - to;
    const item = items[index] as Item;
    for (; index < target; index++) items[index] = items[index + 1] as Item;
    for (; index > target; index--) items[index] = items[index - 1] as Item;
    items[target] = item;
    if (from > SHORT_MOVE || to > SHORT_MOVE) this.state.work((from + to) * POINTER_BYTES);
  }

  /** Whether `count` more items stay within the depth limit; if so, there are slots for them. */
  fits(count: number): boolean {
    if (this.size + count > this.room) this.makeRoom(count);
    return this.size + count <= this.room;
  }

  /** For a caller that goes on to fill the slots, and stays within the depth limit. */
  resize(size: number): void {
    if (size > this.room) this.makeRoom(size - this.size);
    this.size = size;
  }

  /** Grows the slots to hold `count` more items, and has the run loop look at the limits. */
  makeRoom(count: number): void {
    const needed = this.size + count + MAX_RESULTS;
    const { length } = this.items;
    if (needed > length) this.moveTo(createSlots(this.type, Math.max(needed, 2 * length)));
    else this.fitRoom();
    this.state.pause();
  }

  moveTo(slots: Slots<Item>): void {
    const { items, size } = this;
    for (let index = 0; index < size; index++) slots[index] = items[index] as Item;
    this.items = slots;
    this.fitRoom();
  }

  moveToOwnSlots(): void {
    this.moveTo(createSlots(this.type, Math.max(this.size + MAX_RESULTS, FIRST_CAPACITY)));
  }

  private fitRoom(): void {
    this.room = Math.min(this.items.length - MAX_RESULTS, this.state.maxDepth);
  }

  /** A pop leaves its item in the slot, where it would keep garbage alive. */
  releasePopped(): void {
    const { items } = this;
    if (!Array.isArray(items)) return;
    // Slots fill from the bottom up, so none above an empty one has been used.
    for (let at = this.size; at < items.length && items[at] !== undefined; at++)
      items[at] = undefined;
  }
}
