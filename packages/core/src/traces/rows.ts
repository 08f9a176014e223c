/**
 * A *trace* is what is left of one run once its path is known: a row for each computation, and for each
 * value that steered it. Lists, `DUP` and its kin, and instructions that lack an argument leave no row.
 *
 * A row's operands are earlier rows, or constants, and its result is kept at its own index. It also has an
 * *outcome*, such as whether its instruction declined. If that is as expected, the next row follows. If not,
 * a row that does the same but expects another outcome may, so the traces of one program form a tree.
 */
import type { Node } from "../code/node.ts";
import type { State } from "../engine/state.ts";

/** Room for over a thousand typical programs, in 5 MB. */
const CAPACITY = 2 ** 17;

export const NO_ROW = 0;

/** The most items that a traced run may start with. */
export const MAX_ITEMS = 255;
export const TOO_MANY_ITEMS = -1;

/** The sizes of INTEGER, FLOAT and BOOLEAN, the stacks that are *traced*, as one integer. */
export function sizesOf({ integers, floats, booleans }: State): number {
  if (integers.size + floats.size + booleans.size > MAX_ITEMS) return TOO_MANY_ITEMS;
  return integers.size | (floats.size << 8) | (booleans.size << 16);
}

/** What a row does, and with which operands. */
export enum Task {
  /** Ends the run, by the ending of that index. */
  End = 0,
  /** Its outcome is the sizes of the traced stacks. */
  Start = 1,
  /** Reads a traced stack at an index. */
  Item = 2,
  /** Reads the name of that index. Its outcome is the opcode of its literal, or `LIST` if rows cannot hold that. */
  Name = 3,
  /** Its outcome is the value of a row. */
  Test = 4,
  /** Copies its first row if the depth in its third is its level or more, and otherwise its second. */
  Choose = 5,
  /** From here on, each calls one instruction on up to two rows. Its outcome is 0 if that declines. */
  FirstCall = 6,
}

/** The machine at the end of a trace. */
export interface Ending {
  readonly steps: number;
  /** The greatest size that any stack had on the way. */
  readonly height: number;
  /** The rows of each stack's items, from the bottom up. */
  readonly integers: readonly number[];
  readonly floats: readonly number[];
  readonly booleans: readonly number[];
  /** From the top down. Empty, unless the run has come to something that no trace can follow. */
  readonly exec: readonly Node[];
  /** It is quicker than the interpreter. */
  readonly pays: boolean;
}

/** The traces of one program. They are lost when `Rows` starts another `era`. */
export class Tree {
  root: number = NO_ROW;
  readonly names: string[] = [];
  readonly endings: Ending[] = [];
}

/** The rows of a dialect's programs. They hold only numbers, and so keep no program alive. */
export class Rows {
  readonly tasks: Int32Array = new Int32Array(CAPACITY);
  readonly firsts: Int32Array = new Int32Array(CAPACITY);
  readonly seconds: Int32Array = new Int32Array(CAPACITY);
  readonly thirds: Int32Array = new Int32Array(CAPACITY);
  readonly levels: Int32Array = new Int32Array(CAPACITY);
  readonly expected: Int32Array = new Int32Array(CAPACITY);
  /** The row to try after another outcome. Without one, it counts down the runs that have needed one. */
  readonly others: Int32Array = new Int32Array(CAPACITY);
  /** Results and constants. A boolean is 0 or 1. */
  readonly integers: Int32Array = new Int32Array(CAPACITY);
  readonly floats: Float64Array = new Float64Array(CAPACITY);
  era = 0;
  /** Rows are added from the bottom, so that a trace's lie together, and constants from the top. */
  length: number = NO_ROW + 1;
  private firstConstant = CAPACITY;

  /** Empties them unless `count` more fit. */
  reserve(count: number): void {
    if (this.length + count <= this.firstConstant) return;
    this.era++;
    this.length = NO_ROW + 1;
    this.firstConstant = CAPACITY;
  }

  add(task: number, first: number, second: number, outcome: number): number {
    const row = this.length++;
    this.tasks[row] = task;
    this.firsts[row] = first;
    this.seconds[row] = second;
    this.expected[row] = outcome;
    this.others[row] = NO_ROW;
    return row;
  }

  addConstant(value: number | boolean): number {
    const row = --this.firstConstant;
    this.integers[row] = this.floats[row] = Number(value);
    return row;
  }

  isConstant(row: number): boolean {
    return row >= this.firstConstant;
  }
}
