/**
 * A tree of inputs, constants and pure instructions. It is JSON data, and `stack` is its type. It has
 * no value on a row where an instruction declines or an integer would wrap.
 */
export type Expression = Variable | Literal | Call | If | Let | MapOver | Filter | Fold | While;

interface Typed<Kind extends string> {
  readonly kind: Kind;
  readonly stack: string;
}

/** An input, by the name that the program reads it by, or what an enclosing expression binds. */
export interface Variable extends Typed<"variable"> {
  readonly name: string;
}

export interface Literal extends Typed<"literal"> {
  /** In the plain form that `machine.push` takes. */
  readonly value: unknown;
}

export interface Call extends Typed<"call"> {
  readonly instruction: string;
  /** In push order. */
  readonly args: readonly Expression[];
}

/** Only the branch that is taken needs a value. */
export interface If extends Typed<"if"> {
  readonly test: Expression;
  readonly whenTrue: Expression;
  readonly whenFalse: Expression;
}

export interface Let extends Typed<"let"> {
  readonly name: string;
  readonly value: Expression;
  readonly body: Expression;
}

interface Walk<Kind extends string> extends Typed<Kind> {
  readonly over: Expression;
  /** The name by which `body` reads each element. */
  readonly item: string;
  readonly body: Expression;
}

/** Collects `body` for each element in a sequence of `stack`, which need not be that of `over`. */
export interface MapOver extends Walk<"map"> {}

/** Keeps the elements for which `body` is true. */
export interface Filter extends Walk<"filter"> {}

/** `state` starts as `initial` and becomes `body` at each element. */
export interface Fold extends Walk<"fold"> {
  readonly state: string;
  readonly initial: Expression;
}

/**
 * While `test` holds, each variable becomes its `next`, all at once; then `result` is the value. It
 * has none if the loop does not end within a fixed number of passes.
 */
export interface While extends Typed<"while"> {
  readonly variables: readonly {
    readonly name: string;
    readonly initial: Expression;
    readonly next: Expression;
  }[];
  readonly test: Expression;
  readonly result: Expression;
}
