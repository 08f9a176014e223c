// The shared members are written once, yet each must return its own class. TypeScript cannot pass
// a generic class as a type argument, so each class passes its name and looks its types up here.

import type { Chain } from "./chain.ts";
import type { NonEmptySet } from "./set.ts";
import type { NonEmptyString } from "./string.ts";
import type { Fresh } from "./types.ts";
import type { NonEmptyVector } from "./vector.ts";

/** The name of one of the four immutable collections. */
export type Kind = "vector" | "chain" | "set" | "string";

/** A collection of the same class. */
export interface Same<T> {
  vector: NonEmptyVector<T>;
  chain: Chain<T>;
  set: NonEmptySet<T>;
  string: NonEmptyString;
}

/** The same class if it can hold any value. A string cannot hold pairs, say, so gives an array. */
export interface Holding<T> {
  vector: NonEmptyVector<T>;
  chain: Chain<T>;
  set: NonEmptySet<T>;
  string: Fresh<T>;
}

/** The built-in counterpart, for a result that may be empty. */
export interface Plain<T> {
  vector: T[];
  chain: T[];
  set: Set<T>;
  string: string;
}

/** Any value. Unlike `unknown`, it keeps an inferred `"a"` from widening to `string`. */
type Anything = string | number | bigint | boolean | NonNullable<unknown> | null | undefined;

/** What may be added to a collection. */
export interface Addable {
  vector: Anything;
  chain: Anything;
  set: Anything;
  string: string;
}

/** Lets a `NonEmptyString` take plain text where the others need a non-empty collection. */
export type TextFor<C extends Kind> = C extends "string" ? string : never;
