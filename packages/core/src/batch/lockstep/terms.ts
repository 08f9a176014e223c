/**
 * The stacks of lockstep hold *terms*: positions in one table, which are quicker to move than objects.
 *
 * A term is code, or a slot, or a result that is *deferred*. Most of what a random program computes is
 * never used, so a function that cannot decline waits until its result is read. It then runs on every
 * lane, since groups that have parted share the term.
 */
import type { Node } from "../../code/node.ts";
import { CHOICES } from "./choices.ts";
import type { ColumnPool } from "./column-pool.ts";
import { Kind, type Slot } from "./columns.ts";
import type { Forms } from "./forms.ts";
import type { LaneFunction } from "./kernels.ts";
import type { Move } from "./moves.ts";
import type { WideKernel } from "./simd/kernels.ts";

export type Term = number;

export const NO_TERM: Term = -1;

export enum Bound {
  /** No integer is larger in magnitude, nor a float that is made from one. */
  Integer = 2147483648,
  /** Far enough from overflow for the rounding of bounds not to matter. */
  Safe = 1e300,
}

/** A result that is computed lane by lane, when it is read. */
export interface Computation {
  compute(): Slot;
}

const CAPACITY = 2 ** 14;
/** Few enough for a chain of deferred results to find columns. */
const MIN_GARBAGE = 640;
const UNUSED = -1;

/** What a term has in place of a move, unless it is code. */
enum Sort {
  Slot = -1,
  /** Deferred. Its operands are an instruction and two arguments, which may be the same. */
  Call = -2,
  /** Deferred. It holds a `Computation`. */
  Postponed = -3,
  /** Deferred. Its operands are those of `CHOICES`, and its kind is `Choice` less its sort. */
  Choice = -4,
}

export class Terms {
  size = 0;
  readonly moves: Int32Array = new Int32Array(CAPACITY);
  /** No float that a term stands for is larger in magnitude. */
  readonly bounds: Float64Array = new Float64Array(CAPACITY);
  /** The node or the slot. */
  readonly contents: unknown[] = new Array(CAPACITY).fill(undefined);
  /** For sequences: the term of their lengths, where that is known. */
  private readonly lengths = new Int32Array(CAPACITY);
  /** Four for each term. */
  private readonly operands = new Int32Array(4 * CAPACITY);
  private readonly successors = new Int32Array(CAPACITY);
  /** The first terms stand for the inputs, and outlast a run. */
  private inputs = 0;
  private survivors = 0;
  private lanes = 0;

  constructor(
    readonly pool: ColumnPool,
    public forms: Forms,
  ) {}

  /** Starts afresh, with the terms that `addInputs` makes. */
  load(forms: Forms, lanes: number, addInputs: () => void): void {
    this.forms = forms;
    this.lanes = lanes;
    this.size = 0;
    this.pool.release();
    addInputs();
    this.inputs = this.size;
  }

  /** Drops all but the inputs. */
  clear(): void {
    const { pool, contents, inputs } = this;
    this.size = this.survivors = inputs;
    pool.release();
    for (let term = 0; term < inputs; term++) pool.keep(contents[term]);
  }

  /** Returns the first of `count` new terms. Throws if there is no room. */
  reserve(count: number): Term {
    const first = this.size;
    if (first + count > this.moves.length) throw new RangeError("No term is free");
    this.size = first + count;
    return first;
  }

  ofCode(node: Node): Term {
    const term = this.reserve(1);
    this.moves[term] = this.forms.moves[node.op] as Move;
    this.contents[term] = node;
    return term;
  }

  ofSlot(slot: Slot, bound: number, lengths: Term = NO_TERM): Term {
    const term = this.reserve(1);
    this.moves[term] = Sort.Slot;
    this.contents[term] = slot;
    this.bounds[term] = bound;
    this.lengths[term] = lengths;
    return term;
  }

  postpone(computation: Computation, bound: number, lengths: Term): Term {
    const term = this.ofSlot(computation, bound, lengths);
    this.moves[term] = Sort.Postponed;
    return term;
  }

  isLiteral(term: Term): boolean {
    return (this.moves[term] as Sort) > Sort.Slot;
  }

  /** Whether a run has made it, and not the program or an input. */
  isMade(term: Term): boolean {
    return term >= this.inputs && !this.isLiteral(term);
  }

