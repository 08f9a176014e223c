import { atomNode, type Node, type Vocabulary } from "../code/node.ts";
import type { Instruction } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";

/** In place of `run`, for DUP and its kin: each result's position among the arguments. */
export interface Rearrangement extends Instruction {
  readonly order: readonly number[];
}

/** One of core's own instructions whose function works on the machine's state. */
export interface Internal extends Instruction {
  readonly usesState: true;
}

export type Run = (...inputs: unknown[]) => unknown;

/** What an operation needs of its dialect. */
interface Numbering extends Vocabulary {
  readonly types: readonly StackType[];
  functionOf(operation: Operation): Run | undefined;
  stackIndex(name: string): number;
}

export interface Argument {
  readonly stack: number;
  /** 0 is the top. */
  readonly depth: number;
  /** Its stack's `share` must see it first. */
  readonly shared: boolean;
}

export interface Result {
  readonly stack: number;
  readonly shared: boolean;
  /** A value that is not finite makes the instruction a NOOP. */
  readonly float: boolean;
  /** It goes to BOOLEAN from a guest, which may give any truthy or falsy value. */
  readonly boolean: boolean;
}

/** What an instruction does to one stack. */
export interface Effect {
  readonly stack: number;
  readonly needs: number;
  readonly pops: number;
  readonly pushes: number;
  readonly reached: boolean;
}

/** A declaration worked out for one set of stacks, which both kinds of dispatch follow. */
export interface Plan {
  readonly args: readonly Argument[];
  readonly reaches: readonly number[];
  readonly results: readonly Result[];
  readonly effects: readonly Effect[];
  readonly order: readonly number[] | undefined;
  readonly run: Run | undefined;
  /**
   * The function may use the context, and so pause the run. Any guest may: nothing about a function
   * shows that it does not, and it may have kept the context from an earlier call.
   */
  readonly usesContext: boolean;
}

/** A loaded instruction. */
export class Operation {
  readonly name: string;
  readonly node: Node;
  private planned: Plan | undefined = undefined;

  constructor(
    readonly declaration: Instruction,
    readonly plugin: string,
    /** A plugin wrote it, and not core, so nothing is assumed of its manners. */
    readonly isGuest: boolean,
    op: number,
    private readonly dialect: Numbering,
  ) {
    this.name = declaration.name;
    this.node = atomNode(dialect, op, undefined, false);
  }

  /** Made at first use, since a short run needs few of them and start-up time matters. */
  get plan(): Plan {
    this.planned ??= planOf(this, this.dialect);
    return this.planned;
  }
}

function planOf(operation: Operation, dialect: Numbering): Plan {
  const { declaration, isGuest } = operation;

  const { keeps = 0 } = declaration;
  const indexOf = (type: StackType): number => dialect.stackIndex(type.name);
  const typeAt = (stack: number): StackType => dialect.types[stack] as StackType;
  const takes = declaration.takes.map(indexOf);
  const gives = declaration.gives.map(indexOf);
  const reaches = (declaration.reaches ?? []).map(indexOf);
  const order = !isGuest && "order" in declaration ? (declaration.order as number[]) : undefined;
  const canShare = (stack: number): boolean => typeAt(stack).share !== undefined;
  // A function may return one item twice, or one that it also keeps.
  const mayAlias = (stack: number): boolean =>
    count(gives, stack) + count(takes.slice(0, keeps), stack) > 1;
  const isExec = (stack: number): boolean => typeAt(stack).name === "EXEC";

  return {
    args: takes.map((stack, position) => ({
      stack,
      depth: count(takes.slice(position + 1), stack),
      // No function may see a loop that is not written out.
      shared: canShare(stack) && (order ? count(order, position) > 1 : isExec(stack)),
    })),
    reaches,
    results: gives.map((stack) => ({
      stack,
      shared: !order && canShare(stack) && !isExec(stack) && mayAlias(stack),
      float: !order && typeAt(stack).name === "FLOAT",
      boolean: isGuest && typeAt(stack).name === "BOOLEAN",
    })),
    effects: [...new Set([...takes, ...gives, ...reaches])].map((stack) => ({
      stack,
      needs: count(takes, stack),
      pops: count(takes.slice(keeps), stack),
      pushes: count(gives, stack),
      reached: reaches.includes(stack),
    })),
    order,
    run: dialect.functionOf(operation),
    usesContext: isGuest || "usesState" in declaration,
  };
}

function count(values: readonly number[], wanted: number): number {
  let found = 0;
  for (const value of values) if (value === wanted) found++;
  return found;
}
