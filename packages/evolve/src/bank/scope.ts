// The inside of a walk over a sequence. Its rows are the elements of all the outer rows, end to end.
// Its inputs are the element, its position, its neighbours, all that comes before and after it, the
// elements beside it in other sequences, and the outer inputs.
import {
  call,
  type Expression,
  freeVariables,
  type Operation,
  substitute,
  variable,
} from "@pushvm/expression";
import type { Goal } from "../data/task.ts";
import { cut, fingerprintOf, isSame, sizeOf, upTo } from "../data/values.ts";
import { answerBits } from "../price/evidence.ts";
import { applied, constantEntry, type Entry, UNIT } from "./entry.ts";
import { filterOver, integer, mapOver } from "./forms.ts";
import { nameOf, type Puzzle, pick } from "./puzzle.ts";
import { isWalkable } from "./sources.ts";
import { collectorOf, type Toolkit, toolkitOf } from "./toolkit.ts";

/** What comes before and after each element takes memory by the square of a sequence's length. */
const MAX_SIDE = 32;
/** Each is repeated for every element. */
const MAX_OUTER_INPUTS = 32;
const SIDE_COST = 2 * UNIT + 1;

export function elementsOf({ expression, values }: Entry, puzzle: Puzzle): (readonly unknown[])[] {
  const kit = toolkitOf(expression.stack, puzzle.language) as Toolkit;
  return values.map((value) => kit.elements(value));
}

export class Scope {
  readonly inputs: Entry[] = [];
  readonly item: Entry;
  readonly index: Entry;
  /** For each outer row, how many elements it has. */
  readonly lengths: readonly number[];
  /** For each element, its outer row. */
  readonly owners: readonly number[];
  /** What each input that depends on the position stands for. */
  private readonly meanings = new Map<string, Expression>();
  /** For the inputs that are read from another input's sequence, that sequence. */
  private readonly beside = new Map<string, Expression>();
  private readonly seen = new Set<string>();
  private readonly kit: Toolkit;
  private names = 0;

  /** `source` must have a value on every row. `others` are sequences to read beside it. */
  constructor(
    private readonly outer: Puzzle,
    private readonly source: Entry,
    others: readonly Entry[] = outer.inputs,
  ) {
    const { language, depth } = outer;
    this.kit = toolkitOf(source.expression.stack, language) as Toolkit;
    const elements = elementsOf(source, outer);
    this.lengths = elements.map(({ length }) => length);
    this.owners = elements.flatMap((row, owner) => row.map(() => owner));
    const item = variable(this.kit.element, `x${depth}`);
    this.item = { expression: item, values: elements.flat(), cost: UNIT, kind: source.kind };
    const positions = this.lengths.flatMap(upTo);
    this.index = isSame(positions, this.item.values)
      ? this.item
      : { expression: variable("INTEGER", `i${depth}`), values: positions, cost: UNIT + 1 };
    this.add(this.item);
    for (const input of outer.inputs.slice(0, MAX_OUTER_INPUTS))
      this.inputs.push(this.spread(input));
    if (this.index === this.item || this.range) this.addPositional(others);
    outer.meter.charge(8 * this.owners.length * this.inputs.length);
  }

  /** The puzzle of finding a body. */
  puzzle(goal: Goal): Puzzle {
    const { depth, evidence } = this.outer;
    const known = Math.min(evidence, answerBits(goal));
    return { ...this.outer, inputs: this.inputs, goal, depth: depth + 1, evidence: known };
  }

  /** A column of the scope, cut into its outer rows. */
  split(values: readonly unknown[]): unknown[][] {
    return cut(values, this.lengths);
  }

  /** A sequence and a name for its elements, and the bodies in terms of that name alone. */
  bind(...bodies: Expression[]): { over: Expression; item: string; bodies: Expression[] } {
    const { source, item, index, meanings, kit } = this;
    const isPositional = bodies.some((body) =>
      [...freeVariables(body)].some((name) => meanings.has(name)),
    );
    if (!isPositional) return { over: source.expression, item: nameOf(item), bodies };
    const all = new Map(meanings);
    if (index !== item && kit.get) {
      all.set(nameOf(item), call(kit.get, source.expression, index.expression));
    }
    return {
      over: index === item ? source.expression : this.positionsFor(bodies),
      item: nameOf(index),
      bodies: bodies.map((body) => substitute(body, all)),
    };
  }

