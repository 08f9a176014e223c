import type { Node } from "../code/node.ts";
import type { Dialect } from "../dialect/dialect.ts";
import { itemFrom, nameFrom } from "../engine/values.ts";
import { messageOf } from "../plugin/plugin-error.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { type Column, createLanes, Kind, kindOf, type Lanes } from "./lockstep/columns.ts";
import type { Term } from "./lockstep/terms.ts";
import { isPure, isUniform } from "./lockstep/ways.ts";

/** A batch of up to this many cases keeps their literals, which then stay on the tape. */
const MAX_KEPT_LITERALS = 2048;

/** A name, and a checked copy of its value in each case. */
export class Input {
  readonly name: string;
  readonly stack: number;
  readonly kind: Kind;
  readonly count: number;
  readonly hasColumn: boolean;
  /** The greatest magnitude among its floats. */
  readonly bound: number;
  /** Its column in the chunk that is in lockstep. */
  term: Term | undefined = undefined;
  readonly type: StackType;
  private readonly items: Lanes;
  /** The caller's values, where a plugin might change an item, so that each run needs a new one. */
  private readonly values: readonly unknown[] | undefined;
  private readonly literals: (Node | undefined)[] | undefined;

  constructor(
    word: string,
    given: unknown,
    private readonly dialect: Dialect,
  ) {
    const { stack, values: source } = (given ?? {}) as { stack?: unknown; values?: unknown };
    let row: number | undefined;
    try {
      this.name = nameFrom(word, dialect);
      if (typeof stack !== "string") throw new TypeError("It must be { stack, values }");
      this.stack = dialect.stackIndex(stack);
      this.type = dialect.types[this.stack] as StackType;
      this.kind = kindOf(this.type);
      const values = listOf(source);
      this.count = values.length;
      this.items = createLanes(this.kind, this.count);
      for (row = 0; row < values.length; row++) {
        this.items[row] = itemFrom(this.type, values[row], dialect);
      }
      this.values = isPure(this.type, dialect) ? undefined : Array.from(values);
    } catch (cause) {
      const place = `Input ${word}${row === undefined ? "" : `, case ${row} (counting from 0)`}`;
      const Fault = cause instanceof RangeError ? RangeError : TypeError;
      throw new Fault(`${place}: ${messageOf(cause)}`, { cause });
    }
    this.hasColumn = !this.values && !isUniform(this.type);
    this.bound = this.greatestMagnitude();
    const keepsLiterals = !this.values && this.count <= MAX_KEPT_LITERALS;
    this.literals = keepsLiterals ? new Array(this.count).fill(undefined) : undefined;
  }

  /** What `define` would bind the name to. */
  literal(row: number): Node {
    const { literals } = this;
    if (!literals) return this.newLiteral(row);
    literals[row] ??= this.newLiteral(row);
    return literals[row];
  }

  copyTo({ lanes }: Column, first: number, size: number): void {
    if (this.kind === Kind.Item) {
      const [from, to] = [this.items as unknown[], lanes as unknown[]];
      for (let lane = 0; lane < size; lane++) to[lane] = from[first + lane];
    } else {
      const numbers = this.items as Float64Array;
      (lanes as Float64Array).set(
        size === this.count ? numbers : numbers.subarray(first, first + size),
      );
    }
  }

  private greatestMagnitude(): number {
    const { items, kind, type } = this;
    let most = 0;
    for (let row = 0; row < this.count; row++) {
      const item = items[row];
      const magnitude =
        kind === Kind.Float ? Math.abs(item as number) : type.sequences?.magnitude?.(item);
      most = Math.max(most, magnitude ?? 0);
    }
    return most;
  }

  private newLiteral(row: number): Node {
    const { type, dialect, values } = this;
    const item = values ? itemFrom(type, values[row], dialect) : this.items[row];
    return dialect.literal(type, this.kind === Kind.Boolean ? item === 1 : item);
  }
}

function listOf(values: unknown): ArrayLike<unknown> {
  if (Array.isArray(values) || (ArrayBuffer.isView(values) && "length" in values)) {
    return values as ArrayLike<unknown>;
  }
  const isIterable = typeof values === "object" && values !== null && Symbol.iterator in values;
  if (isIterable) return Array.from(values as Iterable<unknown>);
  throw new TypeError(`values must be an array, got ${values === null ? null : typeof values}`);
}

/** Checks a caller's inputs. There is at least one, and all have the same count. */
export function inputsFrom(given: object, dialect: Dialect): Input[] {
  if (Array.isArray(given)) throw new TypeError("inputs must be an object by name, got an array");
  const inputs = Object.entries(given).map(([word, input]) => new Input(word, input, dialect));
  const [first] = inputs;
  if (!first) throw new RangeError("A batch needs an input, whose values are its cases");
  for (const [index, { name, count }] of inputs.entries()) {
    if (inputs.findIndex((input) => input.name === name) < index) {
      throw new RangeError(`Input ${name} is given twice, since names ignore upper and lower case`);
    }
    if (count === first.count) continue;
    const lengths = `it has ${count} values, and ${first.name} has ${first.count}`;
    throw new RangeError(
      `Input ${name}, case ${Math.min(count, first.count)} (counting from 0): ${lengths}`,
    );
  }
  return inputs;
}
