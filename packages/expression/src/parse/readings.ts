// One piece of a formula can mean several things: `2` is an integer or a float, and `+` adds or joins.
// So each piece has a reading for every stack that it can be of, and the whole takes the cheapest.
import type { Expression } from "../tree/expression.ts";

export interface Reading {
  /** What it takes to read the piece so: conversions, and unusual spellings. */
  readonly cost: number;
  /** How many operations and values it is made of. */
  readonly size: number;
  readonly expression: Expression;
}

export class Readings {
  private readonly byStack = new Map<string, Reading>();

  static of(expression: Expression): Readings {
    return new Readings().offer(0, [], () => expression);
  }

  /** Keeps a reading that is made of `parts`, if they all exist and no other of its stack is as cheap. */
  offer(
    cost: number,
    parts: readonly (Reading | undefined)[],
    build: (...parts: Expression[]) => Expression,
  ): this {
    if (!parts.every((part) => part !== undefined)) return this;
    const expression = build(...parts.map((part) => part.expression));
    const total = parts.reduce((sum, part) => sum + part.cost, cost);
    const size = parts.reduce((sum, part) => sum + part.size, 1);
    const rival = this.as(expression.stack);
    if (!rival || total < rival.cost)
      this.byStack.set(expression.stack, { cost: total, size, expression });
    return this;
  }

  as(stack: string): Reading | undefined {
    return this.byStack.get(stack);
  }

  /** The cheapest first. */
  get stacks(): string[] {
    return [...this.byStack].sort(([, a], [, b]) => a.cost - b.cost).map(([stack]) => stack);
  }

  get best(): Reading {
    return this.as(this.stacks[0] as string) as Reading;
  }
}

/** The meaning of each name that an enclosing piece binds. */
export type Scope = ReadonlyMap<string, Readings>;
