// The shared members are written once, yet each must return its own class. TypeScript cannot pass
// a generic class as a type argument, so each class passes a `Kind`: a table of its types, written
// in terms of `this["element"]`. Intersecting the table with an element type fills that in.

/** Any value. Unlike `unknown`, it keeps an inferred `"a"` from widening to `string`. */
type Anything = string | number | bigint | boolean | NonNullable<unknown> | null | undefined;

/** The types that the shared members take and give in one of the four immutable collections. */
export interface Kind {
  element: unknown;
  same: unknown;
  holding: unknown;
  plain: unknown;
  /** What may be added to a collection. */
  addable: Anything;
  /** What may stand in for a non-empty collection: plain text, for a `NonEmptyString`. */
  text: Iterable<unknown>;
}

/** The kind of a collection that can hold any value. */
export interface GeneralKind extends Kind {
  holding: this["same"];
  text: never;
}

/** A collection of the same class. */
export type Same<C extends Kind, T> = (C & { element: T })["same"];

/** The same class if it can hold any value. A string cannot hold pairs, say, so gives an array. */
export type Holding<C extends Kind, T> = (C & { element: T })["holding"];

/** The built-in counterpart, for a result that may be empty. */
export type Plain<C extends Kind, T> = (C & { element: T })["plain"];
