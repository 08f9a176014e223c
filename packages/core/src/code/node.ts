import type { Code } from "../plugin/context.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { LIST } from "./opcodes.ts";
import { printCode } from "./print.ts";

export const NOT_ON_TAPE = 0;

// Cut from an array of objects, so that V8 sees one kind of array in `items`.
export const NO_ITEMS: readonly Node[] = [{} as Node].slice(1);

/** What code needs of the dialect that numbered its opcodes. */
export interface Vocabulary {
  literalType(literal: Node): StackType;
  printAtom(atom: Node, maxLength: number): string;
}

/** Every kind of code has this one shape, which keeps the run loop's reads monomorphic. */
export class Node implements Code {
  /** Where it last was on its dialect's tape; see `dispatch/tape.ts`. */
  position: number = NOT_ON_TAPE;
  /** Once it has been a loop's body or a whole program; see `engine/heat.ts`. */
  heat: unknown = undefined;

  constructor(
    readonly dialect: Vocabulary,
    public op: number,
    /** A literal's item. */
    public value: unknown,
    public items: readonly Node[],
    public points: number,
    /** Made by a run, and so counted toward its memory. */
    readonly built: boolean,
  ) {}

  toString(): string {
    return printCode(this);
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return printCode(this, 1000);
  }
}

export function atomNode(dialect: Vocabulary, op: number, value: unknown, built: boolean): Node {
  return new Node(dialect, op, value, NO_ITEMS, 1, built);
}

export function listNode(dialect: Vocabulary, items: readonly Node[], built: boolean): Node {
  const kept = items.length === 0 ? NO_ITEMS : items;
  return new Node(dialect, LIST, undefined, kept, listPoints(items), built);
}

export function listPoints(items: readonly Node[]): number {
  let points = 1;
  for (const item of items) points += item.points;
  return points;
}

/** Where a list is needed, an atom counts as a list of one. */
export function itemsOf(code: Node): readonly Node[] {
  return code.op === LIST ? code.items : [code];
}
