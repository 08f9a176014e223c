// Random starting values that suit the data's units. A wanted size passes down the law: an exponent
// should be about 1, the terms of a sum alike, and what is taken from an input somewhere in its range.
import type { Random } from "@pushvm/core";
import { extent, median, type Series } from "../regression/series.ts";
import type { Landscape } from "./landscape.ts";
import { compute, type Node } from "./tape.ts";

/** Most laws are written so that their constants are positive. */
const POSITIVE = 0.8;
/** How often a constant beside an input is a place on it, and no offset of about its size. */
const PLACE = 0.65;

function sizeOf(values: Series): number {
  const size = median(values.map(Math.abs)) || Math.max(...extent(values).map(Math.abs));
  return size > 0 ? size : 1;
}

class Guess {
  constructor(
    readonly constants: (number | undefined)[],
    private readonly random: Random,
  ) {}

  /** Gives a value to each open unknown below the node, so that it comes to about that size. */
  settle(node: Node, size: number): void {
    const { unknown, operator, args } = node;
    if (unknown !== undefined) {
      this.constants[unknown] ??= this.random.float() < POSITIVE ? size : -size;
      node.values.fill(this.constants[unknown]);
    }
    if (!operator) return;
    const [a, b] = args as [Node, Node?];
    const { role } = operator;
    if (b && (role === "sum" || role === "difference")) this.settleTerms(node, size);
    else if (b && (role === "product" || role === "quotient")) this.settleFactors(node, size);
    else if (role === "power") {
      if (b) this.settle(b, this.between(0.3, 4));
      const power = b?.values[0] ?? 0.5;
      this.settle(a, b?.response ? this.between(0.2, 5) : size ** (1 / power));
    } else if (role === "wave") this.settleAngle(a);
    else for (const each of args) this.settle(each, role ? size : this.between(0.1, 20));
    compute(node);
  }

  /** Evenly in logarithms. */
  private between(least: number, most: number): number {
    return least * (most / least) ** this.random.float();
  }

  /** Whether its open unknowns can give a node any size. */
  private isElastic({ unknown, operator, args }: Node): boolean {
    if (!operator) return unknown !== undefined && this.constants[unknown] === undefined;
    const [a = false, b = false] = args.map((each) => this.isElastic(each));
    if (operator.role === "sum" || operator.role === "difference") return a && b;
    return operator.role === "power" ? a : operator.role !== "wave" && !!operator.role && (a || b);
  }

  /** The one that can make up for the other comes last. */
  private inOrder({ args }: Node): [Node, Node] {
    const [a, b] = args as [Node, Node];
    return this.isElastic(a) && !this.isElastic(b) ? [b, a] : [a, b];
  }

  private settleTerms(node: Node, size: number): void {
    const [first, second] = this.inOrder(node);
    const isFree = this.isElastic(first);
    this.settle(first, size);
    const [least, most] = extent(first.values);
    if (!isFree && most > least && second.unknown !== undefined && this.random.float() < PLACE) {
      const sign = node.operator?.role === "sum" ? -1 : 1;
      this.constants[second.unknown] ??= sign * (least + this.random.float() * (most - least));
    }
    const beside = isFree ? size : most === 0 && least === 0 ? size : sizeOf(first.values);
    this.settle(second, beside * this.between(0.1, 10));
  }

  private settleFactors(node: Node, size: number): void {
    const [first, second] = this.inOrder(node);
    this.settle(first, this.isElastic(first) ? this.between(0.1, 10) : 1);
    const other = sizeOf(first.values);
    if (node.operator?.role === "product") this.settle(second, size / other);
    else this.settle(second, second === node.args[0] ? size * other : other / size);
  }

  /** From part of a turn over the whole table, to the most turns that its rows could show. */
  private settleAngle(angle: Node): void {
    const open = [...this.constants];
    this.settle(angle, 1);
    const [least, most] = extent(angle.values);
    const widest = Math.PI * angle.values.length;
    const span = this.random.float() < 0.5 ? this.between(1, widest) : this.random.float() * widest;
    this.constants.splice(0, open.length, ...open);
    this.settle(angle, most > least ? span / (most - least) : 1);
  }
}

/** A value for every unknown. Those in `kept` stay as they are. */
export function guessed(
  { tape, observations }: Landscape,
  kept: readonly (number | undefined)[],
  random: Random,
): number[] {
  const guess = new Guess([...kept], random);
  guess.settle(tape.root, sizeOf(observations.target));
  return guess.constants.map((value) => value ?? 1);
}