  lengthsOf(term: Term): Term {
    return this.isLiteral(term) ? NO_TERM : (this.lengths[term] as Term);
  }

  deferCall(instruction: Term, a: Term, b: Term, bound: number): Term {
    const { operands } = this;
    const term = this.reserve(1);
    this.moves[term] = Sort.Call;
    operands[4 * term] = instruction;
    operands[4 * term + 1] = a;
    operands[4 * term + 2] = b;
    this.bounds[term] = bound;
    return term;
  }

  deferChoice(kind: Kind, depths: Term, level: number, deep: Term, shallow: Term): Term {
    const { operands, bounds } = this;
    const bound = Math.max(bounds[deep] as number, bounds[shallow] as number);
    const term = this.deferCall(depths, deep, shallow, bound);
    this.moves[term] = Sort.Choice - kind;
    operands[4 * term + 3] = level;
    return term;
  }

  /** What a term stands for on any stack but EXEC. Code there is a literal that has run. */
  slotOf(term: Term): Slot {
    const sort = this.moves[term] as Sort;
    if (sort === Sort.Slot) return this.contents[term];
    if (sort > Sort.Slot) return (this.contents[term] as Node).value;
    const slot = this.compute(term, sort);
    this.moves[term] = Sort.Slot;
    this.contents[term] = slot;
    return slot;
  }

  get isCrowded(): boolean {
    return this.size > MIN_GARBAGE + this.survivors + (this.survivors >> 3);
  }

  /**
   * Keeps the inputs and the terms that `replaceAll` passes through its argument, computed. It is called
   * twice, and the second time the terms get their new numbers.
   */
  compact(replaceAll: (replace: (term: Term) => Term) => void): void {
    const { moves, bounds, contents, successors, inputs } = this;
    successors.fill(0, 0, inputs).fill(UNUSED, inputs, this.size);
    replaceAll((term) => {
      if ((moves[term] as Sort) < Sort.Slot) this.slotOf(term);
      successors[term] = term;
      return term;
    });
    let size = 0;
    for (let term = 0; term < this.size; term++) {
      if (successors[term] === UNUSED) continue;
      moves[size] = moves[term] as Move;
      bounds[size] = bounds[term] as number;
      contents[size] = contents[term];
      if (size >= inputs) this.lengths[size] = NO_TERM;
      successors[term] = size++;
    }
    replaceAll((term) => successors[term] as Term);
    this.size = this.survivors = size;
  }

  private compute(term: Term, sort: Sort): Slot {
    if (sort === Sort.Call) return this.call(term);
    if (sort === Sort.Postponed) return (this.contents[term] as Computation).compute();
    return this.choose(term, Sort.Choice - sort);
  }

  private call(term: Term): Slot {
    const { operands, pool } = this;
    const { applied } = this.forms.of((this.contents[operands[4 * term] as Term] as Node).op);
    const a = this.slotOf(operands[4 * term + 1] as Term);
    const b = this.slotOf(operands[4 * term + 2] as Term);
    if (typeof a !== "object" && typeof b !== "object") return applied.run(a as never, b as never);
    const x = pool.operand(a, applied.takes[0] as Kind, 0);
    const y = pool.operand(b, applied.takes[0] as Kind, 1);
    const result = pool.take(applied.gives[0] as Kind);
    this.kernelOf(applied)(result.address, this.lanes, x.address, x.mask, y.address, y.mask);
    return result;
  }

  private choose(term: Term, kind: Kind): Slot {
    const { operands, pool, lanes } = this;
    // An operand's cell may be taken by another, until all are computed.
    const deep = this.slotOf(operands[4 * term + 1] as Term);
    const shallow = this.slotOf(operands[4 * term + 2] as Term);
    const depths = pool.operand(this.slotOf(operands[4 * term] as Term), Kind.Integer, 0).address;
    const level = pool.operand(operands[4 * term + 3], Kind.Integer, 1).address;
    const a = pool.operand(deep, kind, 2);
    const b = pool.operand(shallow, kind, 3);
    const result = pool.take(kind);
    const kernel = this.kernelOf(CHOICES[kind] as LaneFunction);
    kernel(result.address, lanes, depths, -1, level, 0, a.address, a.mask, b.address, b.mask);
    return result;
  }

  private kernelOf(applied: LaneFunction): WideKernel {
    return applied.wideKernel(this.pool.memory as WebAssembly.Memory) as WideKernel;
  }
}
