import { atomNode, type Node, type Vocabulary } from "../code/node.ts";
import { LIST, LOOP } from "../code/opcodes.ts";

/** Stand-ins for the loop's node and its body, which are other objects each time that it starts. */
export const THE_LOOP: Node = atomNode({} as Vocabulary, LOOP, undefined, false);
export const THE_BODY: Node = atomNode({} as Vocabulary, LIST, undefined, false);

/** Statements, some of them in blocks that are still being written. */
export type Block = (string | Block)[];

export function textOf(block: Block): string {
  return block.map((part) => (typeof part === "string" ? part : textOf(part))).join("\n");
}

/** One way through a pass, as far as it has been followed: all that is known there before any run. */
export class Path {
  /** Steps that its statements have yet to take off the fuel. */
  uncounted = 0;
  /** The most steps from the start of the pass. */
  steps = 0;

  constructor(
    /** The tops of EXEC and CODE, from the bottom up. What lies below them is unknown. */
    readonly exec: Node[],
    readonly code: Node[],
    /** For each of the other stacks, its size less that at the start of the pass. */
    readonly depths: number[],
    /** Where its next statement goes. */
    public block: Block,
  ) {}

  copy(): Path {
    const copy = new Path([...this.exec], [...this.code], [...this.depths], this.block);
    copy.uncounted = this.uncounted;
    copy.steps = this.steps;
    return copy;
  }

  /** Pops EXEC, for so many steps. */
  take(steps: number): void {
    this.exec.pop();
    this.uncounted += steps;
    this.steps += steps;
  }

  grow(stack: number, items: number): void {
    (this.depths[stack] as number) += items;
  }

  /** Whether the same statements would follow both. */
  meets(other: Path): boolean {
    return (
      isSame(this.exec, other.exec) &&
      isSame(this.code, other.code) &&
      isSame(this.depths, other.depths)
    );
  }
}

export function isSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && sharedLength(a, b) === a.length;
}

export function sharedLength(a: readonly unknown[], b: readonly unknown[]): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
