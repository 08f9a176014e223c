/**
 * Code laid out flat, so that the generated loop can run a list in place instead of copying it to EXEC.
 *
 * Each point of a list gets one position, in depth-first order. What is left of a list is then a range
 * of positions, entering a nested list is just the next position, and the top of EXEC is a few such
 * ranges: the *frames*. They lie above the items of the real stack, and `flush` moves them there before
 * anything else can look. The tape is only a cache, emptied whenever it is full.
 */
import { NOT_ON_TAPE, type Node } from "../code/node.ts";
import { FIRST_LITERAL, LIST } from "../code/opcodes.ts";
import type { Dialect } from "../dialect/dialect.ts";
import type { ItemStack } from "../engine/stack.ts";
import type { State } from "../engine/state.ts";
import { MAX_RESULTS } from "../plugin/instruction.ts";

/** Room for several hundred typical programs, in under 2 MB. */
const CAPACITY = 2 ** 16;
/** A larger list goes to the real stack, and its items come here one by one. */
const MAX_LIST_POINTS = 2048;
/** The tape keeps literals alive, so a large one uses up capacity by its size. */
const BYTES_PER_POSITION = 512;
export const MAX_FRAMES = 1024;
/** The first pair of `frames` is unused, so that the loop can read below the top without a test. */
export const NO_FRAMES = 2;
/** Past either bound there is room to finish a step, which may take and give several EXEC items. */
const SPARE = 4 * MAX_RESULTS;

const FIRST_POSITION = NOT_ON_TAPE + 1;

/** The case of the generated `switch` that flushes the frames and works on the real stack. */
const FLUSHING_CASE = 0;

export class Tape {
  /** For each position: its case, its node, and the position after its last point. */
  readonly cases: Int32Array = new Int32Array(CAPACITY + SPARE);
  readonly nodes: (Node | undefined)[] = new Array(CAPACITY + SPARE).fill(undefined);
  readonly ends: Int32Array = new Int32Array(CAPACITY + SPARE);
  /** A list's length, or the value of an INTEGER or BOOLEAN literal. */
  readonly integers: Int32Array = new Int32Array(CAPACITY + SPARE);
  readonly floats: Float64Array = new Float64Array(CAPACITY + SPARE);
  /** Pairs of start and end, the top of EXEC last. */
  readonly frames: Int32Array = new Int32Array(2 * (MAX_FRAMES + SPARE));
  /** The machine whose code this is. */
  private owner: State | undefined = undefined;
  private length = FIRST_POSITION;
  private free = CAPACITY;

  constructor(
    private readonly dialect: Dialect,
    private readonly caseOfOp: readonly number[],
  ) {}

  /** Readies the tape for a machine. It must not keep another one's code, or dropped code, alive. */
  prepare(state: State): void {
    if (this.free > 0 && this.owner === state && !state.hasDroppedCode) return;
    this.nodes.fill(undefined, 0, this.length);
    this.length = FIRST_POSITION;
    this.free = CAPACITY;
    this.owner = state;
    state.hasDroppedCode = false;
  }

  /** The code's position, laying it out if need be. */
  locate(code: Node): number {
    return this.nodes[code.position] === code ? code.position : this.add(code);
  }

  private add(code: Node): number {
    const start = this.length;
    if (code.points <= Math.min(MAX_LIST_POINTS, this.free)) this.layOut(code);
    else {
      this.nodes[start] = code;
      this.cases[start] = FLUSHING_CASE;
      this.ends[start] = start + 1;
      this.length++;
    }
    code.position = start;
    this.free -= Math.min(code.points, MAX_LIST_POINTS);
    if (this.free <= 0) (this.owner as State).pause();
    return start;
  }

  /** Moves the items of the frames below `top` to the real stack, which then has `size` items. */
  flush(exec: ItemStack<Node>, top: number, size: number): void {
    exec.fits(size - exec.size);
    const { frames, ends, nodes } = this;
    const { items } = exec;
    let slot = size;
    for (let frame = top - 2; frame >= NO_FRAMES; frame -= 2) {
      const end = frames[frame + 1] as number;
      for (let at = frames[frame] as number; at < end; at = ends[at] as number) {
        items[--slot] = nodes[at] as Node;
      }
    }
    exec.size = size;
  }

  // Points tell where each item goes, so one pass does it: a list places its items ahead of the pass.
  private layOut(code: Node): void {
    const { cases, nodes, ends, integers, floats, caseOfOp } = this;
    const start = this.length;
    const end = start + code.points;
    nodes[start] = code;
    for (let at = start; at < end; at++) {
      const node = nodes[at] as Node;
      const { op, items, value } = node;
      cases[at] = caseOfOp[op] as number;
      ends[at] = at + node.points;
      if (op === LIST) {
        node.position = at;
        integers[at] = items.length;
        for (let index = 0, next = at + 1; index < items.length; index++) {
          const item = items[index] as Node;
          nodes[next] = item;
          next += item.points;
        }
      } else if (typeof value === "number") {
        integers[at] = value;
        floats[at] = value;
      } else if (typeof value === "boolean") integers[at] = value ? 1 : 0;
      else if (value !== undefined && op >= FIRST_LITERAL) this.weigh(node);
    }
    this.length = end;
  }

  private weigh(literal: Node): void {
    const bytes = this.dialect.literalType(literal).sizeOf?.(literal.value) ?? 0;
    // Never all of it, or a program with one huge literal would be laid out again after every step.
    this.free -= Math.min(Math.floor(bytes / BYTES_PER_POSITION), this.free >> 3);
  }
}
