import type { Column } from "./column.ts";
import type { Sequences } from "./forecast.ts";
import type { StackNotation } from "./notation.ts";
import type { TextForm } from "./reading-and-writing.ts";

/** Reports a malformed literal. `offset` counts from the literal's first character. */
export type Reject = (message: string, details?: { offset?: number; hint?: string }) => never;

export interface LiteralSyntax<Item> {
  /** Matches the literal where a word starts. Let it match near misses too, to explain them. */
  readonly pattern: RegExp;
  parse(text: string, reject: Reject): Item;
}

/**
 * A kind of stack. Instructions see its `Item`s; callers of the machine see plain `Value`s. Stacks
 * are identified by name, so a plugin works with any copy of this package.
 */
export interface StackType<Name extends string = string, Item = unknown, Value = unknown> {
  /** Upper-case letters: the prefix of the stack's instructions. */
  readonly name: Name;
  /** What `ID` pushes. Ids below 100 are kept for pushvm's own packages. */
  readonly id: number;
  /** What `fromValue` accepts, for error messages: "a pair of finite numbers". */
  readonly expects: string;
  readonly literal?: LiteralSyntax<Item>;
  /** Source text of three items, for the examples of `DUP`, `ROT` and the rest. */
  readonly samples?: readonly [string, string, string];
  readonly column?: Column<Value>;
  readonly notation?: StackNotation;
  /** For its own values, or for those of another stack that its plugin reads and writes. */
  readonly textForms?: readonly TextForm[];
  readonly sequences?: Sequences<Item>;
  /** It is only a name for another plugin's stack: see `stackNamed`. */
  readonly standIn?: boolean;
  /** Text that parses back to an equal item. It may stop once it has passed `maxLength`. */
  print(item: Item, maxLength: number): string;
  equals(a: Item, b: Item): boolean;
  /** The item as JSON data. */
  toValue(item: Item): Value;
  /** The item for a caller's value, or `undefined` if the value is not valid. */
  fromValue(value: unknown): Item | undefined;
  /** The bytes that an item counts toward `maxMemoryBytes`, if it can be large. */
  sizeOf?(item: Item): number;
  /** For items that instructions change in place: called when one gains a second reference. */
  share?(item: Item): void;
  /** For items that instructions change in place: an equal item that lasts and never changes. */
  freeze?(item: Item): Item;
}

/** Declares a stack. Loading it also brings `DUP`, `YANK`, `DEFINE` and the rest for it. */
export function defineStack<const Name extends string, Item, Value>(
  type: StackType<Name, Item, Value>,
): StackType<Name, Item, Value> {
  return type;
}

/**
 * Stands for a stack of a plugin that this one does not import. An instruction that takes or gives it
 * sees plain values in place of items, and does nothing if its result is no valid value.
 */
export function stackNamed<Value>(name: string): StackType<string, Value, Value> {
  return {
    name,
    id: 0,
    expects: `a value of ${name}`,
    standIn: true,
    print: String,
    equals: Object.is,
    toValue: (item) => item,
    fromValue: () => undefined,
  };
}
