import type { Random } from "./random.ts";
import type { StackType } from "./stack-type.ts";

/** An immutable program or part of one: an instruction, a literal, a name or a list. */
export interface Code {
  /** How many atoms and lists it holds, itself included. */
  readonly points: number;
  /** Source text that parses back to equal code. */
  toString(): string;
}

/** A whole stack, for an instruction that `reaches` past its arguments. Depth 0 is the top. */
export interface Stack<Item> {
  readonly size: number;
  /** The item at `depth`, which must be less than `size`. It is safe to push it again. */
  at(depth: number): Item;
  push(item: Item): void;
  /** Removes the top `count` items, `size` at most. */
  drop(count: number): void;
  /** Moves one item to another depth; both must be less than `size`. */
  move(from: number, to: number): void;
}

/** The running machine, as an instruction sees it. */
export interface Context {
  /** The machine's seeded generator: the only randomness that an instruction may use. */
  readonly random: Random;
  /** The current value of a limit, the machine's own or a plugin's. */
  limit(name: string): number;
  /**
   * Announces `bytes` of new data. Call it before building a large value and before changing any
   * stack: it does not return when the value alone would pass `maxMemoryBytes`.
   */
  allocate(bytes: number): void;
  /** Announces a pass over `bytes` of data, so that slow instructions cannot outrun `timeoutMs`. */
  work(bytes: number): void;
  /** Reads source text as this machine does. Throws a `PushSyntaxError`. */
  parse(source: string): Code;
  /** A list of code. */
  list(items: readonly Code[]): Code;
  /** The code that pushes `item`. */
  literal<Item>(type: StackType<string, Item>, item: Item): Code;
  /** The code that runs a loaded instruction. */
  instruction(name: string): Code;
  /** The items of one of the plugin's own stacks, uncopied, for it to manage their memory. */
  inspect<Item>(type: StackType<string, Item>): StackView<Item>;
}

/** The first `size` entries of `items` are on the stack. */
export interface StackView<Item> {
  readonly size: number;
  readonly items: ArrayLike<Item>;
}
