/**
 * Where vectors live.
 *
 * A `WebAssembly.Memory` reserves gigabytes of address space, and finalisers do not run inside a busy
 * loop, so neither a memory for each machine nor freeing on drop would do. All machines of a thread take
 * turns in one arena. When another machine moves in, the last tenant's vectors become constants on the
 * JavaScript heap, which goes when the machine goes.
 *
 * Allocation moves a pointer and reuses a handle. Between steps, once enough has piled up, the vectors
 * still on the tenant's stacks slide to the bottom and the rest are free. Nothing moves during an
 * instruction, but a view is stale after any allocation.
 */
import type { Context, StackType } from "@pushvm/core";
import type { Element } from "../assembly/codes.ts";
import { aligned, arena } from "./arena.ts";
import { ELEMENT_BYTES, HANDLE_BYTES, Handle } from "./handle.ts";

/** Small enough for new vectors to stay in the CPU's cache. */
const MIN_GARBAGE_BYTES = 64 * 1024;
const MAX_SPARE_HANDLES = 8192;
/** A stack is searched for a second reference if that is cheaper than a copy, or if it is this short. */
const SHORT_STACK = 8;

type StackView = { readonly size: number; readonly items: ArrayLike<Handle> };

/** Spare room is not counted toward the memory limit, so it must stay in proportion. */
function mostRoom(bytes: number): number {
  return aligned(2 * bytes + 64);
}

/**
 * The CPU stalls on a load that lies a multiple of 4 kB from a recent store. Rounding a long vector up to
 * whole kilobytes and a half keeps its neighbour off that distance.
 */
function staggered(bytes: number): number {
  return bytes < 4096 ? bytes : (bytes | 1023) + 513;
}

export class Heap {
  private tenant: Context | undefined = undefined;
  /** The tenant's stacks, by element type. */
  private readonly tenantStacks: StackView[] = [];
  /** A dead argument, whose memory is still in the CPU's cache. */
  private recycled: Handle | undefined = undefined;
  /** The first `residentCount` are the vectors in the arena, in address order. */
  private readonly residents: (Handle | undefined)[] = [];
  private residentCount = 0;
  private readonly spare: (Handle | undefined)[] = [];
  private spareCount = 0;
  /** The bytes that may be handed out before the next collection. */
  private allowance = MIN_GARBAGE_BYTES;
  /** The tenant is a batch, and holds temporaries that are on none of its stacks. */
  private hasPins = false;

  /** `stacks` gives the stacks that hold each element type. */
  constructor(private readonly stacks: ReadonlyMap<Element, StackType<string, Handle>>) {}

  betweenSteps(context: Context): void {
    if (context !== this.tenant) this.moveIn(context);
    else if (this.allowance < 0) this.collect();
    this.hasPins = false;
  }

  /** Counting its references finds none, so it stays shared. */
  pin(vector: Handle): void {
    vector.shared = true;
    if (vector.values === undefined) this.hasPins = true;
  }

  /** A temporary vector with undefined elements. Create results before asking for any address. */
  create(element: Element, length: number, context: Context, room: number = length): Handle {
    context.allocate(HANDLE_BYTES + length * ELEMENT_BYTES);
    // An instruction of some other plugin may have run a second machine since the last pause.
    if (context !== this.tenant) this.moveIn(context);
    const vector =
      this.takeRecycled(room * (1 << element)) ?? this.takeFresh(element, room, context);
    vector.element = element;
    vector.length = length;
    vector.shared = false;
    return vector;
  }

  /** The vector's address, for a pass over its elements. */
  read(vector: Handle, context: Context): number {
    context.work(vector.length << vector.element);
    if (vector.address === 0) this.load(vector, context);
    return vector.address;
  }

  /** Copies `count` elements from one vector into a temporary one. */
  copy(to: Handle, at: number, from: Handle, start: number, count: number, context: Context): void {
    const shift = to.element;
    const source = this.read(from, context) + (start << shift);
    arena().kernels.copyBytes(to.address + (at << shift), source, count << shift);
  }

  /** An argument that is safe to change, with room for `extra` more elements: itself, or else a copy. */
  writable(vector: Handle, context: Context, extra = 0): Handle {
    const { element, length } = vector;
    const hasRoom = (length + extra) << element <= vector.capacity;
    if (hasRoom && this.isUnshared(vector)) return vector;
    // Doubling makes a run of appends linear.
    const copy = this.create(element, length, context, extra > 0 ? 2 * length + extra : length);
    this.copy(copy, 0, vector, 0, length, context);
    return copy;
  }

