/**
 * How a pure instruction with one result is written in a formula and in exported code. In the
 * templates, `$0`, `$1`, … stand for its arguments in push order, and get brackets where they need them.
 */
export interface Notation {
  /** For people: `$0 + $1`, `upper($0)`. The default is a call of its name in lower case. */
  readonly formula?: string;
  /** Other ways that people write it, which the parser of formulas takes too. */
  readonly aliases?: readonly string[];
  /**
   * A JavaScript expression on plain values, valid as strict TypeScript too, that changes no argument.
   * Here and in the helpers, `$maxDigits` stands for the value of the limit `maxDigits`.
   */
  readonly code: string;
  /**
   * Declarations of all the functions that `code` needs, in TypeScript. Only the first line of each
   * may name types: `function twice(text: string): string {`.
   */
  readonly helpers?: readonly string[];
  /** The instruction is a NOOP when this argument has this value, so `code` never sees that. */
  readonly declinesOn?: readonly [argument: number, value: unknown];
  /** In other cases where the instruction is a NOOP, `code` gives `undefined`. */
  readonly partial?: boolean;
  /** `code` may give a value that fails its stack's `fits`, where the instruction wraps or is a NOOP. */
  readonly overflows?: boolean;
  /** `code` is right for INTEGER arguments of up to 53 bits too, so a rule can go on past 32. */
  readonly wide?: boolean;
}

/** The instructions that walk a stack whose plain values are arrays, or strings of code points. */
export interface SequenceNotation {
  /** The stack of the elements. */
  readonly element: string;
  /** `s →` runs the next item with each element on its stack. */
  readonly loop: string;
  /** `s x → s` with `x` last. */
  readonly append: string;
  /** `s →` an empty sequence, then `( s LOOP ( A APPEND ) )`. */
  readonly map?: string;
  /** `s →` an empty sequence, then `( s LOOP ( DUP A EXEC.IF APPEND POP ) )`. */
  readonly filter?: string;
  /** `s →` its first element, then `( rest LOOP A )`. NOOP if it is empty. */
  readonly fold?: string;
  /** The pure instructions that give the first element, and all the others. `fold` needs them. */
  readonly ends?: { readonly first: string; readonly rest: string };
}

/** How a stack's plain values are written in exported code. */
export interface StackNotation {
  /** Their TypeScript type: `string`, `readonly number[]`. */
  readonly type: string;
  /** Code that tells whether `$0` is one of the stack's values, for results that may overflow. */
  readonly fits?: string;
  /** The notation of the stack's `=`. */
  readonly equals: Notation;
  readonly sequence?: SequenceNotation;
}
