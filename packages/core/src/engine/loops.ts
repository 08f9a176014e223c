/**
 * The language defines a loop by rewriting: each pass leaves a list on EXEC, such as
 * `( 4 9 EXEC.DO*RANGE body )`, which starts the next pass. Building that list is most of a loop's
 * cost, so EXEC holds a `Loop` in its place: one mutable node that takes the list's steps at once.
 *
 * No program can tell. The node turns into the real list when anything reads it, and when a limit
 * would fall among the steps that it replaces.
 */
import { atomNode, listPoints, NOT_ON_TAPE, type Node } from "../code/node.ts";
import { LIST, LOOP } from "../code/opcodes.ts";
import type { Cursor } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { INTEGER } from "../stacks/scalars.ts";
import { LIST_ITEM_BYTES, NODE_BYTES } from "./sizes.ts";
import type { ItemStack } from "./stack.ts";
import type { State } from "./state.ts";

/** The longest list that a loop stands for. */
const MAX_ITEMS = 5;

/** What goes on EXEC: nothing, the body alone, or the body and then the loop again. */
export enum Pass {
  None = 0,
  Last = 1,
  More = 2,
}

type VisitItem = (type: StackType, item: unknown) => void;

export abstract class Loop {
  readonly node: Node;

  constructor(
    protected readonly state: State,
    readonly body: Node,
    /** The steps from popping the list to the end of its instruction. */
    readonly steps: number,
    /** That instruction. */
    readonly starter: string,
  ) {
    state.charge(2 * NODE_BYTES);
    this.node = atomNode(state.dialect, LOOP, this, true);
  }

  /** The list that the node stands for. */
  protected abstract items(): Node[];

  /** Whether the list's literals would stay within the depth limit on the way. */
  protected abstract fits(): boolean;

  /** Does what the list does, except to EXEC. `compiler/heads.ts` does the same, on the same fields. */
  abstract advance(): Pass;

  /** Whether the list's steps can be taken at once, with this node popped and `execSize` items below. */
  canSkip(fuel: number, execSize: number): boolean {
    return fuel >= this.steps && execSize + MAX_ITEMS <= this.state.maxDepth && this.fits();
  }

  /** Does all that the list does. */
  run(): void {
    const pass = this.advance();
    if (pass === Pass.More) {
      this.state.exec.push(this.node);
      this.state.startPass(this.body);
    }
    if (pass !== Pass.None) this.state.exec.push(this.body);
  }

  writeOut(): void {
    const { node } = this;
    node.items = this.items();
    node.points = listPoints(node.items);
    node.op = LIST;
    node.value = undefined;
    node.position = NOT_ON_TAPE;
    this.state.charge(MAX_ITEMS * LIST_ITEM_BYTES);
  }

  visit(visitCode: (node: Node) => void, _visitItem: VisitItem): void {
    visitCode(this.body);
  }
}

/** `( EXEC.Y body )` */
export class EndlessLoop extends Loop {
  constructor(state: State, body: Node) {
    super(state, body, 2, "EXEC.Y");
  }

  protected items(): Node[] {
    return [this.state.instruction(this.starter), this.body];
  }

  protected fits(): boolean {
    return true;
  }

  advance(): Pass {
    return Pass.More;
  }
}

/** `( index last EXEC.DO*RANGE body )`, or `( index last CODE.QUOTE body CODE.DO*RANGE )` if quoted */
export class RangeLoop extends Loop {
  constructor(
    state: State,
    body: Node,
    private index: number,
    private readonly last: number,
    private readonly quoted: boolean,
  ) {
    super(state, body, quoted ? 5 : 4, quoted ? "CODE.DO*RANGE" : "EXEC.DO*RANGE");
  }

  protected items(): Node[] {
    const { state, body } = this;
    const bounds = [state.literal(INTEGER, this.index), state.literal(INTEGER, this.last)];
    return this.quoted
      ? [...bounds, state.instruction("CODE.QUOTE"), body, state.instruction(this.starter)]
      : [...bounds, state.instruction(this.starter), body];
  }

  protected fits(): boolean {
    return this.state.integers.fits(2) && (!this.quoted || this.state.code.fits(1));
  }

  advance(): Pass {
    const { index, last } = this;
    this.state.integers.push(index);
    if (index === last) return Pass.Last;
    this.index = index < last ? index + 1 : index - 1;
    return Pass.More;
  }
}

/** One `defineLoop` declaration on one machine. */
export interface SequenceKind {
  readonly name: string;
  readonly cursor: Cursor;
  readonly sequences: ItemStack;
  readonly elements: ItemStack;
}

/** `( rest V.LOOP body )` */
export class SequenceLoop extends Loop {
  private position = 0;

  constructor(
    state: State,
    body: Node,
    readonly kind: SequenceKind,
    private readonly sequence: unknown,
  ) {
    super(state, body, 3, kind.name);
    state.charge(kind.sequences.type.sizeOf?.(sequence) ?? 0);
  }

  protected items(): Node[] {
    const { name, cursor, sequences } = this.kind;
    const rest = this.state.literal(sequences.type, cursor.rest(this.sequence, this.position));
    return [rest, this.state.instruction(name), this.body];
  }

  protected fits(): boolean {
    // The generated loop takes this short cut without moving the top of EXEC to the real stack.
    return this.kind.elements !== this.state.exec && this.kind.sequences.fits(1);
  }

  advance(): Pass {
    const { sequence, position } = this;
    const { cursor, elements } = this.kind;
    if (position >= cursor.end(sequence)) return Pass.None;
    elements.push(cursor.at(sequence, position));
    this.position = cursor.next ? cursor.next(sequence, position) : position + 1;
    return Pass.More;
  }

  override visit(visitCode: (node: Node) => void, visitItem: VisitItem): void {
    super.visit(visitCode, visitItem);
    visitItem(this.kind.sequences.type, this.sequence);
  }
}