  /** The sequence of `body` for each element, or for each that passes `test`. */
  collect(stack: string, body: Expression, test?: Expression): Expression {
    const { over, item, bodies } = test ? this.bind(body, test) : this.bind(body);
    const kept = bodies[1] ? filterOver(over, item, bodies[1]) : over;
    return mapOver(stack, kept, item, bodies[0] as Expression);
  }

  /** Where sequences are read side by side, the walk stops at the end of the shortest. */
  private positionsFor(bodies: readonly Expression[]): Expression {
    const { source, beside, outer } = this;
    const min = outer.language.operations.get("INTEGER.MIN");
    const read = [...new Set(bodies.flatMap((body) => [...freeVariables(body)]))];
    const lengthOf = (sequence: Expression): Expression =>
      call(toolkitOf(sequence.stack, outer.language)?.length as Operation, sequence);
    const end = read
      .flatMap((name) => beside.get(name) ?? [])
      .map(lengthOf)
      .reduce((a, b) => (min ? call(min, a, b) : a), lengthOf(source.expression));
    return call(this.range as Operation, integer(0), end);
  }

  private get range(): Operation | undefined {
    const { length, get } = this.kit;
    return length && get && collectorOf("INTEGER", this.outer.language)?.range;
  }

  private spread(entry: Entry): Entry {
    return { ...entry, values: pick(entry.values, this.owners) };
  }

  private add(entry: Entry): boolean {
    const key = `${entry.expression.stack} ${fingerprintOf(entry.values)}`;
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    this.inputs.push(entry);
    return true;
  }

  private name(entry: Entry, cost: number): string {
    const name = `at${this.outer.depth}_${this.names++}`;
    const expression = variable(entry.expression.stack, name);
    if (this.add({ ...entry, expression, cost })) this.meanings.set(name, entry.expression);
    return name;
  }

  private addPositional(others: readonly Entry[]): void {
    const { outer, index, source, lengths } = this;
    const { language } = outer;
    if (this.add(index)) this.meanings.set(nameOf(index), index.expression);
    for (const other of others) {
      const { get, length } = toolkitOf(other.expression.stack, language) ?? {};
      if (!get || !length || !isWalkable(other) || outer.meter.isSpent) continue;
      outer.meter.charge(this.owners.length * (8 + sizeOf(other.values[0]) / 8));
      if (elementsOf(other, outer).some(({ length }, row) => length < (lengths[row] ?? 0)))
        continue;
      const name = this.name(applied(get, this.spread(other), index), other.cost);
      const own = freeVariables(source.expression);
      const isKin = [...freeVariables(other.expression)].every((input) => own.has(input));
      if (!isKin) this.beside.set(name, other.expression);
    }
    if (index === this.item || !this.kit.get) return;
    outer.meter.charge(lengths.reduce((total, length) => total + length * (16 + length / 4), 0));
    const one = constantEntry("INTEGER", 1, this.owners.length, UNIT);
    for (const step of ["INTEGER.-", "INTEGER.+"]) {
      const move = language.operations.get(step);
      if (!move) continue;
      this.name(
        applied(this.kit.get, this.spread(source), applied(move, index, one)),
        2 * UNIT + 1,
      );
    }
    this.addSides(one);
  }

  private addSides(one: Entry): void {
    const { outer, index, lengths } = this;
    const { take, drop } = this.kit;
    const add = outer.language.operations.get("INTEGER.+");
    if (!take || !drop || !add || lengths.some((length) => length > MAX_SIDE)) return;
    const [whole, next] = [this.spread(this.source), applied(add, index, one)];
    outer.meter.charge(4 * lengths.reduce((total, length) => total + length * (8 + length), 0));
    this.name(applied(take, whole, index), SIDE_COST);
    this.name(applied(drop, whole, next), SIDE_COST);
    this.name(applied(take, whole, next), SIDE_COST + 1);
    this.name(applied(drop, whole, index), SIDE_COST + 1);
  }
}
