// What a compiled loop uses of one stack. `dispatch/variables.ts` explains `s3`, `a3` and `n3`.
import type { Dialect } from "../dialect/dialect.ts";
import { type StackCode, slotsCode } from "../dispatch/stack-code.ts";
import { lines, sizeOf, slotsOf, stackOf, storeSizes } from "../dispatch/variables.ts";
import type { StackType } from "../plugin/stack-type.ts";

/** The items that the list of a loop's next pass would have on a stack for a moment. */
const PASS_ITEMS = 5;

/** For each stack whose slots can be variables: one's first value, and how to give it its type. */
const SCALARS: Readonly<Record<string, { blank: string; typed: (value: string) => string }>> = {
  INTEGER: { blank: "0", typed: (value) => `${value} | 0` },
  FLOAT: { blank: "0.5", typed: (value) => `+${value}` },
  BOOLEAN: { blank: "false", typed: (value) => `${value} === true` },
};

/**
 * Positions count from the stack's size at the start of a pass, so -1 is the item on top there. A slot
 * is a variable, `v3_0` or `v3_below1`, and then `n3` stays that size. But a plugin may look at its own
 * stack at any call, and `YANK` at any slot: such a stack stays in memory, and `n3` follows its size.
 */
export class Footprint {
  /** The range of sizes at which a pass finds and lacks the same arguments as it does now. */
  private least = 0;
  private most = Number.POSITIVE_INFINITY;
  private height = 0;
  private readonly scalar: (typeof SCALARS)[string] | undefined;

  constructor(
    readonly stack: number,
    private readonly size: number,
    isReached: boolean,
    private readonly dialect: Dialect,
  ) {
    this.scalar = isReached ? undefined : SCALARS[(dialect.types[stack] as StackType).name];
  }

  get isInVariables(): boolean {
    return this.scalar !== undefined;
  }

  /** The free slots that a pass needs. */
  get room(): number {
    return this.height + PASS_ITEMS;
  }

  /** Whether the stack has fewer than `count` items at that depth. If so, the loop relies on it. */
  lacks(depth: number, count: number): boolean {
    if (this.size + depth >= count) return false;
    this.most = Math.min(this.most, count - depth - 1);
    return true;
  }

  use(depth: number, count: number): void {
    this.least = Math.max(this.least, count - depth);
    this.height = Math.max(this.height, depth);
  }

  /** For a step that finds the stack at that depth. */
  codeAt(depth: number): StackCode {
    const { scalar, stack } = this;
    if (!scalar) return { ...slotsCode(stack, this.dialect), holds: () => "" };
    return {
      holds: () => "",
      read: (variable, below) => `var ${variable} = ${this.variable(depth - 1 - below)};`,
      unread: () => "",
      replace: (pops, values) =>
        lines(values.map((value, at) => this.assign(depth - pops + at, value))),
    };
  }

  /** Ends a step that has used the stack. */
  settle(): string {
    return this.scalar ? "" : storeSizes([this.stack]);
  }

  /** Whether a pass cannot start with the stack as it is. */
  refusal(): string {
    const size = sizeOf(this.stack);
    const tests = [
      `${size} < ${this.least}`,
      `${size} + ${this.room} > ${stackOf(this.stack)}.room`,
    ];
    if (Number.isFinite(this.most)) tests.push(`${size} > ${this.most}`);
    return tests.join(" || ");
  }

  load(): string {
    return this.forEach(-this.least, (at) =>
      at < 0 ? `var ${this.assign(at, this.slot(at))}` : `var ${this.blank(at)}`,
    );
  }

  /** Starts a pass. Otherwise V8 would carry the last one's dead values round the loop. */
  clear(): string {
    return this.forEach(0, (at) => this.blank(at));
  }

  /** Also writes the slots above the top, which is harmless, and the same for every exit. */
  store(depth: string): string {
    if (!this.scalar) return "";
    const size = sizeOf(this.stack);
    return lines([
      this.forEach(-this.least, (at) => `${this.slot(at)} = ${this.variable(at)};`),
      `${size} = ${size} + ${depth} | 0;`,
      storeSizes([this.stack]),
    ]);
  }

  private forEach(first: number, statement: (position: number) => string): string {
    const length = this.scalar ? this.height - first : 0;
    return lines(Array.from({ length }, (_, index) => statement(first + index)));
  }

  private assign(position: number, value: string): string {
    return `${this.variable(position)} = ${this.scalar?.typed(value)};`;
  }

  private blank(position: number): string {
    return `${this.variable(position)} = ${this.scalar?.blank};`;
  }

  private variable(position: number): string {
    return `v${this.stack}_${position < 0 ? `below${-position}` : position}`;
  }

  private slot(position: number): string {
    return `${slotsOf(this.stack)}[${sizeOf(this.stack)} + ${position} | 0]`;
  }
}
