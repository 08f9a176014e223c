// The bank enumerates typed expressions from the cheapest up. Each is evaluated once, from its
// children's columns, and kept only if no cheaper one has the same column.
import type { Expression } from "@pushvm/expression";
import { Meter, type Work } from "../meter.ts";
import type { Goal } from "../task.ts";
import { type Entry, UNIT } from "./entry.ts";
import type { Rule } from "./rules.ts";
import { fingerprintOf, isSame, meets, meetsRow, sizeOf } from "./values.ts";

/** The most that one bank keeps, in bytes. A search has a few at a time. */
const MAX_BYTES = 100e6;
const ENTRY_BYTES = 260;
const MAX_GROWTH = 1200;
const MAX_MATCHES = 12;
/** In units of work: to keep an entry, to try a rule on one row, and for each element that it meets. */
const WORK = { entry: 90, row: 7, element: 1.2 };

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
  /** By the stack that they give. */
  private readonly rules = new Map<string, Rule[]>();
  /** By stack: the work so far, and the last cost of which the bank has every expression. */
  private readonly spent = new Map<string, number>();
  private readonly completed = new Map<string, number>();
  private readonly scratch: unknown[];
  private bytes = 0;
  /** The last cost that `grow` has come to. */
  reached = 0;

  /** No value of more than `maxSize` characters or elements is kept. `weights` share out the work. */
  constructor(
    rules: readonly Rule[],
    private readonly rows: number,
    private readonly maxSize: number,
    private readonly weights: ReadonlyMap<string, number> = new Map(),
  ) {
    this.scratch = new Array(rows).fill(undefined);
    for (const rule of rules)
      this.rules.set(rule.gives, [...(this.rules.get(rule.gives) ?? []), rule]);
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
    for (const [stack, rules] of this.rules) {
      // Each stack has its own allowance, so that numbers go on growing when sequences have stopped.
      const spent = this.spent.get(stack) ?? 0;
      const own = new Meter((meter.budget * (this.weights.get(stack) ?? 1)) / total - spent, meter);
      yield* this.combine(rules, cost, own, (rule, args) => this.evaluate(rule, args, cost));
      this.spent.set(stack, spent + own.spent);
      if (!own.isSpent) this.completed.set(stack, cost);
    }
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
    const rules = this.rules.get(goal.stack) ?? [];
    const tryOn = (rule: Rule, args: readonly Entry[], last?: Rule): number => {
      let work = 0;
      for (let row = 0; row < this.rows; row++) {
        const value = valueAt(rule, args, row);
        work += workAt(args, row, value);
        const end = last && value !== undefined ? last.apply(value) : value;
        if (!meetsRow(goal, row, end)) return work;
      }
      const inner = expressionOf(rule, args);
      if (matches.length < MAX_MATCHES) matches.push(last ? last.build(inner) : inner);
      return work;
    };
    yield* this.combine(rules, cost, meter, tryOn);
    // The same for a last step on a sequence that the bank had no room for.
    for (const [stack, makers] of this.rules) {
      const lasts = rules.filter(({ takes, cost }) => cost === UNIT && isSame(takes, [stack]));
      if (lasts.length === 0 || cost - UNIT <= (this.completed.get(stack) ?? 0)) continue;
      yield* this.combine(makers, cost - UNIT, meter, (rule, args) => {
        const value = valueAt(rule, args, 0);
        let work = workAt(args, 0, value);
        if (value === undefined) return work;
        for (const last of lasts) {
          work += WORK.row / 2 + WORK.element * sizeOf(value);
          if (meetsRow(goal, 0, last.apply(value))) work += tryOn(rule, args, last);
        }
        return work;
      });
    }
    return matches;
  }

  /** Keeps a rule's column if it is new, and gives the work that this took. */
  private evaluate(rule: Rule, args: readonly Entry[], cost: number): number {
    const { scratch } = this;
    let work = WORK.row;
    let value: unknown;
    let isVoid = true;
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

  /** Visits each rule with each list of arguments that brings it to `cost`. A visit gives its work. */
  private *combine(rules: readonly Rule[], cost: number, meter: Meter, visit: Visit): Work<void> {
    for (const rule of rules) {
      if (cost > (rule.maxCost ?? cost)) continue;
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
