import type { Translations } from "@pushvm/core";
import type { Grammar, Text } from "../../print/template.ts";
import type { Expression } from "../../tree/expression.ts";

/** An expression in the language that is being written. */
export interface Code extends Text {
  /** It may have no value, although all its inputs have one. */
  readonly isPartial: boolean;
  /** The bindings of the inputs without whose value it is sure to have none. */
  readonly needs: ReadonlySet<string>;
  /** For a test that compares something with constants: that thing, and the constants. */
  readonly equates?: { readonly subject: string; readonly constants: readonly string[] };
}

export interface Arm {
  readonly test: Code;
  readonly result: Text;
}

/**
 * What a language needs beside its forms for instructions. Its own translation also has a form for each
 * construct that it can say:
 *
 * - `let`: a value, its name, and the body.
 * - `needs`: something that must have a value, and the body.
 * - `unless`: a value, and the constant that it must not be.
 * - `map`, `filter`: a sequence, its elements as a list, the element's name, and the body.
 * - `fold`: the same, the start and the state's name. `fold:other` has a state unlike the elements.
 * - `whole`: a list, which is to have no value if an element has none.
 * - `while`: the lists of starts, names and nexts, the test, the result, and the most passes.
 * - `folded`: a text, to be compared without its case and spaces.
 * - `INSTRUCTION:not`: the opposite of a test, where that has a shorter way.
 */
export interface Dialect {
  /** For messages. */
  readonly name: string;
  /** Where forms are looked for, in order. */
  readonly targets: readonly (keyof Translations)[];
  readonly push3: Translations;
  readonly grammar: Grammar;
  /** What has no value. */
  readonly nothing: string;
  /** A test with no value stops a choice, as it must. */
  readonly testsAreStrict: boolean;
  /** Code up to this length is written again, and longer code is named. */
  readonly maxRepeated: number;
  readonly maxLength: number;
  /** Gives `undefined` for a kind of value that the language lacks. */
  constant(value: unknown): Text | undefined;
  choice(arms: readonly Arm[], otherwise: Text): Text;
  /** Whether a part that a rule uses several times gets a name. */
  names(part: Expression): boolean;
}
