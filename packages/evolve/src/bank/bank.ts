// The bank enumerates typed expressions from the cheapest up. Each is evaluated once, from its
// children's columns, and kept only if no cheaper one has the same column.
import type { Expression } from "@pushvm/expression";
import { Meter, type Work } from "../data/meter.ts";
import { fingerprintOf, sizeOf } from "../data/values.ts";
import { combine, expressionOf, repeatsRow, valueAt, WORK, workAt } from "./combinations.ts";
import type { Entry } from "./entry.ts";
import type { Production } from "./productions.ts";

/** The most that one bank keeps, in bytes. A search has a few at a time. */
const MAX_BYTES = 100e6;
const ENTRY_BYTES = 260;
function shelve(entry: Entry, shelves: Entry[][], cost: number): void {
  shelves[cost] ??= [];
  shelves[cost].push(entry);
}

export class Bank {
  /** By stack, then by cost. */
  private readonly shelves = new Map<string, Entry[][]>();
  private readonly columns = new Map<string, Map<number, Entry>>();
  private readonly waiting: Entry[][] = [];
  /** By the stack that they give. */
  readonly productions: Map<string, Production[]> = new Map();
  /** By stack: the work so far, and the last cost of which the bank has every expression. */
  private readonly spent = new Map<string, number>();
  private readonly completed = new Map<string, number>();
  private readonly scratch: unknown[];
  private bytes = 0;
  /** The last cost that `grow` has come to. */
  reached = 0;

  /** No value of more than `maxSize` characters or elements is kept. `weights` share out the work. */
  constructor(
    productions: readonly Production[],
    rows: number,
    private readonly maxSize: number,
    private readonly weights: ReadonlyMap<string, number> = new Map(),
  ) {
    this.scratch = new Array(rows).fill(undefined);
    for (const production of productions)
      this.productions.set(production.gives, [
        ...(this.productions.get(production.gives) ?? []),
        production,
      ]);
  }

  get isFull(): boolean {
    return this.bytes > MAX_BYTES;
  }

  /** Adds leaves, each when its cost comes up. */
  offer(leaves: Iterable<Entry>): void {
    for (const leaf of leaves) shelve(leaf, this.waiting, Math.max(leaf.cost, this.reached + 1));
  }

  at(stack: string, cost: number): readonly Entry[] {
    return this.shelves.get(stack)?.[cost] ?? [];
  }

  /** The entries of a stack, the cheapest first. */
  all(stack: string): Entry[] {
    return this.shelves.get(stack)?.flat() ?? [];
  }

  get stacks(): string[] {
    return [...this.shelves.keys()];
  }

  get nextLeaves(): readonly Entry[] {
    return this.waiting[this.reached + 1] ?? [];
  }

  completeTo(stack: string): number {
    return this.completed.get(stack) ?? 0;
  }

  find(stack: string, values: readonly unknown[]): Entry | undefined {
    return this.columns.get(stack)?.get(fingerprintOf(values));
  }

  /** Takes in the leaves of the next cost, and as many of its expressions as the meter allows. */
  *grow(meter: Meter): Work<void> {
    const cost = ++this.reached;
    for (const { expression, values } of this.waiting[cost] ?? []) {
      this.keep(expression.stack, values, cost, () => expression);
    }
    this.waiting[cost] = [];
    if (this.isFull) return;
    const total = [...this.weights.values()].reduce((sum, weight) => sum + weight, 0) || 1;
    for (const [stack, productions] of this.productions) {
      // Each stack has its own allowance, so that numbers go on growing when sequences have stopped.
      const spent = this.spent.get(stack) ?? 0;
      const own = new Meter((meter.budget * (this.weights.get(stack) ?? 1)) / total - spent, meter);
      yield* combine(this, productions, cost, own, (production, args) =>
        this.evaluate(production, args, cost),
      );
      this.spent.set(stack, spent + own.spent);
      if (!own.isSpent) this.completed.set(stack, cost);
    }
  }

  *growTo(cost: number, meter: Meter): Work<void> {
    while (this.reached < cost && (this.reached < 4 || !meter.isSpent)) yield* this.grow(meter);
  }

  /** Keeps a production's column if it is new, and gives the work that this took. */
  private evaluate(production: Production, args: readonly Entry[], cost: number): number {
    const { scratch } = this;
    let work = WORK.row;
    let value: unknown;
    let isVoid = true;
    for (let row = 0; row < scratch.length; row++) {
      if (row === 0 || !repeatsRow(args, row)) {
        value = valueAt(production, args, row);
        work += workAt(args, row, value);
        if (sizeOf(value) > this.maxSize) return work;
        if (value !== undefined) isVoid = false;
      }
      scratch[row] = value;
    }
    const isNew =
      !isVoid && this.keep(production.gives, scratch, cost, () => expressionOf(production, args));
    return work + 2 * scratch.length + (isNew ? WORK.entry + work / 2 : 0);
  }

  private keep(
    stack: string,
    values: readonly unknown[],
    cost: number,
    expression: () => Expression,
  ): boolean {
    if (!this.columns.has(stack)) {
      this.columns.set(stack, new Map());
      this.shelves.set(stack, []);
    }
    const columns = this.columns.get(stack) as Map<number, Entry>;
    const fingerprint = fingerprintOf(values);
    if (this.isFull || columns.has(fingerprint)) return false;
    const entry = { expression: expression(), values: values.slice(), cost };
    columns.set(fingerprint, entry);
    shelve(entry, this.shelves.get(stack) as Entry[][], cost);
    this.bytes += ENTRY_BYTES;
    for (const value of values)
      this.bytes += typeof value === "boolean" ? 8 : 24 + 8 * sizeOf(value);
    return true;
  }
}
