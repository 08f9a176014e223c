import type { Context, Stack } from "./context.ts";
import type { Forecast } from "./forecast.ts";
import type { Notation } from "./notation.ts";
import type { StackType } from "./stack-type.ts";
import type { Usage } from "./usage.ts";

/** The most results that one instruction may give. */
export const MAX_RESULTS = 8;

export type StackTypes = readonly StackType[];

type ItemOf<Type> = Type extends StackType<string, infer Item> ? Item : never;
type Items<Types extends StackTypes> = { -readonly [K in keyof Types]: ItemOf<Types[K]> };
type Stacks<Types extends StackTypes> = { -readonly [K in keyof Types]: Stack<ItemOf<Types[K]>> };

type Outcome<Gives extends StackTypes> = Gives extends readonly []
  ? boolean
  : Gives extends readonly [infer Only]
    ? ItemOf<Only> | undefined
    : Readonly<Items<Gives>> | undefined;

/** No value has this type. It makes the compiler read `() => [1, 2]` as giving a tuple. */
type TupleHint = readonly [never];

interface Description {
  /** In upper case, usually `STACK.OPERATION`. */
  readonly name: string;
  /** One line: operand order, result, and when it does nothing. */
  readonly doc: string;
  /** A short program that shows it at work. */
  readonly example: string;
  /** How many code blocks follow it in a genome. The default is the EXEC items that it takes. */
  readonly opens?: number;
  /** It draws from `context.random`. */
  readonly random?: boolean;
  /** It is left out, with no error, when one of its stacks is not loaded. */
  readonly optional?: boolean;
  readonly usage?: Usage;
  readonly notation?: Notation;
  readonly forecast?: Forecast;
}

export interface InstructionDefinition<
  Takes extends StackTypes,
  Gives extends StackTypes,
  Reaches extends StackTypes,
  Machine = Context,
> extends Description {
  /** The arguments' stacks in push order: of two from one stack, the later is the top. */
  readonly takes: Takes;
  /** How many of the first arguments stay on their stacks. */
  readonly keeps?: number;
  /** Stacks that `run` receives whole, with its arguments already popped. */
  readonly reaches?: Reaches;
  /** The results' stacks in push order. */
  readonly gives: Gives;
  /**
   * Returns the result, a tuple of several, or `true` where there are none. To do nothing it returns
   * `undefined` (`false` where there are no results) or a FLOAT that is not finite, having changed
   * no stack.
   */
  readonly run: NoInfer<
    (
      ...inputs: [...Items<Takes>, ...Stacks<Reaches>, context: Machine]
    ) => Outcome<Gives> | TupleHint
  >;
}

/** Walks a sequence by position, from 0 to `end`. Every member must take constant time. */
export interface Cursor<Sequence = unknown, Element = unknown> {
  end(sequence: Sequence): number;
  at(sequence: Sequence, position: number): Element;
  /** The position after this one, where that is not always `position + 1`. */
  next?(sequence: Sequence, position: number): number;
  /** The sequence from `position` on. */
  rest(sequence: Sequence, position: number): Sequence;
}

export interface LoopDefinition<Sequence, Element> extends Description {
  readonly over: StackType<string, Sequence>;
  readonly element: StackType<string, Element>;
  readonly cursor: NoInfer<Cursor<Sequence, Element>>;
}

/** A declared instruction: plain data, from which dispatch and documentation both derive. */
export interface Instruction extends Description {
  readonly takes: StackTypes;
  readonly keeps?: number;
  readonly reaches?: StackTypes;
  readonly gives: StackTypes;
  readonly run?: unknown;
  readonly cursor?: Cursor;
}

/** Declares an instruction, inferring the types of `run` from the stacks. */
export function defineInstruction<
  const Takes extends StackTypes,
  const Gives extends StackTypes,
  const Reaches extends StackTypes = [],
>(definition: InstructionDefinition<Takes, Gives, Reaches>): Instruction {
  return definition;
}