  /** Where a pass over an argument may write its results: the argument itself, or a new vector. */
  overwritable(vector: Handle, context: Context): Handle {
    if (this.isUnshared(vector)) return vector;
    return this.create(vector.element, vector.length, context);
  }

  /** Offers the memory of an argument that a successful instruction is about to pop `times` times. */
  recycle(vector: Handle, times: number): void {
    if (!vector.shared || this.references(vector) === times) this.recycled = vector;
  }

  private takeRecycled(bytes: number): Handle | undefined {
    const vector = this.recycled;
    if (vector === undefined || bytes > vector.capacity || vector.capacity > mostRoom(bytes))
      return undefined;
    this.recycled = undefined;
    return vector;
  }

  private takeFresh(element: Element, room: number, context: Context): Handle {
    const vector =
      this.spareCount > 0
        ? (this.spare[--this.spareCount] as Handle)
        : new Handle(element, 0, undefined);
    vector.element = element;
    this.place(vector, room, context);
    return vector;
  }

  /** Also clears the mark of a temporary whose duplicates have all been dropped. */
  private isUnshared(vector: Handle): boolean {
    if (vector.shared === true && this.references(vector) === 1) vector.shared = false;
    return vector.shared === false;
  }

  /** How often a temporary is on its stack; 0 for a constant, or where counting costs too much. */
  private references(vector: Handle): number {
    if (vector.values !== undefined) return 0;
    const { items, size } = this.tenantStacks[vector.element] as StackView;
    if (size > vector.length && size > SHORT_STACK) return 0;
    let references = 0;
    for (let index = 0; index < size; index++) if (items[index] === vector) references++;
    return references;
  }

  private load(constant: Handle, context: Context): void {
    const { element, length, start, values = [] } = constant;
    this.place(constant, length, context);
    const view = arena().view(element);
    const first = constant.address >> element;
    for (let index = 0; index < length; index++)
      view[first + index] = values[start + index] as number;
  }

  private place(vector: Handle, room: number, context: Context): void {
    const bytes = staggered(aligned(room * (1 << vector.element)));
    const address = arena().reserve(bytes);
    if (address === 0) context.allocate(Number.POSITIVE_INFINITY);
    vector.address = address;
    vector.capacity = bytes;
    this.residents[this.residentCount++] = vector;
    this.allowance -= vector.capacity + HANDLE_BYTES;
  }

  private moveIn(context: Context): void {
    if (this.residentCount > 0) {
      if (this.hasPins) for (const vector of this.residents) vector?.freezeInPlace();
      else this.forEachOnStacks((vector) => vector.freezeInPlace());
      this.sweep(0);
    }
    this.hasPins = false;
    this.tenant = context;
    for (const [element, type] of this.stacks) this.tenantStacks[element] = context.inspect(type);
  }

  private collect(): void {
    const slots = this.forEachOnStacks((vector) => {
      vector.live = vector.address !== 0;
    });
    this.sweep(slots);
  }

  /** Returns how many stack slots it visited. */
  private forEachOnStacks(visit: (vector: Handle) => void): number {
    let slots = 0;
    for (const element of this.stacks.keys()) {
      const { items, size } = this.tenantStacks[element] as StackView;
      for (let index = 0; index < size; index++) visit(items[index] as Handle);
      slots += size;
    }
    return slots;
  }

  private sweep(slots: number): void {
    const memory = arena();
    const { residents, residentCount } = this;
    let kept = 0;
    let top = memory.base;
    for (let index = 0; index < residentCount; index++) {
      const vector = residents[index] as Handle;
      residents[index] = undefined;
      if (vector.live) {
        const bytes = vector.length << vector.element;
        memory.kernels.copyBytes(top, vector.address, bytes);
        vector.address = top;
        vector.live = false;
        vector.capacity = Math.min(vector.capacity, mostRoom(bytes));
        residents[kept++] = vector;
        top += vector.capacity;
      } else {
        vector.address = 0;
        if (!vector.values && this.spareCount < MAX_SPARE_HANDLES)
          this.spare[this.spareCount++] = vector;
      }
    }
    this.residentCount = kept;
    this.recycled = undefined;
    memory.top = top;
    // In proportion to this collection's cost, which keeps allocation amortised constant time.
    this.allowance = MIN_GARBAGE_BYTES + ((top - memory.base) >> 1) + slots * 16;
  }
}
