import { show } from "./errors.ts";
import type { Kind } from "./kinds.ts";
import { Sequence } from "./sequence.ts";
import { ArrayStore, type Store } from "./store.ts";
import type { Fresh } from "./types.ts";

/** Accepts a string type only if `""` is not one of its values. */
type NotEmpty<S extends string> = "" extends S
  ? { error: "The text may be empty: use NonEmptyString.from, which then gives undefined" }
  : unknown;

interface StringKind extends Kind {
  same: NonEmptyString;
  holding: Fresh<this["element"]>;
  plain: string;
  addable: string;
  text: string;
}

/** Immutable text with at least one code point. Its elements and indices are code points. */
export class NonEmptyString extends Sequence<string, StringKind> {
  #text: string | undefined;

  /** Joins first and splits after, since a part may hold any number of code points. */
  static #build(parts: readonly unknown[]): NonEmptyString {
    return new NonEmptyString(new ArrayStore([...parts.map(String).join("")]));
  }

  /** The given texts, joined. The first must be a literal other than `""`. */
  static of<S extends string>(first: S & NotEmpty<S>, ...rest: string[]): NonEmptyString;
  static of(...texts: string[]): NonEmptyString {
    return NonEmptyString.#build(texts);
  }

  /** The text of a literal other than `""`, or of another `NonEmptyString`. */
  static from<S extends string>(text: (S & NotEmpty<S>) | NonEmptyString): NonEmptyString;
  /** The texts joined, of which the first is a literal other than `""`. */
  static from<S extends string>(texts: readonly [S & NotEmpty<S>, ...string[]]): NonEmptyString;
  /** The text, or the texts joined; undefined if that is empty. */
  static from(text: Iterable<string>): NonEmptyString | undefined;
  static from(text: Iterable<string>): NonEmptyString | undefined {
    const joined = [...text].join("");
    return joined ? NonEmptyString.#build([joined]) : undefined;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): "NonEmptyString" {
    return "NonEmptyString";
  }

  /** The text as a plain string. */
  get theString(): string {
    this.#text ??= this.mkString();
    return this.#text;
  }

  /** The code point at an index; the same as `get`. */
  charAt(index: number): string {
    return this.get(index);
  }

  /** The code points in a new `Map`, each under its index. */
  override toMap(): Map<number, string> {
    return new Map(this.items.entries());
  }

  /** The text itself. */
  override toString(): string {
    return this.theString;
  }

  /** The text itself, for `JSON.stringify`. */
  override toJSON(): string {
    return this.theString;
  }

  protected around<U>(store: Store<U>): NonEmptyString {
    return new NonEmptyString(store as Store<unknown> as Store<string>);
  }

  protected override same<U>(elements: readonly U[]): NonEmptyString {
    return NonEmptyString.#build(elements);
  }

  protected override holding<U>(elements: U[]): Fresh<U> {
    return elements as Fresh<U>;
  }

  protected override plain<U>(elements: U[]): string {
    return elements.join("");
  }

  protected override checked<U>(element: U): U {
    // Half of a surrogate pair is refused, since it could fuse with its neighbour.
    if (typeof element === "string" && /^\P{Cs}$/u.test(element)) return element;
    throw new RangeError(`${show(element)} is not one character`);
  }

  protected override toNumber(element: string): number {
    return element.codePointAt(0) as number;
  }
}
