// The bank enumerates typed expressions from the cheapest up. Each is evaluated once, from its
// children's columns, and kept only if no cheaper one has the same column.
import type { Expression } from "@pushvm/expression";
import type { Meter, Work } from "../meter.ts";
import type { Goal } from "../task.ts";
import type { Entry } from "./entry.ts";
import type { Rule } from "./rules.ts";
import { fingerprintOf, meets, meetsRow, sizeOf } from "./values.ts";

/** The most that one bank keeps, in bytes. A search has a few at a time. */
const MAX_BYTES = 100e6;
const ENTRY_BYTES = 260;
const MAX_GROWTH = 1200;
const MAX_MATCHES = 12;
/** In units of work: to keep an entry, to try a rule on one row, and for each element that it meets. */
const WORK = { entry: 40, row: 3, element: 0.6 };

type Visit = (rule: Rule, args: readonly Entry[]) => number;

/** A rule's value on one row. */
function valueAt({ apply, grows }: Rule, args: readonly Entry[], row: number): unknown {
  const a = (args[0] as Entry).values[row];
  if (a === undefined || (grows && isLarge(a))) return undefined;
  if (args.length === 1) return apply(a);
  const b = (args[1] as Entry).values[row];
  if (b === undefined || (grows && isLarge(b))) return undefined;
  if (args.length === 2) return apply(a, b);
  const c = (args[2] as Entry).values[row];
  return c === undefined || (grows && isLarge(c)) ? undefined : apply(a, b, c);
}

function isLarge(value: unknown): boolean {
  return typeof value === "number" && Math.abs(value) > MAX_GROWTH;
}

function repeatsRow(args: readonly Entry[], row: number): boolean {
  for (const { values } of args) if (values[row] !== values[row - 1]) return false;
  return true;
}

function workAt(args: readonly Entry[], row: number, result: unknown): number {
  return WORK.row + WORK.element * (sizeOf(result) + sizeOf((args[0] as Entry).values[row]));
}

function expressionOf(rule: Rule, args: readonly Entry[]): Expression {
  return rule.build(...args.map(({ expression }) => expression));
}

function shelve(entry: Entry, shelves: Entry[][], cost: number): void {
  shelves[cost] ??= [];
  shelves[cost].push(entry);
}

export class Bank {
  /** By stack, then by cost. */
  private readonly shelves = new Map<string, Entry[][]>();
  private readonly columns = new Map<string, Map<number, Entry>>();
  private readonly waiting: Entry[][] = [];
  private bytes = 0;
  /** The last cost that `grow` has come to. */
  reached = 0;

  /** No value of more than `maxSize` characters or elements is kept. */
  constructor(
    private readonly rules: readonly Rule[],
    private readonly rows: number,
    private readonly maxSize: number,
  ) {}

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
    const scratch: unknown[] = new Array(this.rows).fill(undefined);
    yield* this.combine(this.rules, cost, meter, (rule, args) => {
      let [work, value, isVoid] = [WORK.row, undefined as unknown, true];
      for (let row = 0; row < scratch.length; row++) {
        if (row === 0 || !repeatsRow(args, row)) {
          value = valueAt(rule, args, row);
          work += workAt(args, row, value);
          if (sizeOf(value) > this.maxSize) return work;
          if (value !== undefined) isVoid = false;
        }
        scratch[row] = value;
      }
      const isNew = !isVoid && this.keep(rule.gives, scratch, cost, () => expressionOf(rule, args));
      return work + scratch.length + (isNew ? WORK.entry + work / 2 : 0);
    });
  }

  *growTo(cost: number, meter: Meter): Work<void> {
    while (this.reached < cost && (this.reached < 4 || !meter.isSpent)) yield* this.grow(meter);
  }

  /**
   * The expressions of the next cost that meet a goal. Most fail on their first row and none is kept,
   * so this reaches well past the cost at which the bank stops growing.
   */
  *probe(goal: Goal, meter: Meter): Work<Expression[]> {
    const cost = this.reached + 1;
    const matches = (this.waiting[cost] ?? [])
      .filter(({ expression, values }) => expression.stack === goal.stack && meets(goal, values))
      .map(({ expression }) => expression);
    const rules = this.rules.filter(({ gives }) => gives === goal.stack);
    yield* this.combine(rules, cost, meter, (rule, args) => {
      let work = 0;
      for (let row = 0; row < this.rows; row++) {
        const value = valueAt(rule, args, row);
        work += workAt(args, row, value);
        if (!meetsRow(goal, row, value)) return work;
      }
      if (matches.length < MAX_MATCHES) matches.push(expressionOf(rule, args));
      return work;
    });
    return matches;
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

  /** Visits each rule with each list of arguments that brings it to `cost`. A visit gives its work. */
  private *combine(rules: readonly Rule[], cost: number, meter: Meter, visit: Visit): Work<void> {
    for (const rule of rules) {
      const args: Entry[] = [];
      for (const [firsts = [], seconds, thirds] of this.shares(rule.takes, cost - rule.cost)) {
        if (meter.isSpent) return;
        if (rule.commutes && (firsts[0]?.cost ?? 0) < (seconds?.[0]?.cost ?? 0)) continue;
        const isSquare = rule.commutes && firsts === seconds;
        for (let i = 0; i < firsts.length; i++) {
          args[0] = firsts[i] as Entry;
          for (let j = isSquare ? i : 0; j < (seconds?.length ?? 1); j++) {
            if (seconds) args[1] = seconds[j] as Entry;
            for (let k = 0; k < (thirds?.length ?? 1); k++) {
              if (thirds) args[2] = thirds[k] as Entry;
              if (args.every(isLiteral) || !meter.spend(visit(rule, args))) continue;
              yield;
              if (meter.isSpent) return;
            }
          }
        }
      }
    }
  }

  /** Each way to share a cost among arguments, as the entries that each could be. */
  private *shares(takes: readonly string[], cost: number): Generator<(readonly Entry[])[]> {
    const [stack = "", ...others] = takes;
    for (let own = cost; own >= (others.length === 0 ? cost : 1); own--) {
      const entries = this.at(stack, own);
      if (entries.length === 0) continue;
      if (others.length === 0) yield [entries];
      else for (const rest of this.shares(others, cost - own)) yield [entries, ...rest];
    }
  }
}

function isLiteral({ expression }: Entry): boolean {
  return expression.kind === "literal";
}
